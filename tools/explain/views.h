// The ways to show a lesson.
#pragma once

#include <ostream>
#include <string>

#include "tools/explain/lesson.h"

namespace twosat::explain {

// `stem` names the stage files, as in "input1".
void narrate(std::ostream& out, const Lesson& lesson, const std::string& stem, bool colour);

// The graph with its components marked, or the condensation.
std::string toDot(const Lesson& lesson, bool condensed);

// These two run Graphviz, and throw std::runtime_error if it is not installed.
std::string toSvg(const Lesson& lesson, bool condensed);
std::string toHtml(const Lesson& lesson, const std::string& stem);

}  // namespace twosat::explain
