// What each stage file says. A number that cannot stand where it does is added to the verdict as a
// fault. Text that is no number throws FileError.
#pragma once

#include "check/definitions.h"
#include "check/stage_reader.h"

namespace twosat::check {

Graph readGraph(StageReader& file, const Formula& formula, PartVerdict& verdict);

struct WrittenComponents {
  ComponentLines lines;
  detail::Array<std::size_t> placesInFile = {0};  // of the lines, where blank ones count too

  std::string lineNumberOf(Literal literal) const {
    return std::to_string(placesInFile[lines.lineOf[literal]]);
  }
};

WrittenComponents readComponents(StageReader& file, Variable variableCount, PartVerdict& verdict);

struct WrittenAssignment {
  Values values;
  bool minusOne = false;
};

WrittenAssignment readAssignment(StageReader& file, PartVerdict& verdict);

}  // namespace twosat::check
