// What the heading and the cells of a column suggest, and the search for the column that fits best.
#pragma once

#include <functional>

#include "tools/schedule/sheet_table.h"

namespace twosat::schedule {

class ColumnEvidence {
 public:
  using Indices = SheetTable::Indices;
  using Test = std::function<bool(std::size_t)>;

  explicit ColumnEvidence(SheetTable& table);

  // Those without a role that pass the test.
  Indices openColumns(const Test& test) const;
  // The first of those that pass the first test that any passes.
  std::optional<std::size_t> best(std::initializer_list<Test> tests) const;

  Test about(Topic topic) const;
  Test textAbout(Topic topic) const;
  Test headed(std::string_view word) const;

  bool allCells(std::size_t column, const std::function<bool(const std::string&)>& test) const;
  // Such as "Mon 1-3" and "Tuesday".
  bool holdsTimes(std::size_t column) const;
  // Such as 7A and 7B.
  bool holdsCohorts(std::size_t column) const;
  bool isAboutTimes(std::size_t column) const;
  // Whether each text in either column always stands beside the same text in the other.
  bool agree(std::size_t first, std::size_t second) const;
  // Whether a column without a role has a heading such as 7A.
  bool hasCohortsAsHeadings() const;

 protected:
  SheetTable& table_;
  std::vector<Topic> topics_;  // by column
};

}  // namespace twosat::schedule
