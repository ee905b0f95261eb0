// Stage 1: each clause and its implications.
#include <set>

#include "base/strings.h"
#include "tools/explain/stages.h"

namespace twosat::explain {
namespace {

std::string meaningOf(const Lesson& lesson, Clause clause) {
  if (clause.isEmpty())
    return "has no literal that could make it true. It adds no edge, but it decides stage 3.";
  const auto [a, b] = clause;
  const std::string first = lesson.name(Edge{~a, b});
  if (clause.isUnit()) {
    return "says that " + lesson.name(a) + " must be true. The edge " + first +
           " enforces that: assuming " + lesson.name(~a) + " leads straight to its opposite.";
  }
  const std::string both = first + " and " + lesson.name(Edge{~b, a}) + '.';
  if (a == ~b) return "is always true. Its edges are harmless loops: " + both;
  return "needs a true literal. If " + lesson.name(a) + " is false, then " + lesson.name(b) +
         " must be true, and if " + lesson.name(b) + " is false, then " + lesson.name(a) +
         " must be true. Add " + both;
}

constexpr Topic kEdges = {"The edges of a clause",
                          "(a ∨ b) gives ¬a → b and ¬b → a, and (a) gives ¬a → a."};

}  // namespace

void recordGraphStage(Lesson& lesson) {
  const Formula& formula = lesson.formula;
  lesson.steps.push_back(
      {1, "start",
       "The problem, called 2-SAT: give each variable the value true or false, so that every "
       "clause is true, or show that this cannot be done. A literal is a variable x or its "
       "negation ¬x. A clause (a ∨ b) is true if at least one of its literals is true."});
  lesson.steps.push_back(
      {1, "start",
       "The plan has three stages: draw what each literal implies as a graph, find the groups of "
       "literals that imply each other, and read the answer off those groups."});
  lesson.steps.push_back(
      {1, "start",
       "Draw a vertex for each of the " + std::to_string(2 * formula.variableCount()) +
           " literals. An edge a → b will say: if a is true, then b must be true."});

  std::set<std::pair<Literal, Literal>> drawn;
  for (std::size_t position = 0; position < formula.clauseCount(); ++position) {
    const Clause clause = formula.clauses()[position];
    Step step{1, "clause",
              "The clause " + lesson.describeClause(position) + ' ' + meaningOf(lesson, clause)};
    step.clause = position;
    if (!clause.isEmpty()) step.literals = {~clause.first, ~clause.second};
    bool repeats = false;
    forEachImplication(clause, [&](Literal from, Literal to) {
      step.edges.push_back({from, to});
      repeats = !drawn.emplace(from, to).second;
    });
    if (repeats) {
      step.text += " An earlier clause said the same, and each edge is listed only once.";
    } else if (!clause.isEmpty() && clause.first != ~clause.second) {
      step.question = {kEdges, "Draw the edges that the clause " + lesson.name(clause) + " adds.",
                       Question::DrawEdges{step.edges}};
    }
    lesson.steps.push_back(std::move(step));
  }
  lesson.steps.push_back({1, "write",
                          "The graph is its own mirror image: with each edge a → b it has ¬b → ¬a. "
                          "So a path from a to b always has a twin from ¬b to ¬a."});
  lesson.steps.push_back({1, "write",
                          "The graph has " + counted(lesson.graph.edgeCount(), "edge") +
                              ". Part 1 lists each literal, followed by its successors. It writes "
                              "a variable as its number, and a negation with a minus sign."});
}

}  // namespace twosat::explain
