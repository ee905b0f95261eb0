// Records a run of the three stages as a lesson, and shows it in several ways.
//
//   narrate(std::cout, explanationOf(formula, "input1", Algorithm::kTarjan, kNarrationLimit),
//   false);
#pragma once

#include <ostream>
#include <string>

#include "tools/explain/explanation.h"
#include "tools/explain/graphviz.h"
#include "tools/explain/page_data.h"

namespace twosat::explain {

void narrate(std::ostream& out, const Explanation& explanation, bool colour);

// The graph with its components and the student's faults marked, or the condensation. There must
// be a lesson.
std::string toDot(const Explanation& explanation, bool condensed);

// A page to print: the three stages as an exercise, and then the key on a page of its own.
std::string toWorksheet(const Lesson& lesson, const std::string& title);

// Runs Graphviz, and throws std::runtime_error if it is not installed.
std::string toSvg(const Explanation& explanation, bool condensed);

}  // namespace twosat::explain
