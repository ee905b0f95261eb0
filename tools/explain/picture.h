// What the slides and the page draw alike.
#pragma once

#include <string>
#include <vector>

#include "tools/explain/lesson.h"

namespace twosat::explain {

// A light fill, readable under black text. Colours repeat, so a label always goes with one.
std::string colourOf(Component component);

// The members of a component, a few to a line.
std::vector<std::string> memberLines(const Lesson& lesson, Component component);

}  // namespace twosat::explain
