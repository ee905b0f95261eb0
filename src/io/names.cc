#include "io/names.h"

#include <algorithm>

#include "base/strings.h"
#include "io/spellings.h"
#include "text/unicode.h"
#include "text/words.h"

namespace twosat::io {
namespace {

bool startsWord(std::string_view text) {
  return !text.empty() && wordLength(text.substr(0, firstCharacter(text).length)) != 0;
}
bool isSubscript(char32_t code) { return code >= U'₀' && code <= U'₉'; }
bool startsWithV(std::string_view text) { return text.starts_with('v') || text.starts_with('V'); }

bool startsNegationOrBracket(std::string_view text) {
  const std::optional<Spelling> sign = signAtStartOf(text);
  return sign ? sign->symbol == Symbol::kNot || sign->symbol == Symbol::kOpen
              : minusLength(text) != 0;
}

std::size_t atomLength(std::string_view text) {
  if (text.empty() || isDigit(text[0]) || text[0] == '_') return 0;
  std::size_t length = firstCharacter(text).length;
  if (length + 1 < text.size() && text[length] == '_' && isDigit(text[length + 1])) ++length;
  while (length < text.size()) {
    const Character next = firstCharacter(text.substr(length));
    if (!isDigit(text[length]) && !isSubscript(next.code)) break;
    length += next.length;
  }
  return length;
}

}  // namespace

std::size_t indexLength(std::string_view text) {
  const bool round = text.starts_with('(');
  if (text.size() < 3 || (round ? !isDigit(text[1]) : text[0] != '[')) return 0;
  for (std::size_t at = 1;; ++at) {
    const std::size_t start = std::min(text.find_first_not_of(' ', at), text.size());
    const std::size_t length = wordLength(text.substr(start));
    at = text.find_first_not_of(' ', start + length);
    if (length == 0 || at == std::string_view::npos) return 0;
    if (text[at] != ',') return text[at] == (round ? ')' : ']') ? at + 1 : 0;
  }
}

bool isAtom(std::string_view name) { return !name.empty() && atomLength(name) == name.size(); }

std::optional<GluedOr> gluedOrIn(std::string_view text) {
  const std::string_view left = text.substr(0, atomLength(text));
  if (left.empty() || !startsWithV(text.substr(left.size()))) return std::nullopt;
  const auto hasNumber = [](std::string_view atom) { return characterCount(atom) > 1; };
  const auto hasOtherCase = [&](std::string_view atom) {
    return isCapital(atom[0]) != isCapital(text[left.size()]);
  };

  const std::string_view rest = text.substr(left.size() + 1);
  if (!startsWord(rest)) {
    const bool isIndex = indexLength(rest) != 0 && isDigit(rest[1]);
    if (isIndex || !startsNegationOrBracket(skipBlanks(rest)) ||
        !(hasNumber(left) || hasOtherCase(left)))
      return std::nullopt;
    return GluedOr{left.size(), blankLength(rest) == 0};
  }
  const std::string_view right = rest.substr(0, atomLength(rest));
  const std::string_view after = rest.substr(right.size());
  if (right.empty() || (startsWord(after) && !startsWithV(after))) return std::nullopt;
  if (hasNumber(left) && hasNumber(right)) return GluedOr{left.size(), true};
  if (hasOtherCase(left) && hasOtherCase(right)) return GluedOr{left.size(), false};
  return std::nullopt;
}

std::string plainSpelling(std::string_view name) {
  const bool atom = isAtom(name);
  std::string plain;
  for (Character next{}; !name.empty(); name.remove_prefix(next.length)) {
    next = firstCharacter(name);
    if (!atom || next.code != '_')
      appendUtf8(plain, isSubscript(next.code) ? next.code - U'₀' + '0' : narrowed(next.code));
  }
  // Mathematics tells p from P.
  return characterCount(plain) == 1 ? plain : caseless(plain);
}

std::optional<std::string> withoutBar(const std::string& name) {
  if (name.size() > 40 || isAscii(name)) return std::nullopt;
  const std::string whole = decomposed(name);
  std::string plain = whole;
  for (const std::string_view bar : {kMacron, kOverline}) {
    for (std::size_t at = 0; (at = plain.find(bar, at)) != std::string::npos;) {
      if (at == 0 || plain.compare(at + bar.size(), bar.size(), bar) == 0)
        return std::nullopt;  // a bar over a bar
      plain.erase(at, bar.size());
    }
  }
  return plain != whole && isAtom(plain) ? std::optional(plain) : std::nullopt;
}

}  // namespace twosat::io
