#include "check/reference.h"

#include <array>
#include <utility>

namespace twosat::check {
namespace {

// All literals, in the order in which a depth-first search finishes them.
detail::Array<Literal> finishingOrder(const EdgeLists& edges, Variable variableCount) {
  struct Open {
    Literal literal;
    std::span<const Literal> untried;
  };
  detail::Array<Literal> order;
  detail::Array<Open> open;
  detail::LiteralSet seen(variableCount);
  const auto visit = [&](Literal literal) {
    if (seen.contains(literal)) return;
    seen.insert(literal);
    open.push_back({literal, edges.from(literal)});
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

const EdgeLists& Reference::edges() {
  const std::lock_guard lock(building_);
  if (!edges_)
    edges_ = EdgeLists::of(formula_, [](Literal a, Literal b) {
      return std::array<Edge, 2>{{{~a, b}, {~b, a}}};
    });
  return *edges_;
}

// The literal that finishes last is reached by its own class alone. Take that class away and
// repeat.
const detail::LiteralMap<std::uint32_t>& Reference::classes() {
  if (classes_) return *classes_;
  const EdgeLists& graph = edges();
  const detail::Array<Literal> order = finishingOrder(graph, variableCount());
  auto& classOf = classes_.emplace(variableCount(), 0);
  std::uint32_t count = 0;
  detail::Array<Literal> found;
  for (auto root = order.rbegin(); root != order.rend(); ++root) {
    if (classOf[*root] != 0) continue;
    classOf[*root] = ++count;
    found.assign(1, *root);
    for (std::size_t i = 0; i < found.size(); ++i) {
      // The edges into a are the contrapositives of those out of ¬a.
      for (const Literal negated : graph.from(~found[i])) {
        if (classOf[~negated] != 0) continue;
        classOf[~negated] = count;
        found.push_back(~negated);
      }
    }
  }
  return classOf;
}

std::optional<Variable> Reference::contradiction() {
  if (!knowsComponents_) learnComponents(classes());
  return contradiction_;
}

void Reference::learnComponents(const detail::LiteralMap<std::uint32_t>& componentOf) {
  knowsComponents_ = true;
  for (Variable variable = 0; variable < variableCount() && !contradiction_; ++variable) {
    const Literal x = Literal::positive(variable);
    if (componentOf[x] == componentOf[~x]) contradiction_ = variable;
  }
}

std::string Reference::describeClause(std::size_t position) const {
  const std::size_t line = formula_.lineOf(position);
  return "the clause " + toString(Formula(), formula_.clauses()[position]) +
         (line == 0 ? "" : " on line " + std::to_string(line));
}

std::string Reference::describeCycle(Literal a, Literal b) {
  constexpr std::size_t kShownAtEachEnd = 4;
  std::string text = number(a);
  for (const std::vector<Literal>& path : {edges().path(a, b), edges().path(b, a)}) {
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
