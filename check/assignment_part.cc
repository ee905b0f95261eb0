// Part 3 is right when its n values satisfy every clause, or when it is -1 and no values do.
#include <algorithm>

#include "base/text.h"
#include "check/parts.h"

namespace twosat::check {
namespace {

using Values = std::vector<bool>;

struct Written {
  Values values;
  bool minusOne = false;
};

Written readValues(StageReader& file, PartVerdict& verdict) {
  Written written;
  while (file.nextLine()) {
    while (const auto value = file.nextNumber()) {
      if (value.value == -1 && written.values.empty()) {
        written.minusOne = true;
      } else if (value.value != 0 && value.value != 1) {
        verdict.addFault("values other than 0 and 1", [&] {
          return "value " + std::to_string(written.values.size() + 1) + " is " + quote(value.text) +
                 ": write 1 for true and 0 for false, with spaces between";
        });
      }
      written.values.push_back(value.value == 1);
    }
  }
  if (written.minusOne && written.values.size() > 1 && verdict.ok()) {
    verdict.addFault("values other than 0 and 1", [] {
      return "value 1 is '-1': write 0 for false; -1 stands alone and says that no assignment "
             "exists";
    });
  }
  return written;
}

bool holds(Clause clause, const Values& values) {
  const auto isTrue = [&](Literal literal) {
    return values[literal.variable()] != literal.isNegative();
  };
  // A sum has no branch to guess wrong.
  return !clause.isEmpty() && int{isTrue(clause.first)} + int{isTrue(clause.second)} > 0;
}

bool isUnsatisfiable(Reference& reference) {
  return reference.formula().emptyClause() || reference.contradiction();
}

std::string whyUnsatisfiable(Reference& reference) {
  if (const std::optional<std::size_t> empty = reference.formula().emptyClause()) {
    return reference.describeClause(*empty) + " is empty";
  }
  const Literal x = Literal::positive(reference.contradiction().value());
  return reference.describeCycle(x, ~x);
}

std::string describeModel(Reference& reference) {
  constexpr Variable kValuesShown = 60;
  const auto& classOf = reference.classes();
  std::string text;
  for (Variable variable = 0; variable < std::min(reference.variableCount(), kValuesShown);
       ++variable) {
    const Literal x = Literal::positive(variable);
    text += classOf[x] > classOf[~x] ? " 1" : " 0";
  }
  if (reference.variableCount() > kValuesShown) {
    text +=
        " ... (`twosat solve` prints all " + std::to_string(reference.variableCount()) + " values)";
  }
  return text.empty() ? " an empty line, since there are no variables" : text;
}

std::string whyFalse(const Reference& reference, std::size_t position) {
  const Clause clause = reference.formula().clauses()[position];
  const auto value = [](Literal literal) {
    return 'x' + std::to_string(literal.variable() + 1) + (literal.isNegative() ? " = 1" : " = 0");
  };
  return reference.describeClause(position) + " is false: " + value(clause.first) +
         (clause.isUnit() ? "" : " and " + value(clause.second));
}

bool works(const Formula& formula, const Values& values) {
  return std::ranges::all_of(formula.clauses(),
                             [&](Clause clause) { return holds(clause, values); });
}

// At most how likely values drawn at random are to work: counted, or bounded by clauses that share
// no variable.
double chanceOfWorking(const Formula& formula) {
  const Variable n = formula.variableCount();
  Values values(n);
  if (n <= 12 && formula.clauseCount() <= 1000) {
    double models = 0;
    for (unsigned bits = 0; bits < 1U << n; ++bits) {
      for (Variable variable = 0; variable < n; ++variable)
        values[variable] = (bits >> variable & 1) != 0;
      models += works(formula, values) ? 1 : 0;
    }
    return models / (1U << n);
  }
  double chance = 1;
  Values& used = values;
  for (const auto [a, b] : formula.clauses()) {
    if (a == ~b || used[a.variable()] || used[b.variable()]) continue;
    used[a.variable()] = used[b.variable()] = true;
    chance *= 0.75;
  }
  return chance;
}

// Only a variable of the first false clause could mend everything.
bool oneValueIsToBlame(const Formula& formula, Values values) {
  const Clause broken = *std::ranges::find_if(
      formula.clauses(), [&](Clause clause) { return !holds(clause, values); });
  for (const Literal literal : {broken.first, broken.second}) {
    values[literal.variable()].flip();
    if (works(formula, values)) return true;
    values[literal.variable()].flip();
  }
  return false;
}

// That the opposite values work says little if an earlier part is wrong, if all values are the
// same, if just one is wrong, or if many assignments work.
void nameMistake(const Reference& reference, const Values& values, PartVerdict& verdict) {
  const Formula& formula = reference.formula();
  Values opposite = values;
  opposite.flip();
  const bool allTheSame = std::ranges::count(values, values[0]) == std::ssize(values);
  if (!reference.earlierPartsAreRight || allTheSame || !works(formula, opposite) ||
      oneValueIsToBlame(formula, values))
    return;

  const double chance = chanceOfWorking(formula);
  const bool backwards = works(formula, {values.rbegin(), values.rend()});
  const std::string rule =
      "x is true when its component comes later in topological order than that of -x, and Tarjan's "
      "algorithm completes the later component first";
  if (chance <= 0.01 && !backwards) {
    verdict.mistake = "every value is inverted";
    verdict.advice = "the opposite values work. " + rule;
  } else if (chance <= 0.2 && values.size() >= 4) {
    verdict.advice =
        std::string("the opposite values work") + (backwards ? ", and so do yours backwards" : "") +
        ". One formula cannot show whether that is chance or they are inverted; `twosat debug` can";
  }
}

void checkValues(Reference& reference, const Values& values, PartVerdict& verdict) {
  const std::span<const Clause> clauses = reference.formula().clauses();
  const bool rightCount = values.size() == reference.variableCount();
  if (rightCount && works(reference.formula(), values)) return;

  if (isUnsatisfiable(reference)) {
    verdict.addFault("a contradiction was missed", [&] {
      return "no assignment exists, so the answer is -1: " + whyUnsatisfiable(reference);
    });
    verdict.marks.wrongOutcome = true;
    if (reference.getsMarks()) verdict.marks.missedContradiction = reference.contradiction();
    if (values == Values{true} && !rightCount) {
      verdict.mistake = "1 written for unsatisfiable";
      verdict.advice = "the answer is -1, with a minus sign, which some copies of the handout lose";
    }
    return;
  }
  if (!rightCount) {
    return verdict.addFault("wrong number of values", [&] {
      return "you wrote " + counted(values.size(), "value") + ", but the formula has " +
             counted(reference.variableCount(), "variable");
    });
  }
  for (std::size_t position = 0; position < clauses.size(); ++position) {
    if (holds(clauses[position], values)) continue;
    verdict.addFault("clauses are false", [&] { return whyFalse(reference, position); });
    if (reference.getsMarks()) verdict.marks.falseClauses.push_back(position);
  }
  nameMistake(reference, values, verdict);
}

}  // namespace

void judgeAssignment(Reference& reference, StageReader& file, PartVerdict& verdict) {
  const Written written = readValues(file, verdict);
  if (!verdict.ok()) return;
  if (!written.minusOne) return checkValues(reference, written.values, verdict);
  if (isUnsatisfiable(reference)) return;
  verdict.marks.wrongOutcome = true;
  verdict.addFault("-1 written for a satisfiable formula", [&] {
    return "you wrote -1, but this assignment works:" + describeModel(reference);
  });
}

}  // namespace twosat::check
