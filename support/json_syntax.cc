#include "support/json_syntax.h"

#include <algorithm>

#include "base/strings.h"
#include "text/decoder.h"
#include "text/words.h"

namespace twosat::support {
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

std::string troubleInString(std::string_view text, std::size_t at) {
  const std::size_t end = endOfString(text, at);
  const std::string_view inside = text.substr(at + 1, end - at - 1);
  if (!isUtf8(inside)) return kNotUtf8;
  if (end == text.size() || text[end] != '"') return "this quote is not closed on its line";
  if (mentions(inside, "\t")) return "a tab inside quotes; write a space";
  return "a backslash inside quotes must be written twice";
}

// `before` is the last sign that was understood.
std::string likelyCause(std::string_view rest, char before) {
  if (rest.empty()) return "the file ends early; a closing bracket is missing, or it was cut off";
  const auto [code, length] = firstCharacter(rest);
  const std::string found = quote(rest.substr(0, std::max(length, wordLength(rest))));
  const std::string word = lowerCase(rest.substr(0, wordLength(rest)));
  const bool afterValue = !mentions(",[{:", {&before, 1});
  if (code == kInvalid) return kNotUtf8;
  if (blankLength(rest) != 0)
    return "an unusual space, perhaps from a word processor; type it again";
  if (code == '\'' || (code >= U'‘' && code <= U'„')) return "text goes in straight double quotes";
  if (code == '#' || code == '/') return "a comment starts with //, or stands between /* and */";
  if (code == '(' || code == ')') return "a list goes in square brackets";
  if (code == '=') return "a key is followed by ':'";
  if (code == ';') return "entries are separated by commas";
  if (code == ',' && !afterValue) return "a value is missing before this comma";
  if (code == ']' || code == '}')
    return afterValue ? found + " does not match the bracket that is open"
                      : "a value is missing before " + found;
  if (code == ':') return "a bracket before this key is not closed, or this ':' should be ','";
  if (isDigit(before) && isDigit(rest[0])) return "a comma is missing, or a number starts with 0";
  if (afterValue)
    return "a comma or ':' is missing before " + found + ", or a bracket too many has closed";
  if (word == "true" || word == "false" || word == "none" || word == "null")
    return "write true, false and null, in lower case";
  if (!word.empty()) return found + " needs double quotes around it";
  return found + " cannot stand here";
}

}  // namespace

Diagnostic diagnoseJson(std::string_view text, std::size_t understood, std::size_t stopped) {
  char before = understood == 0 ? '[' : text[understood - 1];
  std::size_t at = skipSpace(text, understood);
  if (at < text.size() && (text[at] == ',' || text[at] == ':') && stopped > at + 1) {
    before = text[at];
    at = skipSpace(text, at + 1);
  }
  const bool badString =
      at < text.size() && text[at] == '"' &&
      (stopped <= endOfString(text, at) || text[stopped - 1] != '"' || stopped == at + 1 ||
       !isUtf8(text.substr(at, endOfString(text, at) - at)));
  const std::string cause =
      badString ? troubleInString(text, at) : likelyCause(text.substr(at), before);
  const std::string_view head = text.substr(0, at);
  const std::size_t column = 1 + characterCount(head.substr(head.rfind('\n') + 1));
  return {"", 1 + static_cast<std::size_t>(std::ranges::count(head, '\n')),
          "column " + std::to_string(column) + ": this is not valid JSON: " + cause};
}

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

}  // namespace twosat::support
