#include "check/definitions.h"

#include <algorithm>
#include <array>

namespace twosat::check {

Graph implicationGraph(const Formula& formula) {
  return graphOf(formula, [](Literal a, Literal b) {
    return std::array{Edge{~a, b}, Edge{~b, a}};
  });
}

// Part 1

bool haveSameEdges(const Graph& written, const Graph& graph) {
  return edgesNotIn(written, graph).empty() && edgesNotIn(graph, written).empty();
}

std::vector<Edge> edgesNotIn(const Graph& other, const Graph& graph) {
  std::vector<Edge> edges;
  detail::LiteralSet known(graph.variableCount());  // successors of `from`
  for (const Literal from : graph.literals()) {
    if (std::ranges::equal(graph.successors(from), other.successors(from))) continue;
    for (const Literal to : other.successors(from)) known.insert(to);
    for (const Literal to : graph.successors(from)) {
      if (!known.contains(to)) edges.push_back({from, to});
      known.insert(to);
    }
    for (const Literal to : other.successors(from)) known.erase(to);
    for (const Literal to : graph.successors(from)) known.erase(to);
  }
  return edges;
}

// Part 2

// Whether the first literal of each line reaches all its other literals without leaving the line,
// found by breadth-first search. With `backwards`, whether they all reach the first. That needs no
// second graph, because b → a is an edge exactly when ¬a → ¬b is.
static bool firstLiteralsReachTheirLines(const ComponentLines& lines, const Graph& graph,
                                         bool backwards) {
  detail::LiteralSet seen(graph.variableCount());
  detail::Array<Literal> queue;
  queue.reserve(lines.literals.size());
  std::size_t alone = 0;
  for (std::uint32_t line = 1; line <= lines.count(); ++line) {
    if (lines[line].size() == 1) {
      ++alone;
    } else {
      seen.insert(queue.emplace_back(lines[line].front()));
    }
  }
  for (std::size_t i = 0; i < queue.size(); ++i) {
    const std::uint32_t line = lines.lineOf[queue[i]];
    for (const Literal successor : graph.successors(backwards ? ~queue[i] : queue[i])) {
      const Literal next = backwards ? ~successor : successor;
      if (seen.contains(next) || lines.lineOf[next] != line) continue;
      seen.insert(next);
      queue.push_back(next);
    }
  }
  return alone + queue.size() == lines.literals.size();
}

// A cycle needs both an edge to a later line and an edge to an earlier one. Tarjan's algorithm
// writes its lines in an order that has only one of these kinds.
static bool linesAreInOrder(const ComponentLines& lines, const Graph& graph) {
  bool toLater = false;
  bool toEarlier = false;
  for (const Literal from : graph.literals()) {
    for (const Literal to : graph.successors(from)) {
      toLater |= lines.lineOf[to] > lines.lineOf[from];
      toEarlier |= lines.lineOf[to] < lines.lineOf[from];
    }
  }
  return !toLater || !toEarlier;
}

// Kahn's algorithm, for any order: remove lines that no edge from another line enters. A cycle is
// never removed.
static bool linesFormNoCycle(const ComponentLines& lines, const Graph& graph) {
  detail::Array<std::uint32_t> edgesInto(lines.count() + 1, 0);
  for (const Literal from : graph.literals()) {
    for (const Literal to : graph.successors(from)) {
      if (lines.lineOf[to] != lines.lineOf[from]) ++edgesInto[lines.lineOf[to]];
    }
  }
  detail::Array<std::uint32_t> removed;
  for (std::uint32_t line = 1; line <= lines.count(); ++line) {
    if (edgesInto[line] == 0) removed.push_back(line);
  }
  for (std::size_t i = 0; i < removed.size(); ++i) {
    for (const Literal from : lines[removed[i]]) {
      for (const Literal to : graph.successors(from)) {
        const std::uint32_t line = lines.lineOf[to];
        if (line != removed[i] && --edgesInto[line] == 0) removed.push_back(line);
      }
    }
  }
  return removed.size() == lines.count();
}

bool areComponents(const ComponentLines& lines, const Graph& graph) {
  return lines.literals.size() == 2 * std::size_t{graph.variableCount()} &&
         firstLiteralsReachTheirLines(lines, graph, false) &&
         firstLiteralsReachTheirLines(lines, graph, true) &&
         (linesAreInOrder(lines, graph) || linesFormNoCycle(lines, graph));
}

// Part 3

bool isTrue(Clause clause, const Values& values) {
  const auto holds = [&](Literal literal) {
    return values[literal.variable()] != literal.isNegative();
  };
  return !clause.isEmpty() && (holds(clause.first) || holds(clause.second));
}

bool satisfies(const Values& values, const Formula& formula) {
  return values.size() == formula.variableCount() &&
         std::ranges::all_of(formula.clauses(),
                             [&](Clause clause) { return isTrue(clause, values); });
}

std::optional<Variable> findContradiction(const detail::LiteralMap<std::uint32_t>& componentOf,
                                          Variable variableCount) {
  for (Variable variable = 0; variable < variableCount; ++variable) {
    const Literal x = Literal::positive(variable);
    if (componentOf[x] == componentOf[~x]) return variable;
  }
  return std::nullopt;
}

}  // namespace twosat::check
