// Each stage has a textbook version in core/, and one in fast/ that takes over on large input. To
// learn the algorithms, follow the first return of each function and ignore the second.
#include "plain_or_fast.h"

#include "base/thresholds.h"
#include "core/edges.h"
#include "fast/bucketed_edges.h"
#include "fast/large_components.h"

namespace twosat {

// Stage 1. The textbook: core/edges.cc.
static detail::Rows<Literal> edgesOf(const Formula& formula, Tuning tuning) {
  if (formula.clauseCount() < thresholdsOf(tuning).clausesForAccelerators)
    return withoutRepeats(edgesBySource(formula));
  return fast::distinctEdges(formula, tuning);
}

ImplicationGraph::ImplicationGraph(const Formula& formula, Tuning tuning)
    : rows_(edgesOf(formula, tuning)) {}

// Stage 2. The textbook: core/tarjan.h.
Components findComponents(const ImplicationGraph& graph, Tuning tuning) {
  if (graph.edgeCount() / 2 < thresholdsOf(tuning).clausesForAccelerators) return tarjan(graph);
  return fast::largeComponents(graph, tuning);
}

// Stages 2 and 3 at once, when only the answer is wanted. The textbook: core/assignment.cc.
Verdict decideByTarjan(fast::Problem& problem) {
  if (problem.tuning().isPlain()) return verdictOf(tarjan(problem.graph()));
  return fast::reduceThenTarjan(problem);
}

}  // namespace twosat
