#include "io/quotes.h"

#include <algorithm>
#include <array>
#include <utility>

#include "base/strings.h"
#include "io/names.h"
#include "io/spellings.h"
#include "text/words.h"

namespace twosat::io {
namespace {

std::size_t negationLength(std::string_view text) {
  const std::optional<Spelling> sign = signAtStartOf(text);
  if (sign && sign->symbol == Symbol::kNot) return sign->text.size();
  return lowerCase(text.substr(0, 4)) == "not " ? 4 : minusLength(text);
}

bool needsNoQuotes(const std::string& name) {
  const auto isUsual = [](char c) {
    return (isLetter(c) && c != 'v' && c != 'V') || isDigit(c) || c == '_';
  };
  if (isLetter(name[0]) && std::ranges::all_of(name, isUsual)) return !isReservedWord(name);
  const std::string_view word = std::string_view(name).substr(0, wordLength(name));
  std::string_view rest = std::string_view(name).substr(word.size());
  const bool isIndexed = !rest.empty();
  while (const std::size_t length = indexLength(rest)) rest.remove_prefix(length);
  if (!rest.empty() || mentions(name, " ") || std::ranges::all_of(word, isDigit)) return false;
  if (mentions(word, kMacron) || mentions(word, kOverline) || withoutBar(name) || gluedOrIn(name))
    return false;
  if (isIndexed && (word == "n" || lowerCase(word) == "equivalent")) return false;
  return !isReservedWord(word);
}

}  // namespace

std::optional<Quoted> quotedAtStartOf(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 4> kQuotes = {
      {{"'", "'"}, {"\"", "\""}, {"‘", "’"}, {"“", "”"}}};
  const auto* const quotes =
      std::ranges::find_if(kQuotes, [&](const auto& pair) { return text.starts_with(pair.first); });
  if (quotes == kQuotes.end()) return std::nullopt;
  const std::string_view closing = quotes->second;
  std::string_view rest = text.substr(quotes->first.size());

  // "--all", "- " and "!" are names.
  Quoted quoted;
  const std::string_view afterSign = rest.substr(negationLength(rest));
  quoted.negated = afterSign.size() < rest.size() && negationLength(afterSign) == 0 &&
                   blankLength(afterSign) == 0 && !afterSign.starts_with(closing);
  if (quoted.negated) rest = afterSign;
  for (; !rest.empty() && !rest.starts_with(closing); rest.remove_prefix(1)) {
    const std::string_view next = rest.substr(1);
    if (rest[0] == '\\' && (next.starts_with('\\') || next.starts_with(closing) ||
                            (quoted.name.empty() && negationLength(next) != 0)))
      rest = next;
    quoted.name += rest[0];
  }
  if (rest.empty()) return Quoted{};
  quoted.length = text.size() - rest.size() + closing.size();
  return quoted;
}

std::string spelled(const std::string& name) {
  if (needsNoQuotes(name)) return name;
  std::string text = negationLength(name) == 0 ? "\"" : "\"\\";
  for (const char c : name) text.append(c == '"' || c == '\\' ? "\\" : "") += c;
  return text + '"';
}

}  // namespace twosat::io
