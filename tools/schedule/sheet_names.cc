#include "tools/schedule/sheet_names.h"

#include <algorithm>

#include "base/text.h"
#include "io/accents.h"
#include "io/lexer.h"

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

// The loose keys of "7A" and "7B", for "7A/7B".
std::vector<std::string> partsOf(std::string name) {
  for (const std::string joiner : {" and ", " und ", " et ", "、"}) {
    for (std::size_t at = 0; (at = name.find(joiner, at)) != std::string::npos;)
      name.replace(at, joiner.size(), "&");
  }
  std::vector<std::string> parts = splitAt(name, "/+&,;|");
  for (std::string& part : parts) part = looseKey(part);
  std::erase(parts, "");
  return parts;
}

}  // namespace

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

std::size_t SheetNames::add(const std::string& name, std::size_t row) {
  places_.emplace(io::caseless(name), list_.size());
  spellings_.emplace(looseKey(name), name);
  rows_.push_back(row);
  list_.push_back(name);
  return list_.size() - 1;
}

std::size_t SheetNames::findOrAdd(const std::string& name, std::size_t row) {
  if (const auto known = places_.find(io::caseless(name)); known != places_.end())
    return known->second;
  if (const auto like = spellings_.find(looseKey(name)); like != spellings_.end()) {
    table_.warn(row, quote(name) + " and " + quote(like->second) +
                         " are read as two names. If they are one, spell them alike");
  }
  return add(name, row);
}

// "Lee, Ann" and "7/1" are ordinary names, unless a part of them is also a name of its own.
bool SheetNames::seemsJoined(const std::string& name) const {
  const std::vector<std::string> parts = partsOf(name);
  if (parts.size() < 2) return false;
  if (std::ranges::any_of(parts, [&](const auto& part) { return spellings_.contains(part); }))
    return true;
  const auto isNumber = [](const std::string& part) { return std::ranges::all_of(part, isDigit); };
  return std::ranges::none_of(parts, isNumber) && !(parts.size() == 2 && mentions(name, ","));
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
    }
  }
}

}  // namespace twosat::schedule
