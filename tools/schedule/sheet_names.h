// The names of teachers and cohorts in a sheet. Two names for one person, or one name for two,
// would let lessons clash unseen.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Two names share a key if they differ only in letter case, accents, spaces, punctuation, zeros
// before a number, or letters that look alike. "7-01" needs two keys: it is like "701" and "7-1".
std::set<std::string> looseKeys(const std::string& name);

// The teachers or the cohorts of a sheet.
class SheetNames {
 public:
  SheetNames(const SheetTable& table, std::vector<std::string>& list)
      : table_(table), list_(list) {}

  // Both return the name's place in the list. This one adds it even if it is there.
  std::size_t add(const std::string& name, std::size_t row);
  std::size_t findOrAdd(const std::string& name, std::size_t row);
  // Of names such as "Ada+Bob" and "TBA". Call it when all have been added.
  void warnOfNamesThatAreNotOne() const;

 private:
  // Such as "7A" for "7A-7B", and "Lee" for "Mr Lee".
  std::optional<std::string> nameWithin(const std::string& name) const;

  const SheetTable& table_;
  std::vector<std::string>& list_;
  std::vector<std::size_t> rows_;                 // where each name first stands
  std::map<std::string, std::size_t> places_;     // by io::caseless
  std::map<std::string, std::string> spellings_;  // by looseKeys
};

}  // namespace twosat::schedule
