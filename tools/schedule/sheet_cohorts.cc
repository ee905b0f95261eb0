#include "tools/schedule/sheet_cohorts.h"

#include <algorithm>
#include <array>
#include <map>
#include <span>

#include "base/text.h"
#include "io/accents.h"
#include "tools/schedule/sheet_evidence.h"

namespace twosat::schedule {
namespace {

// Monday to Friday, in many languages, without accents.
constexpr std::array<std::u32string_view, 16> kWeekdayInitials = {
    U"mtwtf", U"mdmdf", U"lmmjv", U"lmxjv", U"lmmgv", U"stqqs",      U"mdwdv",      U"pwscp",
    U"pscpc", U"ssrkj", U"mtotf", U"mtktp", U"пвсчп", U"月火水木金", U"周周周周周", U"星星星星星"};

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
    doubtTimes();
    doubtOtherNumbers();
  }

 private:
  void doubt(const Test& test, const std::string& verdict) {
    Indices doubted = columns_;
    std::erase_if(doubted, std::not_fn(test));
    table_.guessAll(doubted, ColumnRole::kCohort, verdict);
  }

  void doubtTimes() {
    const std::string verdict =
        "is read as a cohort, not as a time. Free times go under 'available'";
    doubt([&](std::size_t column) { return namesATime(table_.heading(column)); }, verdict);
    // Each heading's initial takes one place, so that a match tells the columns.
    std::u32string initials;
    for (const std::size_t column : columns_)
      initials += firstCharacter(io::caseless(table_.heading(column))).code;
    for (const std::u32string_view week : kWeekdayInitials) {
      if (const std::size_t monday = initials.find(week); monday != std::u32string::npos) {
        const auto days = std::span(columns_).subspan(monday, week.size());
        table_.guessAll({days.begin(), days.end()}, ColumnRole::kCohort, verdict);
      }
    }
    if (areMarkedPeriods()) table_.guessAll(columns_, ColumnRole::kCohort, verdict);
  }

  // The headings count from 1 or P1, and a 1 below may be a tick.
  bool areMarkedPeriods() const {
    constexpr std::size_t kFewestPeriods = 4;
    const auto isMark = [](const std::string& cell) { return isOneOf(cell, {"", "-", "0", "1"}); };
    for (std::size_t i = 0; i < columns_.size(); ++i) {
      const std::string number = std::to_string(i + 1);
      if (!isOneOf(table_.heading(columns_[i]), {number, 'p' + number}) ||
          !allCells(columns_[i], isMark))
        return false;
    }
    return columns_.size() >= kFewestPeriods;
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
