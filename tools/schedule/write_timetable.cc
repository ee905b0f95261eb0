#include <algorithm>

#include "base/text.h"
#include "support/escape.h"
#include "support/table.h"
#include "tools/schedule/plan.h"

namespace twosat::schedule {
using support::Row;

// Days are columns and slots are rows. A slot with several lessons takes several lines.
void writeGrid(std::ostream& out, const School& school, const Plan& plan) {
  const int days = school.week.dayCount();
  std::vector<Row> cells(kSlotLimit);
  int lastSlot = -1;
  for (const Lesson& lesson : plan.timetable.value()) {
    cells.at(lesson.slot)
        .push_back(school.cohorts[lesson.cohort] + ": " + school.teachers[lesson.teacher]);
    lastSlot = std::max(lastSlot, periodOf(lesson.slot));
  }

  std::vector<Row> rows{{"slot"}};
  rows[0].insert(rows[0].end(), school.week.days.begin(), school.week.days.end());
  for (int slot = 0; slot <= lastSlot; ++slot) {
    const std::size_t top = rows.size();
    rows.emplace_back(1 + days, "-")[0] = std::to_string(slot + 1);
    for (int day = 0; day < days; ++day) {
      const Row& lessons = cells.at(slotAt(day, slot));
      rows.resize(std::max(rows.size(), top + lessons.size()), Row(1 + days));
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
        << lesson.cohort + 1 << ", " << dayOf(lesson.slot) + 1 << ", " << periodOf(lesson.slot) + 1
        << ']';
  }
  out << R"(], "fewest_days_proven": )" << (plan.fewestDaysProven ? "true" : "false")
      << R"(, "method": ")" << nameOf(plan.method) << "\"}\n";
}

void writeCsv(std::ostream& out, const School& school, const Timetable& timetable) {
  out << "teacher,cohort,day,slot\n";
  for (const Lesson& lesson : timetable) {
    out << support::csvCell(school.teachers[lesson.teacher]) << ','
        << support::csvCell(school.cohorts[lesson.cohort]) << ','
        << support::csvCell(school.week.days.at(dayOf(lesson.slot))) << ','
        << periodOf(lesson.slot) + 1 << '\n';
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
