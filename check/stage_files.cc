#include "check/stage_files.h"

#include "base/strings.h"

namespace twosat::check {

Graph readGraph(StageReader& file, const Formula& formula, PartVerdict& verdict) {
  const Variable variableCount = formula.variableCount();
  detail::Array<Edge> edges;
  edges.reserve(2 * formula.clauseCount());
  while (file.nextLine()) {
    std::optional<Literal> from;
    file.forEachLiteral(variableCount, verdict, [&](Literal literal, std::size_t place) {
      if (place == 0) from = literal;
      if (place == 0 || !from) return;
      if (edges.size() == 4 * kMaxClauses) file.fail("more edges than any formula has");
      edges.push_back({*from, literal});
    });
  }
  return Graph(variableCount, [&](auto add) {
    for (const Edge edge : edges) add(edge);
  });
}

WrittenComponents readComponents(StageReader& file, Variable variableCount, PartVerdict& verdict) {
  WrittenComponents written{ComponentLines(variableCount)};
  ComponentLines& lines = written.lines;
  lines.literals.reserve(2 * std::size_t{variableCount});
  lines.ends.reserve(2 * std::size_t{variableCount} + 1);
  written.placesInFile.reserve(2 * std::size_t{variableCount} + 2);
  detail::LiteralSet seen(variableCount);
  while (file.nextLine()) {
    written.placesInFile.push_back(file.line());
    file.forEachLiteral(variableCount, verdict, [&](Literal literal, std::size_t /*place*/) {
      if (seen.contains(literal)) {
        verdict.addFault("literals are repeated", [&] {
          return number(literal) + " is on line " + written.lineNumberOf(literal) +
                 " and again on line " + std::to_string(file.line()) +
                 ": each literal is in exactly one component";
        });
        return verdict.marks.addMisplaced(literal, "twice", variableCount);
      }
      seen.insert(literal);
      lines.literals.push_back(literal);
      lines.lineOf[literal] = lines.count() + 1;
    });
    if (lines.literals.size() == lines.ends.back()) {
      written.placesInFile.pop_back();
    } else {
      lines.ends.push_back(static_cast<std::uint32_t>(lines.literals.size()));
    }
  }
  return written;
}

WrittenAssignment readAssignment(StageReader& file, PartVerdict& verdict) {
  WrittenAssignment written;
  while (file.nextLine()) {
    while (const auto value = file.nextNumber()) {
      if (value.value == -1 && written.values.empty()) {
        written.minusOne = true;
      } else if (value.value != 0 && value.value != 1) {
        verdict.addFault("values other than 0 and 1", [&] {
          return "value " + std::to_string(written.values.size() + 1) + " is " + quote(value.text) +
                 ": write 1 for true and 0 for false, with spaces between";
        });
      }
      written.values.push_back(value.value == 1);
    }
  }
  if (written.minusOne && written.values.size() > 1 && verdict.ok()) {
    verdict.addFault("values other than 0 and 1", [] {
      return "value 1 is '-1': write 0 for false; -1 stands alone and says that no assignment "
             "exists";
    });
  }
  return written;
}

}  // namespace twosat::check
