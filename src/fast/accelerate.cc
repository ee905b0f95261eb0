#include "fast/accelerate.h"

#include <vector>

#include "core/edges.h"
#include "core/renumber.h"
#include "fast/bucketed_edges.h"
#include "fast/large_components.h"

namespace twosat::fast {
namespace {

// A reduction counts only if it removes a quarter of the clauses, which keeps the total linear.
bool pays(const Reduction& reduction, const Problem& problem) {
  return 4 * reduction.clauses.size() < 3 * problem.formula().clauseCount();
}

// The answer, or a smaller problem.
std::variant<Verdict, Reduction> advance(Problem& problem) {
  for (const auto attempt : {peelPureLiterals, contractChains}) {
    std::optional<Reduction> reduction = attempt(problem);
    if (reduction && pays(*reduction, problem)) return std::move(*reduction);
  }
  std::variant<Verdict, Reduction> probed = probeLiterals(problem);
  if (const auto* rest = std::get_if<Reduction>(&probed); !rest || pays(*rest, problem))
    return probed;
  return verdictOf(problem.needsAccelerators() ? largeComponents(problem.graph(), problem.tuning())
                                               : tarjan(problem.graph()));
}

struct ReductionStep {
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
    graph_ = ImplicationGraph(outgrowsCache() ? bucketedEdges(*formula_, tuning_)
                                              : edgesBySource(*formula_));
  }
  return *graph_;
}

void makeAllTrue(const detail::LiteralSet& literals, Assignment& model) {
  literals.forEach([&](Literal literal) { model.makeTrue(literal); });
}

Verdict reduceThenTarjan(Problem& problem) {
  std::vector<ReductionStep> levels;
  std::variant<Verdict, Reduction> found = advance(problem);
  Variable variables = problem.formula().variableCount();
  while (auto* reduction = std::get_if<Reduction>(&found)) {
    levels.push_back(
        {variables, renumber(reduction->clauses, variables), std::move(reduction->extend)});
    Problem rest(levels.back().rest.formula, problem.tuning());
    variables = rest.formula().variableCount();
    found = advance(rest);
  }
  Verdict verdict = std::get<Verdict>(std::move(found));
  for (; !levels.empty(); levels.pop_back()) verdict = levels.back().lift(verdict);
  return verdict;
}

}  // namespace twosat::fast
