#include "support/escape.h"

#include <algorithm>
#include <initializer_list>
#include <utility>

#include "base/strings.h"

namespace twosat::support {
namespace {

std::string replaced(std::string_view text,
                     std::initializer_list<std::pair<char, const char*>> replacements) {
  std::string result;
  for (const char c : printable(text)) {
    const char* replacement = nullptr;
    for (const auto& [from, to] : replacements) replacement = c == from ? to : replacement;
    if (replacement == nullptr) {
      result += c;
    } else {
      result += replacement;
    }
  }
  return result;
}

}  // namespace

std::string escapeHtml(std::string_view text) {
  return replaced(text,
                  {{'&', "&amp;"}, {'<', "&lt;"}, {'>', "&gt;"}, {'"', "&quot;"}, {'\'', "&#39;"}});
}

std::string percentEncoded(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  std::string encoded;
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (isNameCharacter(c) || c == '.' || c == '-') {
      encoded += c;
    } else {
      encoded += {'%', kDigits[byte / 16], kDigits[byte % 16]};
    }
  }
  return encoded;
}

std::string jsonInScript(std::string_view json) { return replaced(json, {{'<', "\\u003c"}}); }

std::string dotString(std::string_view text) {
  return '"' + replaced(text, {{'"', "\\\""}, {'\\', "\\\\"}, {'\n', "\\n"}, {'&', "&amp;"}}) + '"';
}

std::string shellWord(std::string_view text) {
  const auto isPlain = [](char c) { return isNameCharacter(c) || mentions("./-+", {&c, 1}); };
  if (!text.empty() && std::ranges::all_of(text, isPlain)) return std::string(text);
  std::string word = "'";
  for (const char c : printable(text))
    word += c == '\'' ? std::string(R"('\'')") : std::string(1, c);
  return word + '\'';
}

std::string csvCell(std::string_view text) {
  std::string cell = printableLine(text);
  const std::string_view start = skipBlanks(cell);
  if (!start.empty() && std::string_view("=+-@").find(start[0]) != std::string_view::npos)
    cell.insert(0, "'");
  // Some locales split at semicolons, which would start a new cell.
  if (cell.find_first_of(",;\"") == std::string::npos) return cell;
  return '"' + replaced(cell, {{'"', "\"\""}}) + '"';
}

std::string withoutFormulaGuard(const std::string& cell) {
  const bool guarded = cell.size() > 1 && cell[0] == '\'' && mentions("=+-@", cell.substr(1, 1));
  return cell.substr(guarded ? 1 : 0);
}

}  // namespace twosat::support
