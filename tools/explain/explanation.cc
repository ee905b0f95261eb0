#include "tools/explain/explanation.h"

#include <algorithm>
#include <cstdlib>

#include "io/number_scanner.h"

namespace twosat::explain {
namespace {

// An extra edge has no step of its own. A clause on the same variables is where it was most likely
// meant to be another.
bool settlesAnEdge(const Step& step, const check::Marks& marks) {
  return std::ranges::any_of(step.edges, [&](Edge added) {
    const auto same = [&](check::Edge edge) {
      return edge.from == added.from && edge.to == added.to;
    };
    const auto alike = [&](check::Edge edge) {
      return edge.from.variable() == added.from.variable() &&
             edge.to.variable() == added.to.variable();
    };
    return std::ranges::any_of(marks.missingEdges, same) ||
           std::ranges::any_of(marks.extraEdges, alike);
  });
}

bool isAbout(const Step& step, Literal literal) {
  return std::ranges::count(step.literals, literal) != 0;
}

bool settlesAComponent(const Step& step, const check::Marks& marks) {
  return step.line == "component" && std::ranges::any_of(marks.misplaced, [&](const auto& each) {
           return isAbout(step, each.literal);
         });
}

// A literal becomes true in the step that makes its negation false.
bool settlesAClause(const Step& step, const check::Marks& marks, const Formula& formula) {
  return step.line == "false" && std::ranges::any_of(marks.falseClauses, [&](std::size_t position) {
           const Clause clause = formula.clauses()[position];
           return isAbout(step, ~clause.first) || isAbout(step, ~clause.second);
         });
}

// A line of part 1 is about the edges of its first literal. Part 3 is right or wrong as a whole.
bool holdsAFault(const std::string& line, int part, const check::Marks& marks, Variable variables) {
  using Extras = io::NumberScanner::Extras;
  io::NumberScanner scanner(line, part == 1 ? Extras::kBracketsAndArrows : Extras::kBrackets);
  for (bool isFirst = true; const io::NumberScanner::Token token = scanner.next();
       isFirst = false) {
    if (part == 3 || token.value == 0 || std::abs(token.value) > variables) return true;
    const Literal literal = Literal::fromDimacs(token.value);
    const auto startsHere = [&](check::Edge edge) { return isFirst && edge.from == literal; };
    if (std::ranges::any_of(marks.missingEdges, startsHere) ||
        std::ranges::any_of(marks.extraEdges, startsHere) ||
        std::ranges::any_of(marks.misplaced,
                            [&](const auto& each) { return each.literal == literal; }))
      return true;
  }
  return false;
}

}  // namespace

const check::Marks* Explanation::marks(int part) const {
  if (!report || !lesson || !lesson->note.empty() || report->parts.at(part - 1).ok())
    return nullptr;
  return &report->parts.at(part - 1).marks;
}

std::vector<std::size_t> Explanation::faultyLines(int part) const {
  const check::Marks* const faults = marks(part);
  std::vector<std::size_t> lines;
  for (std::size_t i = 0; faults != nullptr && i < faults->lines.size(); ++i) {
    if (holdsAFault(faults->lines[i], part, *faults, lesson->formula.variableCount()))
      lines.push_back(i + 1);
  }
  return lines;
}

std::optional<std::size_t> Explanation::settlingStep(int part) const {
  const check::Marks* const faults = marks(part);
  if (faults == nullptr) return std::nullopt;
  const auto firstStep = [&](auto test) -> std::optional<std::size_t> {
    for (std::size_t i = 0; i < lesson->steps.size(); ++i) {
      if (lesson->steps[i].stage == part && test(lesson->steps[i])) return i;
    }
    return std::nullopt;
  };
  if (part == 1) {
    if (faults->missingEdges.empty() && faults->extraEdges.empty()) return std::nullopt;
    const auto adding = firstStep([&](const Step& step) { return settlesAnEdge(step, *faults); });
    return adding ? adding : firstStep([](const Step& step) { return step.line == "write"; });
  }
  if (part == 2)
    return firstStep([&](const Step& step) { return settlesAComponent(step, *faults); });
  if (faults->wrongOutcome) return firstStep([](const Step& step) { return step.line != "start"; });
  return firstStep(
      [&](const Step& step) { return settlesAClause(step, *faults, lesson->formula); });
}

Explanation explanationOf(const Formula& formula, std::string stem, Algorithm algorithm,
                          SizeLimit limit, std::optional<check::Report> report) {
  Explanation explanation{std::move(stem), {}, "", std::move(report)};
  try {
    explanation.lesson = recordLesson(formula, algorithm, limit);
    explanation.note = explanation.lesson->note;
  } catch (const TooLargeToDraw& error) {
    explanation.note = error.what();
  }
  return explanation;
}

}  // namespace twosat::explain
