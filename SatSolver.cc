#include "SatSolver.h"

#include "support/files.h"
#include "twosat/assignment.h"
#include "twosat/read.h"
#include "twosat/write.h"

SatSolver::SatSolver(const std::string& inputPath) {
  console_.startIfLarge(inputPath);
  console_.status("reading the formula");
  twosat::Reading reading = twosat::readFile(inputPath);
  console_.warn(reading.warnings);
  formula_ = std::move(reading.formula);
}

// See src/core/edges.cc.
void SatSolver::buildImplicationGraph(std::ostream& out) {
  console_.status("stage 1 of 3: implication graph");
  components_.reset();
  graph_ = twosat::ImplicationGraph(formula_);
  // Stage 2 needs only the graph. On a large one it starts now, while this file is written.
  const bool large = formula_.clauseCount() >= twosat::Tuning().threshold;
  components_ =
      std::async(large ? std::launch::async | std::launch::deferred : std::launch::deferred,
                 [this] { return twosat::findComponents(*graph_); });
  twosat::writeGraph(out, *graph_);
}

// See src/core/tarjan.h.
void SatSolver::findComponents(std::ostream& out) {
  console_.status("stage 2 of 3: components");
  twosat::writeComponents(out, components_.value().get());
}

// See src/core/assignment.cc.
void SatSolver::findAssignment(std::ostream& out) {
  console_.status("stage 3 of 3: assignment");
  // The empty clause is always false, but it has no edge, so the components cannot show it.
  twosat::writeAssignment(
      out, formula_.emptyClause() ? std::nullopt : twosat::assignFrom(components_.value().get()));
}

void SatSolver::Part1(const std::string& fileName) {
  twosat::support::writeFile(fileName, [&](std::ostream& out) { buildImplicationGraph(out); });
}

void SatSolver::Part2(const std::string& fileName) {
  twosat::support::writeFile(fileName, [&](std::ostream& out) { findComponents(out); });
}

void SatSolver::Part3(const std::string& fileName) {
  twosat::support::writeFile(fileName, [&](std::ostream& out) { findAssignment(out); });
}
