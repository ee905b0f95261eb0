// A breadth-first search from x can stop as soon as it has reached some y and also ¬y: the path to
// ¬y, mirrored, leads from y to ¬x. Meeting in the middle like this visits about √n literals of a
// random formula instead of most of them.
#include "core/refute.h"

#include <algorithm>

namespace twosat {
namespace {

class ConflictSearch {
 public:
  ConflictSearch(Variable variableCount, Literal start) : isReached_(variableCount) {
    reach(start, 0);
  }

  // The literals from the start to its negation, or none.
  std::vector<Literal> run(const ImplicationGraph& graph, PathOptions options) {
    std::uint32_t nextPreferred = 0;
    std::size_t depth = 0;
    for (std::uint32_t next = 0, levelEnd = 1; next < tree_.size(); ++next) {
      while (options.preferred != nullptr && nextPreferred < tree_.size()) {
        if (expand(*options.preferred, nextPreferred++)) return path();
      }
      if (next == levelEnd) {
        levelEnd = static_cast<std::uint32_t>(tree_.size());
        if (++depth > options.maxSteps / 2) break;
      }
      if (expand(graph, next)) return path();
    }
    return {};
  }

 private:
  struct Node {
    Literal literal;
    std::uint32_t parent;
  };

  void reach(Literal literal, std::uint32_t parent) {
    isReached_.insert(literal);
    tree_.push_back({literal, parent});
  }

  // Returns true at a conflict, with y as the last node.
  bool expand(const ImplicationGraph& graph, std::uint32_t node) {
    for (const Literal next : graph.successors(tree_[node].literal)) {
      if (isReached_.contains(next)) continue;
      reach(next, node);
      if (isReached_.contains(~next)) return true;
    }
    return false;
  }

  std::vector<Literal> path() const {
    std::vector<Literal> literals;
    for (std::size_t node = tree_.size() - 1; node != 0; node = tree_[node].parent) {
      literals.push_back(tree_[node].literal);
    }
    literals.push_back(tree_[0].literal);
    std::ranges::reverse(literals);

    std::size_t node = std::ranges::find(tree_, ~literals.back(), &Node::literal) - tree_.begin();
    while (node != 0) {
      node = tree_[node].parent;
      literals.push_back(~tree_[node].literal);
    }
    return literals;
  }

  detail::LiteralSet isReached_;
  detail::Array<Node> tree_;  // also the queue
};

// Ties each step to the first clause that gives it. No literal is on the path twice.
std::vector<Implication> withClauses(const Formula& formula, const std::vector<Literal>& path) {
  std::vector<Implication> steps;
  detail::LiteralSet onPath(formula.variableCount());
  for (const Literal literal : path) onPath.insertBothSigns(literal);
  detail::LiteralSet lacksClause(formula.variableCount());
  detail::Array<std::uint32_t> stepFrom(2 * std::size_t{formula.variableCount()});
  for (std::uint32_t i = 0; i + 1 < path.size(); ++i) {
    steps.push_back({path[i], path[i + 1]});
    lacksClause.insert(path[i]);
    stepFrom[path[i].index()] = i;
  }
  const std::span<const Clause> clauses = formula.clauses();
  for (std::size_t position = 0, left = steps.size(); left > 0 && position < clauses.size();
       ++position) {
    if (clauses[position].isEmpty() || !onPath.contains(clauses[position].first)) continue;
    forEachImplication(clauses[position], [&](Literal from, Literal to) {
      if (!lacksClause.contains(from)) return;
      Implication& step = steps[stepFrom[from.index()]];
      if (step.to != to) return;
      step.clause = position;
      step.line = formula.lineOf(position);
      lacksClause.erase(from);
      --left;
    });
  }
  return steps;
}

std::vector<Literal> literalsToNegation(const ImplicationGraph& graph, Literal start,
                                        PathOptions options) {
  std::vector<Literal> path = ConflictSearch(graph.variableCount(), start).run(graph, options);
  if (!path.empty() && path.size() - 1 > options.maxSteps) path.clear();
  return path;
}

}  // namespace

std::vector<Implication> pathToNegation(const Formula& formula, const ImplicationGraph& graph,
                                        Literal start, PathOptions options) {
  return withClauses(formula, literalsToNegation(graph, start, options));
}

Refutation refute(const Formula& formula, const ImplicationGraph& graph, Variable variable,
                  std::size_t maxSteps) {
  Refutation refutation;
  refutation.variable = variable;
  const Literal x = Literal::positive(variable);
  const std::vector<Literal> there = literalsToNegation(graph, x, {maxSteps});
  if (there.empty()) return refutation;
  const std::vector<Literal> back = literalsToNegation(graph, ~x, {maxSteps - (there.size() - 1)});
  if (back.empty()) return refutation;
  refutation.toNegation = withClauses(formula, there);
  refutation.fromNegation = withClauses(formula, back);
  return refutation;
}

void markAssumptions(Refutation& refutation, std::size_t firstAssumption) {
  for (auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (Implication& step : *path) step.assumed = step.clause >= firstAssumption;
  }
}

}  // namespace twosat
