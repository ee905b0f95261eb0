#include "tools/syntax/code.h"

#include <algorithm>

#include "base/strings.h"
#include "tools/syntax/scan.h"

namespace twosat::syntax {

std::string withoutComments(const std::string& source) {
  std::string code;
  for (const Piece& piece : scan(source))
    piece.kind == Piece::Kind::kComment ? code.append(piece.text.size(), ' ') : code += piece.text;
  return code;
}

std::string bareCode(const std::string& source) {
  std::string code = withoutComments(source);
  std::erase_if(code, [](char c) { return mentions(" \t\r\n", {&c, 1}); });
  return code;
}

std::vector<Include> includesIn(const std::string& source) {
  const std::string code = withoutComments(source);
  const auto skipSpaces = [&](std::size_t at) {
    return std::min(code.find_first_not_of(" \t", at), code.size());
  };
  std::vector<Include> includes;
  for (std::size_t at = code.find('#'); at != std::string::npos; at = code.find('#', at + 1)) {
    const std::size_t word = skipSpaces(at + 1);
    if (code.compare(word, 7, "include") != 0) continue;
    const std::size_t open = skipSpaces(word + 7);
    if (code[open] != '"' && code[open] != '<') continue;
    at = std::min(code.find_first_of("\">\r\n", open + 1), code.size());
    if (code[at] == '"' || code[at] == '>')
      includes.push_back({open, code.substr(open + 1, at - open - 1), code[open] == '<'});
  }
  return includes;
}

}  // namespace twosat::syntax
