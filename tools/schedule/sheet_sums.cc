#include "tools/schedule/sheet_sums.h"

#include <algorithm>
#include <array>
#include <map>
#include <unordered_map>

#include "base/strings.h"
#include "tools/schedule/sheet_names.h"

namespace twosat::schedule {
namespace {

using Hours = std::map<std::size_t, std::size_t>;  // by column, without zeros

struct Sum {
  Hours hours;
  std::size_t rows = 0;
  std::optional<std::size_t> closingRow;  // the last row, if it equals the sum of the others

  void add(std::size_t row, const Hours& more) {
    if (more.empty()) return;
    // Two equal rows are too common to take the second for a sum.
    closingRow = ++rows > 2 && hours == more ? std::optional(row) : std::nullopt;
    for (const auto& [column, each] : more) hours[column] += each;
  }
};

struct DutyRow {
  std::size_t row;
  const Sum* teacher;
  const Sum* cohort;
};

class SumFinder {
 public:
  SumFinder(SheetTable& table, const SheetRoles& roles)
      : table_(table),
        isGrid_(roles.isGrid()),
        hoursColumns_(roles.columnsWith(isGrid_ ? ColumnRole::kCohort : ColumnRole::kHours)),
        nameColumns_(roles.columnsWith(ColumnRole::kTeacher)) {
    if (!isGrid_) nameColumns_.push_back(roles.columnWith(ColumnRole::kCohort).value());
  }

  void run() {
    std::vector<std::size_t> kept;
    for (const std::size_t row : table_.rows) {
      const Hours hours = hoursOf(row);
      std::vector<Sum*> sums = {&all_, &sinceTotal_, &sinceGap_};
      for (std::size_t side = 0; !isGrid_ && side < 2; ++side)
        sums.push_back(&groups_.at(side)[looseKey(table_.cell(row, nameColumns_[side]))]);
      if (isCalledTotal(row)) {
        if (std::ranges::none_of(sums, [&](const Sum* sum) { return sum->hours == hours; }))
          table_.fail(row,
                      "this row is called Total, but is not the sum of the rows above. Correct it, "
                      "or remove it");
        sinceTotal_ = sinceGap_ = {};
        continue;
      }
      if (!kept.empty() && row != kept.back() + 1) sinceGap_ = {};
      for (Sum* sum : sums) {
        sum->add(row, hours);
        if (isGrid_ && sum->closingRow == row) refuseAsASum(row);
      }
      kept.push_back(row);
      if (!isGrid_) duties_.push_back({row, sums[sums.size() - 2], sums.back()});
    }
    table_.rows = std::move(kept);
    refuseDutiesThatAreSums();
  }

 private:
  Hours hoursOf(std::size_t row) const {
    Hours hours;
    for (const std::size_t column : table_.filled(row)) {
      if (!std::ranges::binary_search(hoursColumns_, column)) continue;
      if (const std::size_t each = table_.hoursIn(row, column)) hours[column] = each;
    }
    return hours;
  }

  bool isCalledTotal(std::size_t row) const {
    for (const std::size_t column : nameColumns_) {
      const std::string name = table_.cell(row, column);
      if (!mentions(lowerCase(name), "total")) continue;
      if (isTotal(name)) return true;
      refuseAsASum(row);
    }
    return false;
  }

  // One number is often the sum of others by chance. So a duty counts as a sum only if it closes
  // a group of rows, under a name that stands on no other kind of row.
  void refuseDutiesThatAreSums() const {
    std::map<const Sum*, std::size_t> closingRows;  // by the name that they stand under
    for (const auto& [row, teacher, cohort] : duties_) {
      if ((row == all_.closingRow && teacher->rows == 1 && cohort->rows == 1) ||
          (row == cohort->closingRow && ++closingRows[teacher] == teacher->rows) ||
          (row == teacher->closingRow && ++closingRows[cohort] == cohort->rows))
        refuseAsASum(row);
    }
  }

  void refuseAsASum(std::size_t row) const {
    table_.refuseUnlessRelaxed(
        row, "is this row the sum of rows above it? If so, call it Total, or remove it");
  }

  SheetTable& table_;
  bool isGrid_;
  std::vector<std::size_t> hoursColumns_;
  std::vector<std::size_t> nameColumns_;  // the teachers, and then any column of cohorts
  Sum all_;
  Sum sinceTotal_;
  Sum sinceGap_;                                                // since the last blank row
  std::array<std::unordered_map<std::string, Sum>, 2> groups_;  // by teacher, and by cohort
  std::vector<DutyRow> duties_;
};

}  // namespace

void removeTotals(SheetTable& table, const SheetRoles& roles) { SumFinder(table, roles).run(); }

}  // namespace twosat::schedule
