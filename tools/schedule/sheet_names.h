// The names of teachers and cohorts in a sheet. Two names for one person, or one name for two,
// would let lessons clash unseen.
#pragma once

#include <map>

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

// Whether they are equal but for letter case.
bool isSameName(const std::string& a, const std::string& b);
// Its letters and digits alone, without accents and in lower case.
std::string looseKey(const std::string& name);
inline bool isTotal(const std::string& name) { return looseKey(name) == "total"; }

// The teachers or the cohorts of a sheet.
class SheetNames {
 public:
  SheetNames(const SheetTable& table, std::vector<std::string>& list)
      : table_(table), list_(list) {}

  // Both return the name's place in the list. A name that is like an earlier one is refused, but
  // findOrAdd() knows the same name again.
  std::size_t add(std::size_t row, std::size_t column);
  std::size_t findOrAdd(std::size_t row, std::size_t column);
  // Such as "Ada+Bob", or "7A-7B" beside "7A". Call it when all have been added.
  void refuseJoinedNames() const;

 private:
  const SheetTable& table_;
  std::vector<std::string>& list_;
  std::vector<std::size_t> rows_;              // where each name first stands
  std::map<std::string, std::size_t> places_;  // by caseless
  std::map<std::string, std::size_t> alike_;   // by looseKey
};

}  // namespace twosat::schedule
