#include "tools/schedule/json_syntax.h"

#include <algorithm>

#include "base/text.h"

namespace twosat::schedule {
namespace {

// The next place that is neither white space nor in a comment.
std::size_t skipSpace(std::string_view text, std::size_t at) {
  while ((at = text.find_first_not_of(" \t\r\n", at)) < text.size() && text[at] == '/') {
    if (text.substr(at, 2) == "//") {
      at = text.find_first_of("\r\n", at);
    } else if (const std::size_t end = text.find("*/", at + 2);
               text.substr(at, 2) == "/*" && end < text.size()) {
      at = end + 2;
    } else {
      break;
    }
  }
  return std::min(at, text.size());
}

// The place of the quote that closes the one at `at`, or else the end of its line.
std::size_t endOfString(std::string_view text, std::size_t at) {
  for (++at; at < text.size() && !mentions("\"\r\n", text.substr(at, 1)); ++at)
    at += text[at] == '\\' ? 1 : 0;
  return std::min(at, text.size());
}

}  // namespace

void blankTrailingCommas(std::string& text) {
  char last = ',';
  std::size_t comma = 0;  // that follows a value, if the last sign is one
  for (std::size_t at = skipSpace(text, 0); at < text.size(); at = skipSpace(text, at + 1)) {
    const char sign = text[at];
    if ((sign == ']' || sign == '}') && comma != 0) text[comma] = ' ';
    comma = sign == ',' && !mentions(",[{:", {&last, 1}) ? at : 0;
    if (sign == '"') at = endOfString(text, at);
    last = sign;
  }
}

}  // namespace twosat::schedule
