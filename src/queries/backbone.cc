// A literal is in the backbone when no model makes it false. So start from the literals of any
// model, and let a sieve drop most of those that another model lacks. Two methods can settle the
// rest: lifting, whose cost is known in advance, and asking the solver, which is usually cheaper if
// lifting would need many passes.
#include "core/renumber.h"
#include "queries/asking.h"
#include "queries/lifting.h"
#include "queries/look_ahead.h"
#include "queries/sieve.h"
#include "twosat/queries.h"

namespace twosat {
namespace {

using detail::LiteralSet;

// Whether a true literal can turn false depends only on the true literals that imply it.
LiteralSet withAllThatImply(std::vector<Literal> queue, const ImplicationGraph& graph,
                            const Assignment& model) {
  LiteralSet found(graph.variableCount());
  for (const Literal literal : queue) found.insert(literal);
  for (std::size_t place = 0; place < queue.size(); ++place) {
    lookAhead(graph, queue, place);
    for (const Literal other : graph.successors(~queue[place])) {
      if (found.contains(~other) || model[other]) continue;
      found.insert(~other);
      queue.push_back(~other);
    }
  }
  return found;
}

// The solver gets about as much time as lifting would take.
LiteralSet forcedAmong(const LiteralSet& candidates, const Formula& formula,
                       const ImplicationGraph& graph, const Components& components,
                       const Assignment& model) {
  constexpr std::size_t kPassesToSetUpTheSolver = 4;
  constexpr std::size_t kClausesOfAPassForOneOfTheSolver = 4;
  const std::vector<Variable> pivots = frustratedVariables(graph, candidates);
  const std::size_t passes = (pivots.size() + kPivotsInAPass - 1) / kPivotsInAPass;
  if (passes > kPassesToSetUpTheSolver) {
    const std::size_t budget = passes * formula.clauseCount() / kClausesOfAPassForOneOfTheSolver;
    if (auto forced = forcedByAsking(graph, components, model, candidates, budget))
      return *std::move(forced);
  }
  return forcedByLifting(graph, components, candidates, pivots);
}

std::optional<std::vector<Literal>> backboneOfAll(const Formula& formula) {
  const ImplicationGraph graph(formula);
  const Components components = findComponents(graph);
  const std::optional<Assignment> model = assignFrom(components);
  if (!model) return std::nullopt;

  const LiteralSet candidates = withAllThatImply(sieve(graph, components, *model), graph, *model);
  std::vector<Literal> byVariable;
  forcedAmong(candidates, formula, graph, components, *model).forEach([&](Literal literal) {
    byVariable.push_back(literal);
  });
  return byVariable;
}

}  // namespace

std::optional<std::vector<Literal>> backbone(const Formula& formula) {
  if (formula.emptyClause()) return std::nullopt;
  if (!isMostlyUnused(formula)) return backboneOfAll(formula);
  const Renumbered used = renumber(formula.clauses(), formula.variableCount());
  std::optional<std::vector<Literal>> forced = backboneOfAll(used.formula);
  if (!forced) return forced;
  for (Literal& literal : *forced) literal = used.toOriginal(literal);
  return forced;
}

}  // namespace twosat
