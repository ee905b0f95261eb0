#include "tools/schedule/sheet_names.h"

#include <algorithm>

#include "base/text.h"
#include "io/accents.h"
#include "io/names.h"

namespace twosat::schedule {
namespace {

// What someone may type in its place. Nothing for an accent.
std::string plainFormOf(char32_t code) {
  // As capitals, these Cyrillic and Greek letters look like the Latin ones.
  constexpr std::u32string_view kForeign = U"авекмнорстхαβεζηικμνορτυχ";
  constexpr std::string_view kLatin = "abekmhopctxabezhikmnoptyx";
  if (const std::size_t at = kForeign.find(code); at != kForeign.npos) return {kLatin[at]};
  if (code == U'ß') return "ss";
  if (code >= U'\u0300' && code <= U'\u036F') return "";
  std::string text;
  appendUtf8(text, io::narrowed(code));
  return text;
}

// Its letters and digits, in their plain forms.
std::string looseKey(const std::string& name) {
  const std::string letters = io::caseless(name);
  std::string key;
  for (std::string_view rest = letters; !rest.empty();) {
    const auto [code, length] = firstCharacter(rest);
    const std::string character = plainFormOf(code);
    if (io::wordLength(character) != 0) key += character;
    rest.remove_prefix(length);
  }
  return lowerCase(key);
}

// "7-1" for "07-01".
std::string withoutLeadingZeros(const std::string& name) {
  std::string kept;
  for (std::size_t i = 0; i < name.size(); ++i) {
    const bool startsANumber = kept.empty() || !isDigit(kept.back());
    if (name[i] != '0' || !startsANumber || !isDigit(name[i + 1])) kept += name[i];
  }
  return kept;
}

// The loose keys of "7A" and "7B", for "7A/7B" or "7A and 7B".
std::vector<std::string> partsOf(std::string name) {
  for (const std::string joiner : {" and ", " und ", " et ", "、"}) {
    const std::string sign = '&' + std::string(joiner.size() - 1, ' ');
    for (std::size_t at = 0; (at = name.find(joiner, at)) != std::string::npos;)
      name.replace(at, joiner.size(), sign);
  }
  std::vector<std::string> parts = splitAt(name, "/+&,;|");
  for (std::string& part : parts) part = looseKey(part);
  std::erase(parts, "");
  return parts;
}

// "Lee, Ann" and "7/1" are ordinary names.
bool seemsJoined(const std::string& name) {
  const std::vector<std::string> parts = partsOf(name);
  const auto isNumber = [](const std::string& part) { return std::ranges::all_of(part, isDigit); };
  return parts.size() >= 2 && std::ranges::none_of(parts, isNumber) &&
         !(parts.size() == 2 && mentions(name, ","));
}

// The loose keys of its words, where a number is a word of its own: "7", "a" and "girls".
std::vector<std::string> piecesOf(const std::string& name) {
  std::string spaced;
  for (const char c : name) {
    if (!spaced.empty() && isDigit(c) != isDigit(spaced.back())) spaced += ' ';
    spaced += c;
  }
  // Without capitals, McKay stays one word.
  std::vector<std::string> pieces = wordsOf(lowerCase(spaced));
  for (std::string& piece : pieces) piece = looseKey(piece);
  return pieces;
}

// The loose keys of the names that it may include or repeat.
std::vector<std::string> keysWithin(const std::string& name) {
  constexpr std::size_t kLongestName = 6;  // in pieces
  const std::vector<std::string> pieces = piecesOf(name);
  std::vector<std::string> keys;
  for (std::size_t first = 0; first < pieces.size(); ++first) {
    std::string run;
    for (std::size_t last = first; last < std::min(pieces.size(), first + kLongestName); ++last)
      keys.push_back(run += pieces[last]);
  }
  if (pieces.size() != 2 || hasDigit(pieces[1])) return keys;
  if (!hasDigit(pieces[0])) {
    keys.push_back(pieces[1] + pieces[0]);  // "Lee, Ann"
  } else if (pieces[1].size() <= 4) {
    for (const char letter : pieces[1]) keys.push_back(pieces[0] + letter);  // "7AB"
  }
  return keys;
}

}  // namespace

std::set<std::string> looseKeys(const std::string& name) {
  return {looseKey(name), looseKey(withoutLeadingZeros(name))};
}

std::size_t SheetNames::add(const std::string& name, std::size_t row) {
  places_.emplace(io::caseless(name), list_.size());
  for (const std::string& key : looseKeys(name)) spellings_.emplace(key, name);
  rows_.push_back(row);
  list_.push_back(name);
  return list_.size() - 1;
}

std::size_t SheetNames::findOrAdd(const std::string& name, std::size_t row) {
  if (const auto known = places_.find(io::caseless(name)); known != places_.end())
    return known->second;
  for (const std::string& key : looseKeys(name)) {
    if (!spellings_.contains(key)) continue;
    table_.warn(row, quote(name) + " and " + quote(spellings_.at(key)) +
                         " are read as two names. If they are one, spell them alike");
    break;
  }
  return add(name, row);
}

std::optional<std::string> SheetNames::nameWithin(const std::string& name) const {
  const std::string plain = withoutLeadingZeros(name);
  const std::string own = looseKey(plain);
  for (const std::string& key : keysWithin(plain)) {
    if (key != own && spellings_.contains(key)) return spellings_.at(key);
  }
  return std::nullopt;
}

void SheetNames::warnOfNamesThatAreNotOne() const {
  for (std::size_t i = 0; i < list_.size(); ++i) {
    const std::string& name = list_[i];
    if (isOneOf(looseKey(name),
                {"", "tba", "tbc", "tbd", "vacant", "vacancy", "none", "null", "nan"}) ||
        isOneOf(name, {"n/a", "n.n."})) {
      table_.warn(rows_[i], quote(name) +
                                " is read as a name, so its lessons are never at the same time. If "
                                "it stands for several, give each a name");
    } else if (seemsJoined(name)) {
      table_.warn(rows_[i],
                  quote(name) +
                      " is read as one name. If it joins several, their other lessons "
                      "may clash with its own: list each alone, as shared lessons are not "
                      "supported. If it is one, write it without the joining sign");
    } else if (const std::optional<std::string> other = nameWithin(name)) {
      table_.warn(
          rows_[i],
          quote(name) + " is read as having nobody in common with " + quote(*other) +
              ", so their lessons may be at the same time. If that is wrong, list each teacher or "
              "cohort alone and under one name. If it is right, rename one of them");
    }
  }
}

}  // namespace twosat::schedule
