// Says why part 2 is wrong, by comparing its lines with the components that the checker finds.
#include <utility>

#include "check/faults.h"

namespace twosat::check {
namespace {

void reportMissing(const ComponentLines& lines, Variable variableCount, PartVerdict& verdict) {
  for (const Literal literal : AllLiterals(variableCount)) {
    if (lines.lineOf[literal] != 0) continue;
    verdict.addFault("literals are missing", [&] {
      return number(literal) + " is on no line: every literal is in a component, if only by itself";
    });
    verdict.marks.addMisplaced(literal, "no line", variableCount);
  }
}

// One fault for each line that mixes components, and one for each further line that a component is
// on.
void reportMergedAndSplit(const WrittenComponents& written, Reference& reference,
                          PartVerdict& verdict) {
  const auto& componentOf = reference.components();
  const ComponentLines& lines = written.lines;
  std::vector<std::optional<Literal>> lastOfComponent(2 * std::size_t{reference.variableCount()} +
                                                      1);
  std::uint32_t lastMixedLine = 0;
  for (const Literal literal : lines.literals) {
    const std::uint32_t line = lines.lineOf[literal];
    const Literal first = lines[line].front();
    if (componentOf[literal] != componentOf[first] && std::exchange(lastMixedLine, line) != line) {
      verdict.addFault("components are merged", [&] {
        const bool reaches = !reference.graph().path(first, literal).empty();
        const Literal from = reaches ? literal : first;
        const Literal to = reaches ? first : literal;
        return number(from) + " and " + number(to) + " share line " +
               written.lineNumberOf(literal) + ", but there is no path from " + number(from) +
               " to " + number(to);
      });
    }
    const std::optional<Literal> other =
        std::exchange(lastOfComponent[componentOf[literal]], literal);
    if (!other || lines.lineOf[*other] == line) continue;
    verdict.addFault("components are split", [&] {
      return "lines " + written.lineNumberOf(*other) + " and " + written.lineNumberOf(literal) +
             " are one component: " + reference.describeCycle(*other, literal);
    });
  }
}

void markWrongLines(const WrittenComponents& written, Reference& reference, Marks& marks) {
  const auto& componentOf = reference.components();
  const auto& lineOf = written.lines.lineOf;
  for (const Literal literal : written.lines.literals) {
    for (const Literal other : AllLiterals(reference.variableCount())) {
      if ((lineOf[other] == lineOf[literal]) == (componentOf[other] == componentOf[literal]))
        continue;
      marks.addMisplaced(literal, "line " + written.lineNumberOf(literal),
                         reference.variableCount());
      break;
    }
  }
}

}  // namespace

void explainComponents(const WrittenComponents& written, Reference& reference,
                       PartVerdict& verdict) {
  reportMissing(written.lines, reference.variableCount(), verdict);
  reportMergedAndSplit(written, reference, verdict);
  if (reference.getsMarks()) markWrongLines(written, reference, verdict.marks);
}

}  // namespace twosat::check
