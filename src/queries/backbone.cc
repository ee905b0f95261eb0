// A literal is in the backbone when no model makes it false. So start from any model, and ask the
// solver for the opposite of each of its values. An answer costs as much as the values that must
// change since the last one, so the order of the questions decides the time. A sieve answers many
// of them beforehand, and lifting answers those that would all fail at the same conflict.
#include "core/renumber.h"
#include "core/search.h"
#include "queries/lifting.h"
#include "queries/look_ahead.h"
#include "queries/sieve.h"
#include "twosat/queries.h"
#include "twosat/solver.h"

namespace twosat {
namespace {

using detail::LiteralSet;

constexpr Variable kNone = ~Variable{0};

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

// Depth-first, from the start of the topological order. With a → b, making b false makes a false,
// and that was the question before.
std::vector<Literal> inOrderOfAsking(LiteralSet waiting, const ImplicationGraph& graph,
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
  detail::Array<Variable> of;  // by the formula's variable
  Formula formula;             // its variable q says that the component of question q is false
};

Questions numberQuestions(const std::vector<Literal>& order, const Components& components) {
  Questions questions{detail::Array<Variable>(components.variableCount(), kNone), {}};
  Variable count = 0;
  for (const Literal literal : order) {
    if (questions.of[literal.variable()] != kNone) continue;
    for (const Literal member : components.members(components.of(literal)))
      questions.of[member.variable()] = count;
    ++count;
  }
  questions.formula.growTo(count);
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
std::vector<Variable> nearTheConflict(const Refutation& refutation) {
  const std::vector<Implication>& path = refutation.toNegation;
  const std::size_t count = std::min(path.size(), Lifting::kMostPivots);
  std::vector<Variable> variables;
  for (const Implication& step : std::span(path).subspan((path.size() - count) / 2, count))
    variables.push_back(step.to.variable());
  return variables;
}

// A question that fails leaves the solver's model as it was, so the next may repeat its search.
// Lifting runs whenever such searches have taken as many steps as its pass will, which at worst
// doubles their steps. Its first run also builds a graph and finds the components.
std::vector<bool> failingQuestions(Formula formula) {
  constexpr std::size_t kShortSearch = 1000;  // Such searches add up to linear time anyway.
  std::vector<bool> fails(formula.variableCount());
  const std::size_t costOfLifting = formula.variableCount() + formula.clauseCount();
  Solver solver(std::move(formula));
  std::optional<Lifting> lifting;
  std::size_t wasted = 0;
  for (Variable question = 0; question < fails.size(); ++question) {
    if (fails[question] || solver.solve({Literal::positive(question)})) continue;
    fails[question] = true;
    if (solver.work() > kShortSearch) wasted += solver.work();
    if (wasted <= costOfLifting) continue;
    wasted = 0;
    if (!lifting) lifting.emplace(solver.formula());
    // The model in which all are false shows that only positive literals can fail.
    for (const Literal failed : lifting->failedLiterals(nearTheConflict(solver.refutation())))
      fails[failed.variable()] = true;
  }
  return fails;
}

std::optional<std::vector<Literal>> backboneOfAll(const Formula& formula) {
  const ImplicationGraph graph(formula);
  const Components components = findComponents(graph);
  const std::optional<Assignment> model = assignFrom(components);
  if (!model) return std::nullopt;

  const std::vector<Literal> order = inOrderOfAsking(
      withAllThatImply(sieve(graph, components, *model), graph, *model), graph, components);
  Questions questions = numberQuestions(order, components);
  addClauses(questions, order, graph, *model);
  const std::vector<bool> isForced = failingQuestions(std::move(questions.formula));

  std::vector<Literal> byVariable;
  for (Variable variable = 0; variable < formula.variableCount(); ++variable) {
    if (questions.of[variable] != kNone && isForced[questions.of[variable]])
      byVariable.push_back(model->trueLiteral(variable));
  }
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
