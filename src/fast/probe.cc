// In a dense formula one literal implies most others. If the search from such a pivot meets no
// conflict, all it reached can be true, and little is left. If x and ¬x both meet one, the formula
// is unsatisfiable.
#include "fast/accelerate.h"
#include "fast/breadth_first.h"

namespace twosat::fast {
namespace {

constexpr Variable kPivotEvery = 32;

// Every clause that touches a set variable is satisfied.
detail::Array<Clause> openClauses(const ImplicationGraph& graph, const detail::LiteralSet& isTrue) {
  detail::Array<Clause> clauses;
  for (Variable variable = 0; variable < graph.variableCount(); ++variable) {
    const Literal x = Literal::positive(variable);
    if (isTrue.containsEitherSign(x)) continue;
    for (const Literal from : {x, ~x}) {
      for (const Literal to : graph.successors(from)) {
        if (~from <= to && !isTrue.contains(to)) clauses.push_back({~from, to});
      }
    }
  }
  return clauses;
}

}  // namespace

std::optional<Reduction> probePivots(Problem& problem) {
  const ImplicationGraph& graph = problem.graph();
  const Variable n = graph.variableCount();
  Closure isTrue(graph, detail::LiteralSet(n));
  std::size_t wasted = 0;
  const auto tryToMakeTrue = [&](Literal literal) {
    const std::size_t before = isTrue.added().size();
    if (isTrue.add(literal, AtConflict::kStop)) return true;
    for (const Literal reached : isTrue.added().subspan(before))
      wasted += 1 + graph.successors(reached).size();
    isTrue.shrinkTo(before);
    return false;
  };

  // Go on until most variables are set, or failures have cost a pass over the graph.
  for (Variable first = 0;
       first < n && wasted <= graph.edgeCount() && isTrue.added().size() < n - n / 4;
       first += kPivotEvery) {
    if (isTrue.set().containsEitherSign(Literal::positive(first))) continue;
    const std::optional<Literal> x = pivotNear(graph, first, isTrue.set());
    if (!x || tryToMakeTrue(*x) || tryToMakeTrue(~*x)) continue;
    return Reduction{{{*x, *x}, {~*x, ~*x}}, {}};  // no model, so nothing to extend
  }
  if (8 * isTrue.added().size() < n) return std::nullopt;
  return Reduction{openClauses(graph, isTrue.set()),
                   [set = isTrue.set()](Assignment& model) { makeAllTrue(set, model); }};
}

}  // namespace twosat::fast
