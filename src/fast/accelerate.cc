#include "fast/accelerate.h"

#include <deque>

#include "core/edges.h"
#include "core/renumber.h"
#include "fast/bucketed_edges.h"
#include "fast/large_components.h"

namespace twosat::fast {
namespace {

// A reduction counts only if it removes a quarter of the clauses, which keeps the total linear.
std::optional<Reduction> reduce(Problem& problem) {
  for (const auto attempt : {peelPureLiterals, contractChains, probeLiterals}) {
    std::optional<Reduction> reduction = attempt(problem);
    if (reduction && 4 * reduction->clauses.size() < 3 * problem.formula().clauseCount())
      return reduction;
  }
  return std::nullopt;
}

struct Level {
  Variable variablesBefore;
  Renumbered rest;
  std::function<void(Assignment&)> extend;

  Verdict lift(const Verdict& verdict) const {
    if (const auto* variable = std::get_if<Variable>(&verdict)) return rest.original[*variable];
    Assignment model = rest.toOriginal(std::get<Assignment>(verdict), variablesBefore);
    extend(model);
    return model;
  }
};

}  // namespace

const ImplicationGraph& Problem::graph() {
  if (!graph_) {
    graph_ = ImplicationGraph(isLarge() ? bucketedEdges(*formula_, tuning_)
                                        : withoutRepeats(edgesBySource(*formula_)));
  }
  return *graph_;
}

void makeAllTrue(const detail::LiteralSet& literals, Assignment& model) {
  literals.forEach([&](Literal literal) { model.makeTrue(literal); });
}

Verdict reduceThenTarjan(Problem& problem) {
  std::deque<Level> levels;
  std::optional<Problem> reduced;
  Problem* current = &problem;
  while (current->isLarge()) {
    std::optional<Reduction> reduction = reduce(*current);
    if (!reduction) break;
    const Variable variables = current->formula().variableCount();
    levels.push_back(
        {variables, renumber(reduction->clauses, variables), std::move(reduction->extend)});
    current = &reduced.emplace(levels.back().rest.formula, problem.tuning());
  }

  Verdict verdict =
      verdictOf(current->isLarge() ? largeComponents(current->graph(), problem.tuning())
                                   : tarjan(current->graph()));
  for (; !levels.empty(); levels.pop_back()) verdict = levels.back().lift(verdict);
  return verdict;
}

}  // namespace twosat::fast
