// Says why part 3 is wrong.
#include <algorithm>

#include "base/strings.h"
#include "check/faults.h"

namespace twosat::check {
namespace {

std::string whyUnsatisfiable(Reference& reference) {
  if (const std::optional<std::size_t> empty = reference.formula().emptyClause()) {
    return reference.describeClause(*empty) + " is empty";
  }
  const Literal x = Literal::positive(reference.contradiction().value());
  return reference.describeCycle(x, ~x);
}

std::string describeModel(Reference& reference) {
  constexpr Variable kValuesShown = 60;
  const auto& componentOf = reference.components();
  std::string text;
  for (Variable variable = 0; variable < std::min(reference.variableCount(), kValuesShown);
       ++variable) {
    const Literal x = Literal::positive(variable);
    text += componentOf[x] > componentOf[~x] ? " 1" : " 0";
  }
  if (reference.variableCount() > kValuesShown) {
    text += " ... (" + std::to_string(reference.variableCount()) + " values in all)";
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
      models += satisfies(values, formula) ? 1 : 0;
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
      formula.clauses(), [&](Clause clause) { return !isTrue(clause, values); });
  for (const Literal literal : {broken.first, broken.second}) {
    values[literal.variable()].flip();
    if (satisfies(values, formula)) return true;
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
  if (!reference.earlierPartsAreRight || allTheSame || !satisfies(opposite, formula) ||
      oneValueIsToBlame(formula, values))
    return;

  const double chance = chanceOfWorking(formula);
  const bool backwards = satisfies({values.rbegin(), values.rend()}, formula);
  const std::string rule =
      "x is true when its component comes later in topological order than that of -x. Tarjan's "
      "algorithm completes the later component first, and Kosaraju's the earlier one";
  if (chance <= 0.01 && !backwards) {
    verdict.mistake = "every value is inverted";
    verdict.advice = "the opposite values work. " + rule;
  } else if (chance <= 0.2 && values.size() >= 4) {
    verdict.advice = std::string("the opposite values work") +
                     (backwards ? ", and so do yours backwards" : "") +
                     ". One formula cannot show whether that is chance or they are inverted";
  }
}

void explainValues(Reference& reference, const Values& values, PartVerdict& verdict) {
  const std::span<const Clause> clauses = reference.formula().clauses();
  const bool rightCount = values.size() == reference.variableCount();
  if (reference.isUnsatisfiable()) {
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
    if (isTrue(clauses[position], values)) continue;
    verdict.addFault("clauses are false", [&] { return whyFalse(reference, position); });
    if (reference.getsMarks()) verdict.marks.falseClauses.push_back(position);
  }
  nameMistake(reference, values, verdict);
}

}  // namespace

void explainAssignment(const WrittenAssignment& written, Reference& reference,
                       PartVerdict& verdict) {
  if (!written.minusOne) return explainValues(reference, written.values, verdict);
  verdict.marks.wrongOutcome = true;
  verdict.addFault("-1 written for a satisfiable formula", [&] {
    return "you wrote -1, but this assignment works:" + describeModel(reference);
  });
}

}  // namespace twosat::check
