#include "tools/syntax/code.h"

#include <algorithm>

#include "base/strings.h"
#include "tools/syntax/scan.h"

namespace twosat::syntax {
namespace {

// "a.b." if the word `import` at this place follows `from a.b`.
std::string packageBefore(const std::vector<Piece>& words, std::size_t at) {
  std::string package = ".";
  for (const int line = words[at].line; at-- > 0 && words[at].line == line;) {
    if (words[at].text == "from") return package;
    if (words[at].kind != Piece::Kind::kName && words[at].text != ".") break;
    package.insert(0, words[at].text);
  }
  return "";
}

void addImportsAt(const std::vector<Piece>& words, std::size_t at,
                  std::vector<std::string>& modules) {
  const std::string package = packageBefore(words, at);
  modules.push_back(package);
  bool inBrackets = false;
  for (const int line = words[at++].line; at < words.size(); ++at) {
    const std::string_view word = words[at].text;
    if (word == ")" || word == ";" || word == "import" || (words[at].line != line && !inBrackets))
      return;
    inBrackets |= word == "(";
    if (word == "as") {
      ++at;
    } else if (word == ",") {
      modules.push_back(package);
    } else if (word != "(") {
      modules.back() += word;
    }
  }
}

}  // namespace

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

std::vector<std::string> linesOf(const std::string& source) {
  std::vector<std::string> lines;
  for (std::size_t start = 0; start < source.size();) {
    const std::size_t end = std::min(source.find_first_of("\r\n", start), source.size());
    lines.push_back(source.substr(start, end - start));
    start = end + (source.compare(end, 2, "\r\n") == 0 ? 2 : 1);
  }
  return lines;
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

std::vector<std::string> pythonImportsIn(const std::string& source) {
  std::vector<Piece> words = scan(source);
  std::erase_if(words, [](const Piece& piece) { return !piece.isCode() || piece.afterHash; });
  std::vector<std::string> modules;
  for (std::size_t at = 0; at < words.size(); ++at) {
    const std::string_view word = words[at].text;
    if (word == "import") addImportsAt(words, at, modules);
    if ((word == "__import__" || word == "import_module") && at + 2 < words.size() &&
        words[at + 2].kind == Piece::Kind::kString)
      modules.emplace_back(words[at + 2].text.substr(1, words[at + 2].text.size() - 2));
  }
  return modules;
}

}  // namespace twosat::syntax
