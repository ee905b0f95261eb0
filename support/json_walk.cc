#include "support/json_walk.h"

#include <cmath>
#include <iterator>
#include <nlohmann/json.hpp>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "support/json_syntax.h"

namespace twosat::support {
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
  Walker(std::string_view text, const std::string& fileName, JsonVisitor& visitor)
      : text_(text),
        fileName_(fileName),
        position_(text.data()),
        counted_(position_),
        visitor_(visitor) {}

  void run() {
    const char* end = text_.data() + text_.size();
    Json::sax_parse(Cursor{&position_}, Cursor{&end}, this, Json::input_format_t::json, true, true);
  }

  // The parser may have looked one character ahead.
  std::size_t line() {
    for (; counted_ + 1 < position_; ++counted_) line_ += *counted_ == '\n' ? 1 : 0;
    return line_;
  }

  bool null() override { return scalar({}); }
  bool boolean(bool value) override { return scalar({Kind::kBoolean, value ? 1.0 : 0.0}); }
  bool number_integer(number_integer_t value) override { return whole(value); }
  bool number_unsigned(number_unsigned_t value) override { return whole(value); }
  bool number_float(number_float_t value, const string_t& text) override {
    return scalar({Kind::kNumber, value, text});
  }
  bool string(string_t& text) override { return scalar({Kind::kText, 0, text}); }
  bool binary(binary_t& /*bytes*/) override { return scalar({}); }

  bool start_object(std::size_t /*size*/) override {
    return std::exchange(begun_, true) ? open(Kind::kObject) : understand();
  }
  bool end_object() override { return path_.empty() ? understand() : close(); }
  bool key(string_t& name) override {
    if (path_.empty()) visitor_.key(name);
    member_ = name;
    return understand();
  }

  bool start_array(std::size_t /*size*/) override {
    isList_ |= !begun_;
    return std::exchange(begun_, true) ? open(Kind::kList) : understand();
  }
  bool end_array() override { return path_.empty() ? understand() : close(); }

  bool parse_error(std::size_t /*position*/, const std::string& /*token*/,
                   const Json::exception& /*error*/) override {
    Diagnostic diagnostic = diagnoseJson(text_, understood_, position_ - text_.data());
    diagnostic.file = fileName_;
    throw FileError(diagnostic);
  }

 private:
  void announce(JsonValue value) {
    if (!begun_) throw BadEntry("the file should be an object, in braces");
    if (isList_ && path_.empty()) visitor_.key(visitor_.keyOfEntry(entries_++));
    value.member = member_;
    value.line = line();
    visitor_.value(path_, value);
  }
  bool scalar(const JsonValue& value) {
    announce(value);
    advance();
    // The end of a number is known only from the character after it.
    if (value.kind == Kind::kNumber && (understood_ < text_.size() || !isDigit(text_.back())))
      --understood_;
    return true;
  }
  template <class Integer>
  bool whole(Integer value) {
    const auto number = static_cast<double>(value);
    return scalar({Kind::kNumber, number, std::abs(number) < 1e15 ? "" : std::to_string(value)});
  }
  bool open(Kind kind) {
    announce({kind});
    path_.push_back(0);
    return understand();
  }
  bool close() {
    const std::size_t size = path_.back();
    path_.pop_back();
    visitor_.endList(path_, size);
    return advance();
  }
  bool advance() {
    if (!path_.empty()) ++path_.back();
    return understand();
  }
  bool understand() {
    understood_ = position_ - text_.data();
    return true;
  }

  std::string_view text_;
  const std::string& fileName_;
  std::size_t understood_ = 0;
  const char* position_;
  const char* counted_;
  std::size_t line_ = 1;
  JsonVisitor& visitor_;
  std::vector<std::size_t> path_;
  std::string member_;
  bool begun_ = false;
  bool isList_ = false;  // the whole file
  std::size_t entries_ = 0;
};

}  // namespace

void walkJson(std::string text, const std::string& fileName, JsonVisitor& visitor) {
  blankTrailingCommas(text);
  Walker walker(text, fileName, visitor);
  try {
    walker.run();
  } catch (const BadEntry& error) {
    throw FileError({fileName, walker.line(), error.what()});
  }
}

}  // namespace twosat::support
