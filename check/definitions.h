// When each part is right. These functions decide the score. The rest of this folder reads the
// files and explains what is wrong with them. Each function takes linear time, and none is
// recursive.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "check/graph.h"

namespace twosat::check {

// The clause (a ∨ b) gives the edges ¬a → b and ¬b → a.
Graph implicationGraph(const Formula& formula);

// Part 1 is right when it has the same set of edges as the implication graph.
bool haveSameEdges(const Graph& written, const Graph& graph);
// The edges of `graph` that `other` does not have, each once.
std::vector<Edge> edgesNotIn(const Graph& other, const Graph& graph);

// The lines of part 2 that have literals, numbered from 1.
struct ComponentLines {
  explicit ComponentLines(Variable variableCount) : lineOf(variableCount, 0) {}

  std::uint32_t count() const { return static_cast<std::uint32_t>(ends.size() - 1); }
  std::span<const Literal> operator[](std::uint32_t line) const {
    return {literals.data() + ends[line - 1], literals.data() + ends[line]};
  }

  detail::Array<Literal> literals;           // line after line, each literal at most once
  detail::Array<std::uint32_t> ends = {0};   // where each line ends in `literals`
  detail::LiteralMap<std::uint32_t> lineOf;  // 0 for a literal that is on no line
};

// Part 2 is right when every literal is on a line, each line is strongly connected, and the lines
// form no cycle. Then no two lines could be joined, so they are the strongly connected components.
bool areComponents(const ComponentLines& lines, const Graph& graph);

// Part 3 is right when it has a value for each variable, and these make every clause true ...
using Values = std::vector<bool>;
bool isTrue(Clause clause, const Values& values);
bool satisfies(const Values& values, const Formula& formula);

// ... or when it is -1, and some x and ¬x reach each other, or the formula has the empty clause.
std::optional<Variable> findContradiction(const detail::LiteralMap<std::uint32_t>& componentOf,
                                          Variable variableCount);

}  // namespace twosat::check
