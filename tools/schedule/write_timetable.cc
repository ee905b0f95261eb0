#include <algorithm>
#include <map>

#include "base/strings.h"
#include "support/escape.h"
#include "support/table.h"
#include "tools/schedule/plan.h"

namespace twosat::schedule {
using support::Row;

namespace {

// Days are columns and slots are rows. A slot with several lessons takes several lines.
template <class Label>
std::size_t writeWeek(std::ostream& out, const Week& week, const Timetable& lessons, Label label) {
  const int days = week.dayCount();
  std::map<int, Row> cells;
  int lastPeriod = -1;
  for (const Lesson& lesson : lessons) {
    cells[lesson.slot].push_back(label(lesson));
    lastPeriod = std::max(lastPeriod, periodOf(lesson.slot));
  }

  std::vector<Row> rows{{"slot"}};
  rows[0].insert(rows[0].end(), week.days.begin(), week.days.end());
  for (int period = 0; period <= lastPeriod; ++period) {
    const std::size_t top = rows.size();
    rows.emplace_back(1 + days, "-")[0] = std::to_string(period + 1);
    for (int day = 0; day < days; ++day) {
      const Row& labels = cells[slotAt(day, period)];
      rows.resize(std::max(rows.size(), top + labels.size()), Row(1 + days));
      for (std::size_t i = 0; i < labels.size(); ++i) rows[top + i][1 + day] = labels[i];
    }
  }
  support::writeTable(out, rows);
  out << '\n';
  return rows.size();
}

}  // namespace

void writeGrid(std::ostream& out, const School& school, const Plan& plan) {
  constexpr std::size_t kScreenful = 50;
  const std::size_t lines =
      writeWeek(out, school.week, plan.timetable.value(), [&](const Lesson& lesson) {
        return school.cohorts[lesson.cohort] + ": " + school.teachers[lesson.teacher];
      });
  if (lines > kScreenful) out << "For one timetable each, add --by cohort or --by teacher.\n";
  out << summaryOf(plan) << '\n';
}

void writeGrids(std::ostream& out, const School& school, const Plan& plan, Role role) {
  const bool byTeacher = role == &Duty::teacher;
  const std::vector<std::string>& names = byTeacher ? school.teachers : school.cohorts;
  std::vector<Timetable> own(names.size());
  for (const Lesson& lesson : plan.timetable.value())
    own[byTeacher ? lesson.teacher : lesson.cohort].push_back(lesson);
  for (std::size_t i = 0; i < names.size(); ++i) {
    out << names[i] << ": " << counted(own[i].size(), "lesson") << (own[i].empty() ? "\n\n" : "\n");
    if (own[i].empty()) continue;
    writeWeek(out, school.week, own[i], [&](const Lesson& lesson) {
      return byTeacher ? school.cohorts[lesson.cohort] : school.teachers[lesson.teacher];
    });
  }
  out << summaryOf(plan) << '\n';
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
         (plan.fewestDaysProven ? ", the fewest possible" : ", not proven fewest: " + plan.doubt) +
         ". Method: " + nameOf(plan.method) + '.';
}

}  // namespace twosat::schedule
