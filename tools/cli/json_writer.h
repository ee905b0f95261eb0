// RapidJSON's writer, which streams: a model may have millions of values, and --all no end.
#pragma once

#include <rapidjson/writer.h>

#include <concepts>
#include <cstdint>
#include <ostream>
#include <string>
#include <string_view>

#include "base/strings.h"
#include "text/text_writer.h"

namespace twosat::cli {

// What RapidJSON expects of a stream.
struct JsonStream {
  using Ch = char;
  void Put(char c) { text << c; }
  void Flush() {}

  TextWriter text;
};

class JsonWriter : public rapidjson::Writer<JsonStream> {
 public:
  using Writer::Writer;

  void text(std::string_view value) { String(printable(value).c_str()); }
  void number(const char* key, std::integral auto value) {
    Key(key);
    Int64(static_cast<std::int64_t>(value));
  }
  void flag(const char* key, bool value) {
    Key(key);
    Bool(value);
  }
  void text(const char* key, std::string_view value) {
    Key(key);
    text(value);
  }
  // Ends the outermost object, and its line.
  void finish() {
    EndObject();
    os_->text << '\n';
    os_->text.flush();
  }
};

}  // namespace twosat::cli
