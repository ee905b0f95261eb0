// Formulas and the three stages as text, in the formats of docs/formats.md. Each takes time linear
// in what it writes, and leaves a failed write in the state of the stream.
//
//   writeGraph(std::cout, ImplicationGraph(formula));
#pragma once

#include <iosfwd>
#include <optional>

#include "twosat/assignment.h"

namespace twosat {

// Part 1: each literal from -n to n, followed by its successors.
void writeGraph(std::ostream& out, const ImplicationGraph& graph);
// Part 2: a component a line, in topological order.
void writeComponents(std::ostream& out, const Components& components);
// Part 3: the values as 1 and 0, or -1 for none.
void writeAssignment(std::ostream& out, const std::optional<Assignment>& assignment);

// Names become comments: "c 1 = rain".
void writeDimacs(std::ostream& out, const Formula& formula);
// The assignment's dialect. It has no empty clause: that throws std::invalid_argument.
void writeClauseLines(std::ostream& out, const Formula& formula);

}  // namespace twosat
