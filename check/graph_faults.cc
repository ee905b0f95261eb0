// Says why part 1 is wrong.
#include <algorithm>

#include "check/faults.h"

namespace twosat::check {
namespace {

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

// Lost lines, or a lost clause or two, would be the simpler reason for missing edges.
bool lacksMoreThanLines(Reference& reference, const Graph& written) {
  const std::vector<Edge> missing = edgesNotIn(written, reference.graph());
  return missing.size() >= 3 && std::ranges::any_of(missing, [&](Edge edge) {
           return !written.successors(edge.from).empty();
         });
}

// On a small or symmetric formula, several mistakes give one graph. Then none is named.
void nameMistake(Reference& reference, const Graph& written, PartVerdict& verdict) {
  const auto fits = [&](auto edgesOf) {
    return haveSameEdges(written, graphOf(reference.formula(), edgesOf));
  };
  using EdgePair = std::array<Edge, 2>;
  const bool reversed = fits([](Literal a, Literal b) { return EdgePair{{{b, ~a}, {a, ~b}}}; });
  const bool plainSources = fits([](Literal a, Literal b) { return EdgePair{{{a, b}, {b, a}}}; });
  const bool negatedTargets = fits([](Literal a, Literal b) {
    return EdgePair{{{~a, ~b}, {~b, ~a}}};
  });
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

void explainGraph(const Graph& written, Reference& reference, PartVerdict& verdict) {
  const bool allLiterals = verdict.ok();
  for (const Edge edge : edgesNotIn(written, reference.graph())) {
    verdict.addFault("edges are missing", [&] { return whyMissing(reference, edge); });
    if (reference.getsMarks()) verdict.marks.missingEdges.push_back(edge);
  }
  for (const Edge edge : edgesNotIn(reference.graph(), written)) {
    verdict.addFault("extra edges", [&] { return whyExtra(edge); });
    if (reference.getsMarks()) verdict.marks.extraEdges.push_back(edge);
  }
  if (allLiterals) nameMistake(reference, written, verdict);
}

}  // namespace twosat::check
