#include "check/reference.h"

#include <utility>

namespace twosat::check {
namespace {

// All literals, in the order in which a depth-first search finishes them.
detail::Array<Literal> finishingOrder(const Graph& graph, Variable variableCount) {
  struct Visit {
    Literal literal;
    std::span<const Literal> untried;
  };
  detail::Array<Literal> order;
  detail::Array<Visit> open;
  detail::LiteralSet seen(variableCount);
  const auto visit = [&](Literal literal) {
    if (seen.contains(literal)) return;
    seen.insert(literal);
    open.push_back({literal, graph.successors(literal)});
  };

  for (const Literal root : AllLiterals(variableCount)) {
    for (visit(root); !open.empty();) {
      std::span<const Literal>& untried = open.back().untried;
      if (untried.empty()) {
        order.push_back(open.back().literal);
        open.pop_back();
      } else {
        visit(std::exchange(untried, untried.subspan(1)).front());
      }
    }
  }
  return order;
}

}  // namespace

// Kosaraju's algorithm. The literal that finishes last is reached by its own component alone. Take
// that component away and repeat.
const detail::LiteralMap<std::uint32_t>& Reference::components() {
  if (components_) return *components_;
  const detail::Array<Literal> order = finishingOrder(graph_, variableCount());
  auto& componentOf = components_.emplace(variableCount(), 0);
  std::uint32_t count = 0;
  detail::Array<Literal> found;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    if (componentOf[*root] != 0) continue;
    componentOf[*root] = ++count;
    found.assign(1, *root);
    for (std::size_t i = 0; i < found.size(); ++i) {
      // The edges into a are the contrapositives of those out of ¬a.
      for (const Literal negated : graph_.successors(~found[i])) {
        if (componentOf[~negated] != 0) continue;
        componentOf[~negated] = count;
        found.push_back(~negated);
      }
    }
  }
  return componentOf;
}

std::optional<Variable> Reference::contradiction() {
  if (!knowsComponents_) learnComponents(components());
  return contradiction_;
}

void Reference::learnComponents(const detail::LiteralMap<std::uint32_t>& componentOf) {
  knowsComponents_ = true;
  contradiction_ = findContradiction(componentOf, variableCount());
}

std::string Reference::describeClause(std::size_t position) const {
  const std::size_t line = formula_.lineOf(position);
  return "the clause " + toString(Formula(), formula_.clauses()[position]) +
         (line == 0 ? "" : " on line " + std::to_string(line));
}

std::string Reference::describeCycle(Literal a, Literal b) {
  constexpr std::size_t kShownAtEachEnd = 4;
  std::string text = number(a);
  for (const std::vector<Literal>& path : {graph_.path(a, b), graph_.path(b, a)}) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      if (i == kShownAtEachEnd && path.size() > 3 * kShownAtEachEnd) {
        i = path.size() - kShownAtEachEnd;
        text += " -> (" + std::to_string(i - kShownAtEachEnd) + " more)";
      }
      text += " -> " + number(path[i]);
    }
  }
  return text;
}

}  // namespace twosat::check
