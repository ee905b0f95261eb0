#include "tools/explain/lesson.h"

#include <sstream>

#include "base/strings.h"
#include "io/quotes.h"
#include "text/unicode.h"
#include "tools/explain/stages.h"
#include "twosat/write.h"

namespace twosat::explain {

std::string Lesson::name(Literal literal) const {
  return (literal.isNegative() ? "¬" : "") +
         withLeftToRightMark(io::spelled(formula.name(literal.variable())));
}

std::string Lesson::name(Clause clause) const {
  if (clause.isEmpty()) return "()";
  return '(' + name(clause.first) + (clause.isUnit() ? "" : " ∨ " + name(clause.second)) + ')';
}

std::string Lesson::describeClause(std::size_t position) const {
  const std::size_t line = formula.lineOf(position);
  return name(formula.clauses()[position]) + (line == 0 ? "" : " on line " + std::to_string(line));
}

std::string Lesson::names(std::span<const Literal> literals) const {
  constexpr std::size_t kShownAtEachEnd = 6;
  std::string text;
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (i == kShownAtEachEnd && literals.size() > 3 * kShownAtEachEnd) {
      i = literals.size() - kShownAtEachEnd;
      text += ", (" + std::to_string(i - kShownAtEachEnd) + " more)";
    }
    text += (i == 0 ? "" : ", ") + name(literals[i]);
  }
  return text;
}

std::string Lesson::stageFile(int part) const {
  std::ostringstream text;
  if (part == 1) writeGraph(text, graph);
  if (part == 2) writeComponents(text, components);
  if (part == 3) writeAssignment(text, assignment);
  return text.str();
}

Lesson recordLesson(const Formula& formula, Algorithm algorithm, SizeLimit limit) {
  auto [subject, note] = fitToLimit(formula, limit);
  ImplicationGraph graph(subject);
  Lesson lesson{
      std::move(subject), std::move(note), algorithm, std::move(graph), Components(0), {}, {}};

  recordGraphStage(lesson);
  if (algorithm == Algorithm::kTarjan) {
    recordTarjan(lesson);
  } else if (algorithm == Algorithm::kKosaraju) {
    recordKosaraju(lesson);
  } else if (algorithm == Algorithm::kGabow) {
    recordGabow(lesson);
  } else {
    throw std::invalid_argument("lessons exist for tarjan, kosaraju and gabow");
  }
  recordAssignmentStage(lesson);
  return lesson;
}

}  // namespace twosat::explain
