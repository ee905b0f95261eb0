// Models of what goes wrong in reading the formula and writing its graph.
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

std::vector<std::pair<NamedMistake, GraphModel>> graphModels() {
  const std::string rule = " The clause (a b) gives -a -> b and -b -> a.";
  const std::string range =
      " Each literal from -n to n needs its line: check the bounds of the loop that writes them.";
  const NamedMistake halved{"contrapositives are left out",
                            "each clause gives only one edge." + rule};
  const NamedMistake atAnEnd{"the lines at an end are left out",
                             "the line of n, of -n or of both is left out." + range};
  std::vector<std::pair<NamedMistake, GraphModel>> all = {
      {{"the last clause is dropped",
        "the last clause is not used. Check where the loop over the clauses, or the reading, "
        "ends."},
       [](const TestInput& formula) {
         return edgesOf(std::span(formula.lines).first(formula.lines.size() - 1));
       }},
      {{"the first clause is dropped",
        "the first clause is not used. Check where the loop over the clauses starts, and what "
        "happens to the rest of the header's line."},
       [](const TestInput& formula) { return edgesOf(std::span(formula.lines).subspan(1)); }},
      {halved, withRule([](int a, int b) {
         return Edges{{-a, b}};
       })},
      {halved, withRule([](int a, int b) {
         return Edges{{-b, a}};
       })},
      {{"every edge is reversed", "each edge points the other way." + rule},
       withRule([](int a, int b) {
         return Edges{{b, -a}, {a, -b}};
       })},
      {{"sources are not negated", "a clause gives a -> b and b -> a." + rule},
       withRule([](int a, int b) {
         return Edges{{a, b}, {b, a}};
       })},
      {{"targets are negated", "a clause gives -a -> -b and -b -> -a." + rule},
       withRule([](int a, int b) {
         return Edges{{-a, -b}, {-b, -a}};
       })},
      {{"the converse in place of the contrapositive",
        "a clause gives -a -> b and b -> -a." + rule},
       withRule([](int a, int b) {
         return Edges{{-a, b}, {b, -a}};
       })},
      {{"the lines of negative literals are left out",
        "only positive literals get a line." + range},
       withoutLinesOf([](int l, int) { return l < 0; })},
      {{"the lines of positive literals are left out",
        "only negative literals get a line." + range},
       withoutLinesOf([](int l, int) { return l > 0; })},
      {atAnEnd, withoutLinesOf([](int l, int n) { return l == n; })},
      {atAnEnd, withoutLinesOf([](int l, int n) { return l == -n; })},
      {atAnEnd, withoutLinesOf([](int l, int n) { return std::abs(l) == n; })}};
  const LiteralToIndex literal = [](int l, int) { return l; };
  for (const LiteralToIndex index : usualIndexings()) {
    for (const GraphModel& model :
         {encoded(index, index), encoded(index, literal), encoded(literal, index)})
      all.emplace_back(indicesPrinted(), model);
  }
  return all;
}

}  // namespace

std::vector<NamedMistake> graphMistakes(std::span<const WrittenFiles> samples) {
  std::vector<NamedMistake> fits;
  for (const auto& entry : graphModels()) {
    const auto predicts = [&](const WrittenFiles& sample) {
      Edges written;
      for (const std::vector<int>& line : sample.parts[0]) {
        for (const int to : std::span(line).subspan(1)) written.emplace(line[0], to);
      }
      return written == entry.second(*sample.formula);
    };
    if (std::ranges::all_of(samples, predicts)) fits.push_back(entry.first);
  }
  return fits;
}

}  // namespace twosat::debug
