#include "tools/schedule/two_slots.h"

#include <algorithm>
#include <set>

#include "base/text.h"
#include "io/lexer.h"
#include "tools/schedule/task.h"
#include "twosat/twosat.h"

namespace twosat::schedule {
namespace {

int firstOf(Slots slots) { return std::countr_zero(slots); }
int lastOf(Slots slots) { return static_cast<int>(std::bit_width(slots)) - 1; }

struct Encoding {
  Formula formula;
  std::vector<std::size_t> dutyOf;  // by variable; helper variables follow these
};

// The true literals of `claims[party, slot]` are the lessons that the party has in that slot.
Encoding encode(const Task& task) {
  Encoding encoding;
  Formula& formula = encoding.formula;
  std::map<std::tuple<bool, std::size_t, int>, std::vector<Literal>> claims;
  for (std::size_t i = 0; i < task.duties.size(); ++i) {
    const Duty& duty = task.duties[i];
    const Slots slots = task.slotsFor(duty);
    // Three hours are already too many for two slots, so more need no variables.
    for (std::size_t hour = 0; hour < std::min<std::size_t>(duty.hours, 3); ++hour) {
      const Literal inFirst = formula.addVariable();
      encoding.dutyOf.push_back(i);
      if (std::popcount(slots) < 2) force(formula, inFirst);
      if (slots == 0) force(formula, ~inFirst);
      for (const int slot : listOf(slots)) {
        const Literal here = slot == firstOf(slots) ? inFirst : ~inFirst;
        claims[{false, duty.teacher, slot}].push_back(here);
        claims[{true, duty.cohort, slot}].push_back(here);
      }
    }
  }
  for (const auto& [party, lessons] : claims) atMostOne(formula, lessons);
  return encoding;
}

std::vector<Duty> conflictIn(const Task& task, const Encoding& encoding) {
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
    if (io::wordLength(text.substr(0, length)) != 0) word += text.substr(0, length);
    text.remove_prefix(length);
  }
  return word;
}

void nameVariables(const Task& task, Encoding& encoding) {
  std::map<std::string, int> uses;
  for (Variable variable = 0; variable < encoding.formula.variableCount(); ++variable) {
    std::string name = "taken";
    if (variable < encoding.dutyOf.size()) {
      const Duty& duty = task.duties[encoding.dutyOf[variable]];
      const Slots slots = task.slotsFor(duty);
      name = asWord(task.school.teachers[duty.teacher]) + '_' +
             asWord(task.school.cohorts[duty.cohort]) + '_' +
             (slots == 0 ? "never" : asWord(slotName(firstOf(slots))));
    }
    const int use = ++uses[name];
    encoding.formula.setName(variable, use == 1 ? name : name + '_' + std::to_string(use));
  }
}

}  // namespace

bool isTwoSat(const Task& task) {
  return std::ranges::all_of(
      task.duties, [&](const Duty& duty) { return std::popcount(task.slotsFor(duty)) <= 2; });
}

Attempt solveByTwoSat(const Task& task) {
  const Encoding encoding = encode(task);
  const Result result = solve(encoding.formula, {.maxRefutationSteps = 0});
  if (!result.satisfiable()) return {{}, conflictIn(task, encoding)};
  Timetable timetable;
  for (Variable variable = 0; variable < encoding.dutyOf.size(); ++variable) {
    const Duty& duty = task.duties[encoding.dutyOf[variable]];
    const Slots slots = task.slotsFor(duty);
    timetable.push_back(
        {duty.teacher, duty.cohort,
         result.model()[Literal::positive(variable)] ? firstOf(slots) : lastOf(slots)});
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
  Encoding encoding = encode(task);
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
