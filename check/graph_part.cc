// Part 1 is right when its set of edges is the one that the clauses define.
#include <algorithm>

#include "check/parts.h"

namespace twosat::check {
namespace {

using Literals = std::span<const Literal>;

// `scratch` is empty before and after.
bool includes(Literals all, Literals some, detail::LiteralSet& scratch) {
  for (const Literal literal : all) scratch.insert(literal);
  const bool found =
      std::ranges::all_of(some, [&](Literal literal) { return scratch.contains(literal); });
  for (const Literal literal : all) scratch.erase(literal);
  return found;
}

// The edges in the file, or nothing if each literal has a line with just the right ones. Such lines
// are not stored, so a right file needs no memory.
std::optional<EdgeLists> readEdges(StageReader& file, Reference& reference, PartVerdict& verdict) {
  const Variable n = reference.variableCount();
  const EdgeLists& right = reference.edges();
  detail::LiteralSet compared(n);
  detail::LiteralSet hasRightLine(n);
  detail::LiteralSet scratch(n);
  const auto isRight = [&](Literal head, Literals successors) {
    if (compared.contains(head)) return false;  // Once is enough, and keeps the time linear.
    compared.insert(head);
    const Literals wanted = right.from(head);
    return std::ranges::equal(successors, wanted) ||
           (includes(wanted, successors, scratch) && includes(successors, wanted, scratch));
  };

  detail::Array<Edge> edges;
  while (file.nextLine()) {
    if (const Literals line = file.plainLiterals(n);
        !line.empty() && isRight(line[0], line.subspan(1))) {
      hasRightLine.insert(line[0]);
      continue;
    }
    std::optional<Literal> head;
    file.forEachLiteral(n, verdict, [&](Literal literal, std::size_t place) {
      if (place == 0) head = literal;
      if (place == 0 || !head) return;
      if (edges.size() == 4 * kMaxClauses) file.fail("more edges than any formula has");
      edges.push_back({*head, literal});
    });
  }

  bool allRight = edges.empty();
  for (const Literal from : AllLiterals(n))
    allRight &= hasRightLine.contains(from) || right.from(from).empty();
  if (allRight) return std::nullopt;
  hasRightLine.forEach([&](Literal from) {
    for (const Literal to : right.from(from)) edges.push_back({from, to});
  });
  return EdgeLists(n, edges, [](Edge edge) { return std::array{edge}; });
}

// Calls report(edge) once for each edge of `all` that `others` lacks.
template <class Report>
void forEachEdgeNotIn(const EdgeLists& all, const EdgeLists& others, Variable variableCount,
                      Report report) {
  detail::LiteralSet covered(variableCount);
  for (const Literal from : AllLiterals(variableCount)) {
    if (std::ranges::equal(all.from(from), others.from(from))) continue;
    for (const Literal to : others.from(from)) covered.insert(to);
    for (const Literal to : all.from(from)) {
      if (!covered.contains(to)) report(Edge{from, to});
      covered.insert(to);
    }
    for (const Literal to : others.from(from)) covered.erase(to);
    for (const Literal to : all.from(from)) covered.erase(to);
  }
}

std::string describe(Edge edge) { return "edge " + number(edge.from) + " -> " + number(edge.to); }

std::string whyMissing(const Reference& reference, Edge edge) {
  const std::span<const Clause> clauses = reference.formula().clauses();
  const auto source = std::ranges::find_if(clauses, [&](Clause clause) {
    return clause == Clause{~edge.from, edge.to} || clause == Clause{edge.to, ~edge.from};
  });
  return describe(edge) + " is missing: " + reference.describeClause(source - clauses.begin()) +
         " requires it";
}

std::string whyExtra(Edge edge) {
  return describe(edge) + " should not be there: it would need the clause " +
         toString(Formula(), Clause{~edge.from, edge.to}) + ", which the formula does not have";
}

// Whether the written edges are exactly those that `edgesOf` makes of the clauses.
template <class EdgesOf>
bool follows(const Formula& formula, const EdgeLists& written, EdgesOf edgesOf) {
  const EdgeLists predicted = EdgeLists::of(formula, edgesOf);
  bool same = true;
  const auto differs = [&](Edge) { same = false; };
  forEachEdgeNotIn(predicted, written, formula.variableCount(), differs);
  forEachEdgeNotIn(written, predicted, formula.variableCount(), differs);
  return same;
}

// Lost lines, or a lost clause or two, would be the simpler reason for missing edges.
bool lacksMoreThanLines(Reference& reference, const EdgeLists& written) {
  std::size_t missing = 0;
  bool fromAWrittenLine = false;
  forEachEdgeNotIn(reference.edges(), written, reference.variableCount(), [&](Edge edge) {
    ++missing;
    fromAWrittenLine |= !written.from(edge.from).empty();
  });
  return missing >= 3 && fromAWrittenLine;
}

// On a small or symmetric formula, several mistakes give one graph. Then none is named.
void nameMistake(Reference& reference, const EdgeLists& written, PartVerdict& verdict) {
  const auto fits = [&](auto edgesOf) { return follows(reference.formula(), written, edgesOf); };
  using Two = std::array<Edge, 2>;
  const bool reversed = fits([](Literal a, Literal b) { return Two{{{b, ~a}, {a, ~b}}}; });
  const bool plainSources = fits([](Literal a, Literal b) { return Two{{{a, b}, {b, a}}}; });
  const bool negatedTargets = fits([](Literal a, Literal b) { return Two{{{~a, ~b}, {~b, ~a}}}; });
  const bool halved = fits([](Literal a, Literal b) {
                        return std::array{Edge{~a, b}};
                      }) ||
                      fits([](Literal a, Literal b) {
                        return std::array{Edge{~b, a}};
                      });
  constexpr std::size_t kFaultsOfTwoClauses = 8;
  const bool telling =
      verdict.faultCount >= kFaultsOfTwoClauses && !negatedTargets && reversed != plainSources;

  if (halved && lacksMoreThanLines(reference, written)) {
    verdict.mistake = "contrapositives are left out";
    verdict.advice = "the clause (a b) gives two edges, -a -> b and also -b -> a";
  } else if (telling && reversed) {
    verdict.mistake = "every edge is reversed";
    verdict.advice = "the clause (a b) gives -a -> b and -b -> a; you wrote b -> -a and a -> -b";
  } else if (telling) {
    verdict.mistake = "sources are not negated";
    verdict.advice = "the clause (a b) gives -a -> b and -b -> a; you wrote a -> b and b -> a";
  }
}

}  // namespace

void judgeGraph(Reference& reference, StageReader& file, PartVerdict& verdict) {
  const Variable n = reference.variableCount();
  const std::optional<EdgeLists> toCompare = readEdges(file, reference, verdict);
  if (!toCompare) return;
  const EdgeLists& written = *toCompare;
  const bool allLiterals = verdict.ok();
  forEachEdgeNotIn(reference.edges(), written, n, [&](Edge edge) {
    verdict.addFault("edges are missing", [&] { return whyMissing(reference, edge); });
    if (reference.getsMarks()) verdict.marks.missingEdges.push_back(edge);
  });
  forEachEdgeNotIn(written, reference.edges(), n, [&](Edge edge) {
    verdict.addFault("extra edges", [&] { return whyExtra(edge); });
    if (reference.getsMarks()) verdict.marks.extraEdges.push_back(edge);
  });
  if (allLiterals && !verdict.ok()) nameMistake(reference, written, verdict);
}

}  // namespace twosat::check
