#include "tools/schedule/sheet_sums.h"

#include <algorithm>
#include <map>

#include "base/text.h"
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
      if (!isGrid_) sums.insert(sums.end(), {&groupOf(row, 0), &groupOf(row, 1)});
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
    }
    table_.rows = std::move(kept);
    if (!isGrid_) refuseDutiesThatAreSums();
  }

 private:
  Hours hoursOf(std::size_t row) const {
    Hours hours;
    for (const std::size_t column : table_.filled(row)) {
      if (std::ranges::binary_search(hoursColumns_, column) && table_.hoursIn(row, column) != 0)
        hours[column] = table_.hoursIn(row, column);
    }
    return hours;
  }

  // The duties of the row's teacher (side 0) or cohort (side 1).
  Sum& groupOf(std::size_t row, std::size_t side) {
    return groups_[{side, looseKey(table_.cell(row, nameColumns_[side]))}];
  }

  bool isCalledTotal(std::size_t row) const {
    for (const std::size_t column : nameColumns_) {
      if (isTotal(table_.cell(row, column))) return true;
      if (mentions(lowerCase(table_.cell(row, column)), "total")) refuseAsASum(row);
    }
    return false;
  }

  // One number is often the sum of others by chance. So a duty counts as a sum only if it closes
  // a group of rows, under a name that stands on no other kind of row.
  void refuseDutiesThatAreSums() {
    std::map<const Sum*, std::size_t> closingRows;
    for (const std::size_t row : table_.rows) {
      if (row == all_.closingRow && groupOf(row, 0).rows == 1 && groupOf(row, 1).rows == 1)
        refuseAsASum(row);
      for (const std::size_t side : {0, 1}) {
        const Sum& named = groupOf(row, side);
        if (row == groupOf(row, 1 - side).closingRow && ++closingRows[&named] == named.rows)
          refuseAsASum(row);
      }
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
  Sum sinceGap_;  // since the last blank row
  std::map<std::pair<std::size_t, std::string>, Sum> groups_;
};

}  // namespace

void removeTotals(SheetTable& table, const SheetRoles& roles) { SumFinder(table, roles).run(); }

}  // namespace twosat::schedule
