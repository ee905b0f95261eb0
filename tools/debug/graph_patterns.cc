// Patterns in part 1. Each is a model that predicts the edges from the formula.
#include <algorithm>
#include <cstdlib>
#include <functional>
#include <set>

#include "tools/debug/patterns.h"

namespace twosat::debug {
namespace {

using Edges = std::set<std::pair<int, int>>;
using GraphModel = std::function<Edges(const TestInput&)>;

Edges rightEdges(int a, int b) { return {{-a, b}, {-b, a}}; }

Edges edgesOf(std::span<const TestInput::Line> lines, Edges (*ofClause)(int, int) = rightEdges) {
  Edges edges;
  for (const TestInput::Line line : lines) edges.merge(ofClause(line.first, line.last()));
  return edges;
}

GraphModel withRule(Edges (*ofClause)(int, int)) {
  return [=](const TestInput& formula) { return edgesOf(formula.lines, ofClause); };
}

GraphModel withoutLinesOf(bool (*lost)(int literal, int n)) {
  return [=](const TestInput& formula) {
    Edges edges = edgesOf(formula.lines);
    std::erase_if(edges, [&](const auto& edge) { return lost(edge.first, formula.variables); });
    return edges;
  };
}

GraphModel encoded(LiteralToIndex source, LiteralToIndex target) {
  return [=](const TestInput& formula) {
    Edges edges;
    for (const auto& [from, to] : edgesOf(formula.lines))
      edges.emplace(source(from, formula.variables), target(to, formula.variables));
    return edges;
  };
}

std::vector<std::pair<Pattern, GraphModel>> graphModels() {
  const PossibleCause wrongEdges{"the edges are added wrongly",
                                 "The clause (a b) gives -a -> b and -b -> a."};
  const PossibleCause wrongSigns{"literals get the wrong sign when they are read or written",
                                 "Follow one literal from the input to part 1."};
  const auto edges = [&](const char* name, const std::string& which) {
    return Pattern{name, "the file has " + which + " for each clause (a b)", {wrongEdges}};
  };
  const auto signs = [&](const char* name, const std::string& which) {
    Pattern pattern = edges(name, which);
    pattern.causes.push_back(wrongSigns);
    return pattern;
  };
  const auto lines = [](const char* name, const std::string& which) {
    return Pattern{name,
                   "the file lacks just the edges that start at " + which,
                   {{"a loop over the literals has the wrong bounds",
                     "Each literal from -n to n needs its line."}}};
  };
  const auto without = [](const char* name, const std::string& which) {
    return Pattern{name,
                   "the file has the graph of the formula without its " + which + " clause",
                   {{"a loop over the clauses has the wrong bounds", "It must take all m of them."},
                    {"a line is read once too often, or once too seldom",
                     "Check what happens to the rest of the header's line."}}};
  };
  const char* const halved = "contrapositives are left out";
  const char* const atAnEnd = "the lines at an end are left out";
  std::vector<std::pair<Pattern, GraphModel>> all = {
      {without("the last clause is dropped", "last"),
       [](const TestInput& formula) {
         return edgesOf(std::span(formula.lines).first(formula.lines.size() - 1));
       }},
      {without("the first clause is dropped", "first"),
       [](const TestInput& formula) { return edgesOf(std::span(formula.lines).subspan(1)); }},
      {edges(halved, "only the edge -a -> b"), withRule([](int a, int b) {
         return Edges{{-a, b}};
       })},
      {edges(halved, "only the edge -b -> a"), withRule([](int a, int b) {
         return Edges{{-b, a}};
       })},
      {signs("every edge is reversed", "the edges b -> -a and a -> -b"), withRule([](int a, int b) {
         return Edges{{b, -a}, {a, -b}};
       })},
      {signs("sources are not negated", "the edges a -> b and b -> a"), withRule([](int a, int b) {
         return Edges{{a, b}, {b, a}};
       })},
      {signs("targets are negated", "the edges -a -> -b and -b -> -a"), withRule([](int a, int b) {
         return Edges{{-a, -b}, {-b, -a}};
       })},
      {edges("the converse in place of the contrapositive", "the edges -a -> b and b -> -a"),
       withRule([](int a, int b) {
         return Edges{{-a, b}, {b, -a}};
       })},
      {lines("the lines of negative literals are left out", "a negative literal"),
       withoutLinesOf([](int l, int) { return l < 0; })},
      {lines("the lines of positive literals are left out", "a positive literal"),
       withoutLinesOf([](int l, int) { return l > 0; })},
      {lines(atAnEnd, "n"), withoutLinesOf([](int l, int n) { return l == n; })},
      {lines(atAnEnd, "-n"), withoutLinesOf([](int l, int n) { return l == -n; })},
      {lines(atAnEnd, "n or -n"), withoutLinesOf([](int l, int n) { return std::abs(l) == n; })}};
  const LiteralToIndex literal = [](int l, int) { return l; };
  for (const LiteralToIndex index : usualIndexings()) {
    for (const GraphModel& model :
         {encoded(index, index), encoded(index, literal), encoded(literal, index)})
      all.emplace_back(indicesPrinted(), model);
  }
  return all;
}

}  // namespace

Pattern graphPattern(std::span<const WrittenFiles> samples) {
  for (const auto& entry : graphModels()) {
    const auto predicts = [&](const WrittenFiles& sample) {
      Edges written;
      for (const std::vector<int>& line : sample.parts[0]) {
        for (const int to : std::span(line).subspan(1)) written.emplace(line[0], to);
      }
      return written == entry.second(*sample.formula);
    };
    if (std::ranges::all_of(samples, predicts)) return entry.first;
  }
  return {};
}

}  // namespace twosat::debug
