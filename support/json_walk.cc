#include "support/json_walk.h"

#include <rapidjson/error/en.h>
#include <rapidjson/reader.h>

#include <algorithm>
#include <cstdlib>
#include <utility>
#include <vector>

#include "base/strings.h"
#include "text/decoder.h"

namespace twosat::support {
namespace {

using Kind = JsonValue::Kind;
using rapidjson::SizeType;

// RapidJSON calls the methods that start with a capital.
class Walker : public rapidjson::BaseReaderHandler<rapidjson::UTF8<>, Walker> {
 public:
  Walker(const rapidjson::StringStream& stream, JsonVisitor& visitor)
      : stream_(stream), counted_(stream.src_), visitor_(visitor) {}

  std::size_t line() {
    line_ += std::count(std::exchange(counted_, stream_.src_), stream_.src_, '\n');
    return line_;
  }

  bool Null() { return scalar({}); }
  bool Bool(bool value) { return scalar({Kind::kBoolean, value ? 1.0 : 0.0}); }
  bool RawNumber(const char* digits, SizeType length, bool /*copy*/) {
    const std::string text(digits, length);
    return scalar({Kind::kNumber, std::strtod(text.c_str(), nullptr), text});
  }
  bool String(const char* text, SizeType length, bool /*copy*/) {
    return scalar({Kind::kText, 0, {text, length}});
  }
  bool Key(const char* name, SizeType length, bool /*copy*/) {
    member_.assign(name, length);
    if (path_.empty()) visitor_.key(member_);
    return true;
  }
  bool StartObject() { return open(Kind::kObject); }
  bool StartArray() { return open(Kind::kList); }
  bool EndObject(SizeType /*size*/) { return close(); }
  bool EndArray(SizeType /*size*/) { return close(); }

 private:
  void announce(JsonValue value) {
    if (whole_ == Kind::kNull) throw BadEntry("the file should be an object, in braces");
    if (whole_ == Kind::kList && path_.empty()) visitor_.key(visitor_.keyOfEntry(entries_++));
    value.member = member_;
    value.line = line();
    visitor_.value(path_, value);
  }
  bool scalar(const JsonValue& value) {
    announce(value);
    if (!path_.empty()) ++path_.back();
    return true;
  }
  bool open(Kind kind) {
    if (whole_ == Kind::kNull) {
      whole_ = kind;
    } else {
      announce({kind});
      path_.push_back(0);
    }
    return true;
  }
  bool close() {
    if (path_.empty()) return true;
    const std::size_t size = path_.back();
    path_.pop_back();
    visitor_.endList(path_, size);
    if (!path_.empty()) ++path_.back();
    return true;
  }

  const rapidjson::StringStream& stream_;
  const char* counted_;
  std::size_t line_ = 1;
  JsonVisitor& visitor_;
  std::vector<std::size_t> path_;
  std::string member_;
  Kind whole_ = Kind::kNull;  // what the file is, once it has begun
  std::size_t entries_ = 0;
};

Diagnostic describe(rapidjson::ParseResult error, std::string_view text, const std::string& file) {
  const std::string_view head = text.substr(0, error.Offset());
  const std::string_view rest = text.substr(head.size());
  const std::size_t line = 1 + std::ranges::count(head, '\n');
  if (error.Code() == rapidjson::kParseErrorStringInvalidEncoding && !isUtf8(text))
    return {file, line, kNotUtf8};
  return {file, line,
          "column " + std::to_string(1 + characterCount(head.substr(head.rfind('\n') + 1))) +
              ": this is not valid JSON, at " +
              (rest.empty() ? "its end" : quote(rest.substr(0, rest.find_first_of("\r\n")))) +
              ". " + rapidjson::GetParseError_En(error.Code()) +
              R"( Write it like {"key": ["text", 7, true]}, with straight double quotes)"};
}

}  // namespace

void walkJson(const std::string& text, const std::string& fileName, JsonVisitor& visitor) {
  constexpr unsigned kFlags = rapidjson::kParseCommentsFlag | rapidjson::kParseTrailingCommasFlag |
                              rapidjson::kParseIterativeFlag |
                              rapidjson::kParseValidateEncodingFlag |
                              rapidjson::kParseNumbersAsStringsFlag;
  rapidjson::StringStream stream(text.c_str());
  Walker walker(stream, visitor);
  try {
    const rapidjson::ParseResult result = rapidjson::Reader().Parse<kFlags>(stream, walker);
    if (result.IsError()) throw FileError(describe(result, text, fileName));
  } catch (const BadEntry& error) {
    throw FileError({fileName, walker.line(), error.what()});
  }
}

}  // namespace twosat::support
