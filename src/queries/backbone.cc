// A literal is in the backbone when no model makes it false. So start from any model, and ask the
// solver for the opposite of each of its values. An answer costs as much as the values that must
// change since the last one, so the order of the questions decides the time.
#include "core/search.h"
#include "twosat/queries.h"
#include "twosat/solver.h"

namespace twosat {
namespace {

// The model's literals in depth-first order, from the start of the topological order. With a → b,
// making b false makes a false, and that was the question before.
std::vector<Literal> inOrderOfAsking(const Formula& formula, const Assignment& model) {
  const ImplicationGraph graph(formula);
  const Components components = findComponents(graph);
  std::vector<Literal> order;
  detail::LiteralSet entered(formula.variableCount());
  std::vector<Visit> path;
  const auto enter = [&](Literal literal) {
    if (entered.contains(literal)) return;
    entered.insert(literal);
    order.push_back(literal);
    path.push_back({literal});
  };
  for (const Component component : components.topologicalOrder()) {
    if (const Literal root = components.members(component).front(); model[root]) enter(root);
    while (!path.empty()) {
      const std::optional<Literal> next = path.back().nextSuccessor(graph);
      next ? enter(*next) : path.pop_back();
    }
  }
  return order;
}

}  // namespace

std::optional<std::vector<Literal>> backbone(const Formula& formula) {
  Solver solver(formula);
  if (!solver.solve()) return std::nullopt;
  detail::LiteralSet forced(formula.variableCount());
  for (const Literal literal : inOrderOfAsking(formula, solver.model())) {
    if (!solver.solve({~literal})) forced.insert(literal);
  }
  std::vector<Literal> byVariable;
  forced.forEach([&](Literal literal) { byVariable.push_back(literal); });
  return byVariable;
}

}  // namespace twosat
