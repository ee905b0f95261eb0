#include "handover/huge_formula.h"

#include <utility>

#include "base/thresholds.h"
#include "twosat/assignment.h"
#include "twosat/read.h"
#include "twosat/write.h"

namespace twosat {

Formula readWithProgress(const std::string& inputPath) {
  support::Console console;
  console.startIfLarge(inputPath);
  console.status("reading the formula");
  Reading reading = readFile(inputPath);
  console.warn(reading.warnings);
  return std::move(reading.formula);
}

bool isHuge(const Formula& formula) {
  return formula.variableCount() >= Thresholds::kSmallestForHandOver ||
         formula.clauseCount() >= Thresholds::kSmallestForHandOver;
}

HugeFormula::HugeFormula(Formula formula) : formula_(std::move(formula)) { console_.start(); }

void HugeFormula::writeGraph(std::ostream& out) {
  console_.status("stage 1 of 3: implication graph");
  components_.reset();
  graph_ = ImplicationGraph(formula_);
  // Stage 2 needs only the graph, so it starts now, while this file is written.
  components_ = std::async(std::launch::async | std::launch::deferred,
                           [this] { return findComponents(*graph_); });
  twosat::writeGraph(out, *graph_);
}

void HugeFormula::writeComponents(std::ostream& out) {
  console_.status("stage 2 of 3: components");
  twosat::writeComponents(out, components_.value().get());
}

void HugeFormula::writeAssignment(std::ostream& out) {
  console_.status("stage 3 of 3: assignment");
  // The empty clause is always false, but it has no edge, so the components cannot show it.
  twosat::writeAssignment(
      out, formula_.emptyClause() ? std::nullopt : assignFrom(components_.value().get()));
}

}  // namespace twosat
