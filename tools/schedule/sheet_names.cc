#include "tools/schedule/sheet_names.h"

#include <algorithm>

#include "base/text.h"
#include "io/accents.h"
#include "io/lexer.h"

namespace twosat::schedule {

std::string looseKey(const std::string& name) {
  constexpr char32_t kFullwidthShift = U'Ａ' - U'A';
  const std::string letters = io::caseless(name);
  std::string key;
  for (std::string_view rest = letters; !rest.empty();) {
    const auto [code, length] = firstCharacter(rest);
    const bool isFullwidth = code >= U'！' && code <= U'～';
    const std::string character = isFullwidth
                                      ? std::string(1, static_cast<char>(code - kFullwidthShift))
                                      : std::string(rest.substr(0, length));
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

}  // namespace twosat::schedule
