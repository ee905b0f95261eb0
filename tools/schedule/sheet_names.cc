#include "tools/schedule/sheet_names.h"

#include <algorithm>

#include "base/strings.h"
#include "text/unicode.h"
#include "text/words.h"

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
  appendUtf8(text, narrowed(code));
  return lowerCase(text);
}

// Its words and numbers, in their plain forms: "7", "a" and "girls" for "7A (girls)".
std::vector<std::string> piecesOf(const std::string& name) {
  const std::string letters = caseless(name);
  std::string spaced = " ";
  for (std::string_view rest = letters; !rest.empty();
       rest.remove_prefix(firstCharacter(rest).length)) {
    const std::string plain = plainFormOf(firstCharacter(rest).code);
    if (plain.empty()) continue;
    const bool belongs = plain != "_" && wordLength(plain) != 0;
    if (!belongs || isDigit(plain[0]) != isDigit(spaced.back())) spaced += ' ';
    if (belongs) spaced += plain;
  }
  std::vector<std::string> pieces = splitAt(spaced, " ");
  std::erase(pieces, "");
  return pieces;
}

// "Lee, Ann" and "7/1" are ordinary names.
bool hasAJoiningSign(const std::string& name) {
  std::vector<std::string> parts = splitAt(name, "/+&,;|");
  std::erase_if(
      parts, [](const std::string& part) { return std::ranges::all_of(looseKey(part), isDigit); });
  const bool mayBeOnePerson = mentions(name, ",") && std::ranges::none_of(name, isDigit);
  return parts.size() > (mayBeOnePerson ? 2 : 1) || mentions(lowerCase(name), " and ");
}

// The loose keys of the names that it may include, or spell in another way.
std::vector<std::string> keysWithin(const std::string& name) {
  constexpr std::size_t kLongestName = 6;  // in pieces
  std::vector<std::string> pieces = piecesOf(name);
  for (std::string& piece : pieces)
    piece.erase(0, std::min(piece.find_first_not_of('0'), piece.size() - 1));
  std::vector<std::string> keys;
  for (std::size_t first = 0; first < pieces.size(); ++first) {
    std::string run;
    for (std::size_t last = first; last < std::min(pieces.size(), first + kLongestName); ++last)
      keys.push_back(run += pieces[last]);
  }
  if (pieces.size() != 2 || isDigit(pieces[1][0])) return keys;
  if (!isDigit(pieces[0][0])) {
    keys.push_back(pieces[1] + pieces[0]);  // "Lee, Ann"
  } else if (pieces[1].size() <= 4) {
    for (const char letter : pieces[1]) keys.push_back(pieces[0] + letter);  // "7AB"
  }
  return keys;
}

}  // namespace

bool isSameName(const std::string& a, const std::string& b) { return caseless(a) == caseless(b); }

std::string looseKey(const std::string& name) {
  std::string key;
  for (const std::string& piece : piecesOf(name)) key += piece;
  return key;
}

std::size_t SheetNames::add(std::size_t row, std::size_t column) {
  const std::string name = table_.nameIn(row, column);
  if (const auto [like, isNew] = alike_.emplace(looseKey(name), list_.size()); !isNew) {
    const std::string& other = list_[like->second];
    const std::string there =
        " on line " + std::to_string(table_.sourceOf(rows_[like->second], 0).line);
    table_.refuseUnlessRelaxed(row, isSameName(name, other)
                                        ? quote(name) + " already stands" + there +
                                              ". If both are one, add up their hours in one place"
                                        : "is " + quote(name) + " the same as " + quote(other) +
                                              there + "? If so, spell them alike");
  }
  places_.emplace(caseless(name), list_.size());
  rows_.push_back(row);
  list_.push_back(name);
  return list_.size() - 1;
}

std::size_t SheetNames::findOrAdd(std::size_t row, std::size_t column) {
  const auto known = places_.find(caseless(table_.nameIn(row, column)));
  return known == places_.end() ? add(row, column) : known->second;
}

void SheetNames::refuseJoinedNames() const {
  const std::string advice =
      "? Shared lessons are not supported, so list each teacher or cohort alone, and under one "
      "name";
  for (std::size_t i = 0; i < list_.size(); ++i) {
    if (hasAJoiningSign(list_[i]))
      table_.refuseUnlessRelaxed(
          rows_[i], ("does " + quote(list_[i]) + " join several names").append(advice));
    for (const std::string& key : keysWithin(list_[i])) {
      const auto other = alike_.find(key);
      if (other != alike_.end() && other->second != i)
        table_.refuseUnlessRelaxed(
            rows_[i],
            ("does " + quote(list_[i]) + " include " + quote(list_[other->second])).append(advice));
    }
  }
}

}  // namespace twosat::schedule
