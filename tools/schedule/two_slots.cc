#include "tools/schedule/two_slots.h"

#include <algorithm>
#include <set>
#include <tuple>

#include "base/strings.h"
#include "text/unicode.h"
#include "text/words.h"
#include "tools/schedule/task.h"
#include "twosat/twosat.h"

namespace twosat::schedule {
namespace {

int lastOf(const Slots& slots) {
  int last = 0;
  for (const int slot : slots) last = slot;
  return last;
}

struct LessonFormula {
  Formula formula;
  std::vector<std::size_t> dutyOf;  // by variable; helper variables follow these
};

// The true literals of `claims[role, slot]` are the lessons that the role has in that slot.
LessonFormula encode(const Task& task) {
  LessonFormula encoding;
  Formula& formula = encoding.formula;
  std::map<std::tuple<bool, std::size_t, int>, std::vector<Literal>> claims;
  for (std::size_t i = 0; i < task.duties.size(); ++i) {
    const Duty& duty = task.duties[i];
    const Slots& slots = task.slots[i];
    // Three hours are already too many for two slots, so more need no variables.
    for (std::size_t hour = 0; hour < std::min<std::size_t>(duty.hours, 3); ++hour) {
      const Literal inFirst = formula.addVariable();
      encoding.dutyOf.push_back(i);
      if (slots.size() < 2) force(formula, inFirst);
      if (slots.empty()) force(formula, ~inFirst);
      for (const int slot : slots) {
        const Literal here = slot == slots.first() ? inFirst : ~inFirst;
        claims[{false, duty.teacher, slot}].push_back(here);
        claims[{true, duty.cohort, slot}].push_back(here);
      }
    }
  }
  for (const auto& [role, lessons] : claims) atMostOne(formula, lessons);
  return encoding;
}

std::vector<Duty> conflictIn(const Task& task, const LessonFormula& encoding) {
  std::set<std::size_t> involved;
  const std::vector<std::size_t> core = minimalCore(encoding.formula).value();
  for (const std::size_t position : core) {
    const Clause clause = encoding.formula.clauses()[position];
    for (const Variable variable : {clause.first.variable(), clause.second.variable()}) {
      if (variable < encoding.dutyOf.size()) involved.insert(encoding.dutyOf[variable]);
    }
  }
  return task.dutiesAt(involved);
}

// Only what the formula dialect allows in a name.
std::string asWord(std::string_view text) {
  std::string word;
  while (!text.empty() && word.size() < 24) {
    const std::size_t length = firstCharacter(text).length;
    if (wordLength(text.substr(0, length)) != 0) word += text.substr(0, length);
    text.remove_prefix(length);
  }
  return word;
}

void nameVariables(const Task& task, LessonFormula& encoding) {
  std::map<std::string, int> uses;
  for (Variable variable = 0; variable < encoding.formula.variableCount(); ++variable) {
    std::string name = "taken";
    if (variable < encoding.dutyOf.size()) {
      const Duty& duty = task.duties[encoding.dutyOf[variable]];
      const Slots& slots = task.slots[encoding.dutyOf[variable]];
      name = asWord(task.school.teachers[duty.teacher]) + '_' +
             asWord(task.school.cohorts[duty.cohort]) + '_' +
             (slots.empty() ? "never" : asWord(task.school.week.name(slots.first())));
    }
    // The reader refuses two names that differ only in letter case.
    const int use = ++uses[caseless(name)];
    encoding.formula.setName(variable, use == 1 ? name : name + '_' + std::to_string(use));
  }
}

}  // namespace

bool isTwoSat(const Task& task) {
  return std::ranges::all_of(task.slots, [](const Slots& slots) { return slots.size() <= 2; });
}

Attempt solveByTwoSat(const Task& task, Algorithm algorithm) {
  const LessonFormula encoding = encode(task);
  // The walk cannot be stopped at a deadline, so its budget ends after about a second.
  const std::uint64_t n = encoding.formula.variableCount();
  const Result result =
      solve(encoding.formula, {.algorithm = algorithm,
                               .maxFlips = std::min<std::uint64_t>(100 * n * n, 50'000'000),
                               .maxRefutationSteps = 0});
  if (result.unknown()) return {};
  if (!result.satisfiable()) return {{}, conflictIn(task, encoding)};
  Timetable timetable;
  for (Variable variable = 0; variable < encoding.dutyOf.size(); ++variable) {
    const Duty& duty = task.duties[encoding.dutyOf[variable]];
    const Slots& slots = task.slots[encoding.dutyOf[variable]];
    timetable.push_back(
        {duty.teacher, duty.cohort,
         result.model()[Literal::positive(variable)] ? slots.first() : lastOf(slots)});
  }
  return {timetable, {}};
}

void writeTwoSlotFormula(std::ostream& out, const School& school) {
  const Task task{school, school.duties};
  if (!isTwoSat(task))
    throw std::invalid_argument(
        "there is no 2-SAT formula to write: a teacher is free in more than two slots");
  if (task.duties.empty())
    throw std::invalid_argument("there is no formula to write: nobody owes an hour");
  LessonFormula encoding = encode(task);
  nameVariables(task, encoding);

  const Formula& formula = encoding.formula;
  out << "# Teacher_Cohort_Slot is true if that hour is taught in that slot, and false if it is "
         "taught in\n"
         "# the teacher's other slot. A variable named taken says that a slot is in use already.\n";
  std::vector<bool> mentioned(formula.variableCount());
  for (const Clause clause : formula.clauses()) {
    out << toString(formula, clause) << '\n';
    mentioned[clause.first.variable()] = mentioned[clause.second.variable()] = true;
  }
  for (Variable variable = 0; variable < formula.variableCount(); ++variable) {
    const Literal x = Literal::positive(variable);
    if (!mentioned[variable])
      out << toString(formula, Clause{x, ~x}) << "  # either slot will do\n";
  }
}

}  // namespace twosat::schedule
