#include <algorithm>

#include "base/text.h"
#include "support/escape.h"
#include "support/table.h"
#include "tools/schedule/plan.h"

namespace twosat::schedule {
using support::Row;

// Days are columns and slots are rows. A slot with several lessons takes several lines.
void writeGrid(std::ostream& out, const School& school, const Plan& plan) {
  constexpr std::size_t kLongestName = 30;
  std::array<Row, kSlots> cells;
  int lastSlot = -1;
  for (const Lesson& lesson : plan.timetable.value()) {
    cells.at(lesson.slot)
        .push_back(printableLine(school.cohorts[lesson.cohort], kLongestName) + ": " +
                   printableLine(school.teachers[lesson.teacher], kLongestName));
    lastSlot = std::max(lastSlot, lesson.slot % kSlotsPerDay);
  }

  std::vector<Row> rows{{"slot"}};
  rows[0].insert(rows[0].end(), kDayNames.begin(), kDayNames.end());
  for (int slot = 0; slot <= lastSlot; ++slot) {
    const std::size_t top = rows.size();
    rows.emplace_back(1 + kDays, "-")[0] = std::to_string(slot + 1);
    for (int day = 0; day < kDays; ++day) {
      const Row& lessons = cells.at(day * kSlotsPerDay + slot);
      rows.resize(std::max(rows.size(), top + lessons.size()), Row(1 + kDays));
      for (std::size_t i = 0; i < lessons.size(); ++i) rows[top + i][1 + day] = lessons[i];
    }
  }
  support::writeTable(out, rows);
  out << '\n' << summaryOf(plan) << '\n';
}

void writeJson(std::ostream& out, const Plan& plan) {
  out << R"({"days": )" << daysUsed(plan.timetable.value()) << R"(, "lessons": [)";
  for (const Lesson& lesson : *plan.timetable) {
    out << (&lesson == plan.timetable->data() ? "[" : ", [") << lesson.teacher + 1 << ", "
        << lesson.cohort + 1 << ", " << lesson.slot / kSlotsPerDay + 1 << ", "
        << lesson.slot % kSlotsPerDay + 1 << ']';
  }
  out << R"(], "fewest_days_proven": )" << (plan.fewestDaysProven ? "true" : "false")
      << R"(, "method": ")" << nameOf(plan.method) << "\"}\n";
}

void writeCsv(std::ostream& out, const School& school, const Timetable& timetable) {
  out << "teacher,cohort,day,slot\n";
  for (const Lesson& lesson : timetable) {
    out << support::csvCell(school.teachers[lesson.teacher]) << ','
        << support::csvCell(school.cohorts[lesson.cohort]) << ','
        << kDayNames.at(lesson.slot / kSlotsPerDay) << ',' << lesson.slot % kSlotsPerDay + 1
        << '\n';
  }
}

std::string summaryOf(const Plan& plan) {
  return counted(plan.timetable.value().size(), "lesson") + " in " +
         counted(daysUsed(*plan.timetable), "day") +
         (plan.fewestDaysProven ? ", the fewest possible"
                                : ", not proven fewest: the time ran out") +
         ". Method: " + nameOf(plan.method) + '.';
}

}  // namespace twosat::schedule
