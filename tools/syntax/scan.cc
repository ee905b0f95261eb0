#include "tools/syntax/scan.h"

#include <algorithm>
#include <string>
#include <utility>

#include "base/strings.h"

namespace twosat::syntax {
namespace {

bool isLineEnd(char c) { return c == '\n' || c == '\r'; }
bool isPartOfAName(char c) { return isNameCharacter(c) || (c & 0x80) != 0; }

std::size_t lengthThrough(std::string_view text, std::string_view end, std::size_t from) {
  const std::size_t at = text.find(end, from);
  return at == std::string_view::npos ? text.size() : at + end.size();
}

// Of a backslash and what it escapes, which may be a line end.
std::size_t lengthOfEscape(std::string_view text) { return text.starts_with("\\\r\n") ? 3 : 2; }

// Up to the end of the line, or through the closing quote if there is one before that.
std::size_t lengthWithinLine(std::string_view text, char quote) {
  std::size_t at = 1;
  while (at < text.size() && !isLineEnd(text[at])) {
    if (text[at] == quote) return at + 1;
    at += text[at] == '\\' ? lengthOfEscape(text.substr(at)) : 1;
  }
  return std::min(at, text.size());
}

std::size_t lengthOfNumber(std::string_view text) {
  std::size_t at = 1;
  const auto continues = [&](char c) {
    return isNameCharacter(c) || c == '.' || c == '\'' ||
           ((c == '-' || c == '+') && (text[at - 1] == 'e' || text[at - 1] == 'E'));
  };
  while (at < text.size() && continues(text[at])) ++at;
  return at;
}

// A comment of Python may hold "tests/*.txt" or three quotes, and these open nothing.
std::pair<Piece::Kind, std::size_t> firstPiece(std::string_view text, bool afterHash,
                                               bool hasCommentEnd) {
  using enum Piece::Kind;
  if (text.starts_with("//")) return {kComment, lengthWithinLine(text, '\n')};
  if (text.starts_with("/*") && hasCommentEnd) return {kComment, lengthThrough(text, "*/", 2)};
  if (!afterHash && (text.starts_with(R"(""")") || text.starts_with("'''")))
    return {kComment, lengthThrough(text, text.substr(0, 3), 3)};
  if (const std::size_t open = text.substr(0, 19).find_first_of("(\" ", 2);
      text.starts_with("R\"") && open != std::string_view::npos && text[open] == '(')
    return {kString, lengthThrough(text, ')' + std::string(text.substr(2, open - 2)) + '"', open)};
  if (text[0] == '"' || text[0] == '\'') return {kString, lengthWithinLine(text, text[0])};
  if (isDigit(text[0]) || (text[0] == '.' && text.size() > 1 && isDigit(text[1])))
    return {kNumber, lengthOfNumber(text)};
  if (text[0] == '\\' && text.size() > 1 && isLineEnd(text[1]))
    return {kBlank, lengthOfEscape(text)};
  if (isLineEnd(text[0])) return {kBlank, text.starts_with("\r\n") ? 2 : 1};
  if (blankLength(text) != 0) return {kBlank, text.size() - skipBlanks(text).size()};
  if (isPartOfAName(text[0]))
    return {kName, std::ranges::find_if_not(text, isPartOfAName) - text.begin()};
  return {kSign, 1};
}

}  // namespace

std::vector<Piece> scan(std::string_view source) {
  const std::size_t lastCommentEnd = source.rfind("*/");
  std::vector<Piece> pieces;
  int line = 1;
  bool afterHash = false;
  for (std::size_t at = 0; at < source.size();) {
    afterHash = source[at] == '#' || (afterHash && !isLineEnd(source[at]));
    const bool hasCommentEnd = lastCommentEnd != std::string_view::npos && at < lastCommentEnd;
    const auto [kind, length] = firstPiece(source.substr(at), afterHash, hasCommentEnd);
    pieces.push_back({kind, source.substr(at, length), line, afterHash});
    for (const std::size_t end = at + length; at < end; ++at)
      line += isLineEnd(source[at]) && !source.substr(at).starts_with("\r\n") ? 1 : 0;
  }
  return pieces;
}

}  // namespace twosat::syntax
