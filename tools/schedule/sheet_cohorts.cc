#include "tools/schedule/sheet_cohorts.h"

#include <algorithm>
#include <map>

#include "tools/schedule/sheet_evidence.h"

namespace twosat::schedule {
namespace {

class CohortDoubter : ColumnEvidence {
 public:
  CohortDoubter(SheetTable& table, Indices columns)
      : ColumnEvidence(table),
        columns_(std::move(columns)),
        cohorts_(table.columnsWith(ColumnRole::kCohort)) {
    std::erase_if(columns_, [&](std::size_t c) { return table.roleOf(c) != ColumnRole::kCohort; });
  }

  void run() {
    doubt(std::not_fn(about(Topic::kUnknown)),
          "is read as the name of one cohort, with its hours below");
    doubtOtherNumbers();
  }

 private:
  void doubt(const Test& test, const std::string& verdict) {
    Indices doubted = columns_;
    std::erase_if(doubted, std::not_fn(test));
    table_.guessAll(doubted, ColumnRole::kCohort, verdict);
  }

  // A heading such as 7A is sure, and beside one, any other heading is doubtful. Where cohorts have
  // names such as Owls, the cells must tell: few teachers teach every cohort, but every teacher has
  // an age and a salary. A word in common, as in "Owl Class" and "Fox Class", is a good sign too.
  void doubtOtherNumbers() {
    const auto isSure = [&](std::size_t column) { return namesACohort(table_.heading(column)); };
    if (std::ranges::any_of(cohorts_, isSure)) {
      return doubt(std::not_fn(isSure),
                   "is read as a cohort, although its heading is unlike the others");
    }
    std::map<std::string, std::size_t> uses;
    for (const std::size_t column : cohorts_) {
      for (const std::string& word : wordsOf(table_.heading(column))) ++uses[word];
    }
    const auto isInAll = [&](const auto& use) { return use.second >= cohorts_.size(); };
    if (cohorts_.size() > 1 && std::ranges::any_of(uses, isInAll)) return;
    const auto hasHours = [](const std::string& cell) {
      return cell.find_first_not_of("0-.,") != std::string::npos;
    };
    doubt([&](std::size_t column) { return allCells(column, hasHours); },
          "is read as a cohort that every teacher teaches");
  }

  Indices columns_;
  Indices cohorts_;  // also those that the user gave
};

}  // namespace

void doubtCohorts(SheetTable& table, SheetTable::Indices columns) {
  CohortDoubter(table, std::move(columns)).run();
}

}  // namespace twosat::schedule
