#include "tools/schedule/json_walk.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "base/text.h"
#include "io/decoder.h"
#include "support/files.h"
#include "tools/schedule/school.h"

namespace twosat::schedule {
namespace {

using Json = nlohmann::json;
using Kind = JsonValue::Kind;

// The parser does not tell where it is, so its iterator keeps its position where we can see it.
struct Cursor {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  const char** position;

  const char& operator*() const { return **position; }
  Cursor& operator++() {
    ++*position;
    return *this;
  }
  bool operator==(const Cursor& other) const { return *position == *other.position; }
};

class Walker final : public nlohmann::json_sax<Json> {
 public:
  explicit Walker(JsonVisitor& visitor) : visitor_(visitor) {}

  bool null() override { return scalar({}); }
  bool boolean(bool value) override { return scalar({Kind::kBoolean, value ? 1.0 : 0.0}); }
  bool number_integer(number_integer_t value) override {
    return scalar({Kind::kNumber, static_cast<double>(value)});
  }
  bool number_unsigned(number_unsigned_t value) override {
    return scalar({Kind::kNumber, static_cast<double>(value)});
  }
  bool number_float(number_float_t value, const string_t& /*text*/) override {
    return scalar({Kind::kNumber, value});
  }
  bool string(string_t& text) override { return scalar({Kind::kText, 0, text}); }
  bool binary(binary_t& /*bytes*/) override { return scalar({}); }

  bool start_object(std::size_t /*size*/) override {
    return !std::exchange(inObject_, true) || scalar({});
  }
  bool end_object() override { return true; }
  bool key(string_t& name) override {
    visitor_.key(name);
    return true;
  }

  bool start_array(std::size_t /*size*/) override {
    announce({Kind::kList});
    path_.push_back(0);
    return true;
  }
  bool end_array() override {
    const std::size_t size = path_.back();
    path_.pop_back();
    visitor_.endList(path_, size);
    return advance();
  }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& error) override {
    std::string_view what = error.what();
    what = what.substr(0, what.find("; last read"));
    const std::size_t detail = what.find(" - ");
    throw BadEntry(
        "this is not valid JSON: " +
        printableLine(what.substr(detail == std::string::npos ? what.find(' ') + 1 : detail + 3),
                      160));
  }

 private:
  void announce(const JsonValue& value) {
    if (!inObject_) throw BadEntry(R"(a school is an object: {"hours": ..., "available": ...})");
    visitor_.value(path_, value);
  }
  bool scalar(const JsonValue& value) {
    announce(value);
    return advance();
  }
  bool advance() {
    if (!path_.empty()) ++path_.back();
    return true;
  }

  JsonVisitor& visitor_;
  std::vector<std::size_t> path_;
  bool inObject_ = false;
};

}  // namespace

void walkJson(std::string_view bytes, const std::string& fileName, JsonVisitor& visitor) {
  io::MemorySource source(bytes);
  io::Decoder decoder(source, fileName);
  std::string text = support::readAll(decoder, fileName, kMaxSchoolBytes);
  if (text.ends_with('\x1A')) text.pop_back();
  // The parser would take a zero byte for the end.
  if (text.find('\0') != std::string::npos)
    throw FileError({fileName, 0, "this is a binary file, not text: it holds a zero byte"});

  const char* const begin = text.data();
  const char* position = begin;
  const char* end = begin + text.size();
  try {
    Walker walker(visitor);
    Json::sax_parse(Cursor{&position}, Cursor{&end}, &walker, Json::input_format_t::json, true,
                    true);
  } catch (const BadEntry& error) {
    // The parser may have looked one character ahead.
    const std::size_t line = 1 + std::count(begin, position == begin ? begin : position - 1, '\n');
    throw FileError({fileName, line, error.what()});
  }
}

}  // namespace twosat::schedule
