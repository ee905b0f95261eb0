// A formula too large to follow may still have a contradiction that is small enough.
#include <set>

#include "base/text.h"
#include "core/renumber.h"
#include "tools/explain/stages.h"

namespace twosat::explain {
namespace {

bool fits(const Formula& formula, SizeLimit limit) {
  return formula.variableCount() <= limit.variables && formula.clauseCount() <= limit.clauses;
}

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

std::string sizeOf(std::size_t variables, std::size_t clauses) {
  return counted(variables, "variable") + " and " + counted(clauses, "clause");
}

}  // namespace

Subject fitToLimit(const Formula& formula, SizeLimit limit) {
  if (fits(formula, limit)) return {formula, ""};
  const std::string size = sizeOf(formula.variableCount(), formula.clauseCount());
  const Result result = solve(formula, {.maxRefutationSteps = 4 * limit.clauses});
  if (result.unsatisfiable() && result.refutation().isComplete()) {
    if (Formula part = excerpt(formula, result.refutation()); fits(part, limit)) {
      return {
          part,
          "The formula has " + size + ", too many to follow. This shows only its contradiction: " +
              sizeOf(part.variableCount(), part.clauseCount()) +
              ". The stage files are those of this excerpt, with its variables numbered from 1."};
    }
  }
  throw TooLarge("the formula has " + size + ", too many to follow: pictures take up to " +
                 sizeOf(kPictureLimit.variables, kPictureLimit.clauses) + ", the narration up to " +
                 sizeOf(kNarrationLimit.variables, kNarrationLimit.clauses));
}

}  // namespace twosat::explain
