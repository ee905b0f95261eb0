// A formula too large to follow may still have a contradiction that is small enough.
#include <set>

#include "base/strings.h"
#include "core/renumber.h"
#include "tools/explain/stages.h"

namespace twosat::explain {
namespace {

// The clauses of a refutation, with their names and lines.
Formula excerpt(const Formula& formula, const Refutation& refutation) {
  Formula part;
  if (refutation.emptyClause) {
    part.addClause(Clause::empty(), formula.lineOf(*refutation.emptyClause));
    return part;
  }
  std::set<std::size_t> positions;
  for (const auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (const Implication& step : *path) positions.insert(step.clause);
  }
  std::vector<Clause> clauses;
  clauses.reserve(positions.size());
  for (const std::size_t position : positions) clauses.push_back(formula.clauses()[position]);

  const Renumbered small = renumber(clauses, formula.variableCount());
  for (const Variable variable : small.original) part.addVariable(formula.name(variable));
  for (const std::size_t position : positions) {
    part.addClause(small.formula.clauses()[part.clauseCount()], formula.lineOf(position));
  }
  return part;
}

std::string sizeOf(const Formula& formula) {
  return SizeLimit{formula.variableCount(), formula.clauseCount()}.describe();
}

}  // namespace

std::string SizeLimit::describe() const {
  return counted(variables, "variable") + " and " + counted(clauses, "clause");
}

Excerpt fitToLimit(const Formula& formula, SizeLimit limit) {
  if (limit.admits(formula)) return {formula, ""};
  const std::string size = sizeOf(formula);
  const Result result = solve(formula, {.maxRefutationSteps = 4 * limit.clauses});
  if (result.unsatisfiable() && result.refutation().isComplete()) {
    if (Formula part = excerpt(formula, result.refutation()); limit.admits(part)) {
      return {
          part,
          "The formula has " + size +
              ", too many to follow. This shows only its contradiction: " + sizeOf(part) +
              ". The stage files are those of this excerpt, with its variables numbered from 1."};
    }
  }
  throw TooLargeToDraw(
      "the formula has " + size + ", which is too many to follow: the limit for a picture is " +
      kPictureLimit.describe() + ", and for the narration " + kNarrationLimit.describe());
}

}  // namespace twosat::explain
