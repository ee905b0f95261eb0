// An answer costs as much as the values that must change since the last one, so the order of the
// questions decides the time.
#include "queries/asking.h"

#include <algorithm>

#include "core/search.h"
#include "queries/lifting.h"
#include "queries/look_ahead.h"
#include "twosat/solver.h"

namespace twosat {
namespace {

constexpr Variable kNone = ~Variable{0};

// Depth-first, from the start of the topological order. With a → b, making b false makes a false,
// and that was the question before.
std::vector<Literal> inOrderOfAsking(detail::LiteralSet waiting, const ImplicationGraph& graph,
                                     const Components& components) {
  std::vector<Literal> order;
  std::vector<Visit> path;
  const auto enter = [&](Literal literal) {
    if (!waiting.contains(literal)) return;
    waiting.erase(literal);
    order.push_back(literal);
    path.push_back({literal});
  };
  for (const Component component : components.topologicalOrder()) {
    for (enter(components.members(component).front()); !path.empty();) {
      const std::optional<Literal> next = path.back().nextSuccessor(graph);
      next ? enter(*next) : path.pop_back();
    }
  }
  return order;
}

// One question for each component, numbered in the order of asking.
struct Questions {
  detail::Array<Variable> of;   // by the formula's variable
  std::vector<Variable> about;  // by question: one variable of its component
  Formula formula;              // its variable q says that the component of question q is false
};

Questions numberQuestions(const std::vector<Literal>& order, const Components& components) {
  Questions questions{detail::Array<Variable>(components.variableCount(), kNone), {}, {}};
  for (const Literal literal : order) {
    if (questions.of[literal.variable()] != kNone) continue;
    for (const Literal member : components.members(components.of(literal)))
      questions.of[member.variable()] = questions.about.size();
    questions.about.push_back(literal.variable());
  }
  questions.formula.growTo(questions.about.size());
  return questions;
}

// The clauses between the literals that are asked about.
void addClauses(Questions& questions, const std::vector<Literal>& order,
                const ImplicationGraph& graph, const Assignment& model) {
  for (std::size_t place = 0; place < order.size(); ++place) {
    lookAhead(graph, order, place, questions.of);
    const Literal stays = Literal::negative(questions.of[order[place].variable()]);
    for (const Literal other : graph.successors(~order[place])) {
      if (questions.of[other.variable()] == kNone) continue;
      const Literal otherFlips = Literal::positive(questions.of[other.variable()]);
      // A clause of two true literals comes up at both.
      if (model[other] && ~otherFlips <= stays) questions.formula.addClause(stays, ~otherFlips);
      if (!model[other] && otherFlips != ~stays) questions.formula.addClause(stays, otherFlips);
    }
  }
}

// The variables around the middle of the path from x to ¬x, where its two halves conflict.
std::vector<Variable> nearTheConflict(const Refutation& refutation, const Questions& questions) {
  const std::vector<Implication>& path = refutation.toNegation;
  const std::size_t count = std::min(path.size(), kPivotsInAPass);
  std::vector<Variable> variables;
  for (const Implication& step : std::span(path).subspan((path.size() - count) / 2, count))
    variables.push_back(questions.about[step.to.variable()]);
  return variables;
}

}  // namespace

// A question that fails leaves the solver's model as it was, so the next may repeat its search.
// Whenever such searches have taken as many steps as a pass of lifting will, that pass settles all
// the questions that would fail at the last conflict.
std::optional<detail::LiteralSet> forcedByAsking(const ImplicationGraph& graph,
                                                 const Components& components,
                                                 const Assignment& model,
                                                 const detail::LiteralSet& candidates,
                                                 std::size_t budget) {
  constexpr std::size_t kShortSearch = 1000;  // Such searches add up to linear time anyway.
  const std::vector<Literal> order = inOrderOfAsking(candidates, graph, components);
  Questions questions = numberQuestions(order, components);
  addClauses(questions, order, graph, model);
  const std::size_t costOfLifting = graph.variableCount() + graph.edgeCount() / 2;

  std::vector<bool> fails(questions.about.size());
  Solver solver(std::move(questions.formula));
  std::size_t work = 0;
  std::size_t wasted = 0;
  for (Variable question = 0; question < fails.size(); ++question) {
    if (fails[question]) continue;
    fails[question] = !solver.solve({Literal::positive(question)});
    work += solver.work();
    if (work > budget) return std::nullopt;
    if (fails[question] && solver.work() > kShortSearch) wasted += solver.work();
    if (wasted <= costOfLifting) continue;
    wasted = 0;
    forcedByLifting(graph, components, candidates, nearTheConflict(solver.refutation(), questions))
        .forEach([&](Literal literal) { fails[questions.of[literal.variable()]] = true; });
  }

  detail::LiteralSet forced(graph.variableCount());
  for (const Literal literal : order) {
    if (fails[questions.of[literal.variable()]]) forced.insert(literal);
  }
  return forced;
}

}  // namespace twosat
