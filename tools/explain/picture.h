// What the slides and the page draw alike.
#pragma once

#include <string>
#include <vector>

#include "tools/explain/lesson.h"

namespace twosat::explain {

// A light fill for each component, readable under black text. Only a component and its mirror
// image share a hue. Many hues are hard to tell apart, so a label always goes with one.
std::vector<std::string> componentColours(const Lesson& lesson);

// A long name is broken between its words, so that its box is not much wider than high.
std::vector<std::string> nameLines(const Lesson& lesson, Literal literal);

// The members of a component, a few to a line.
std::vector<std::string> memberLines(const Lesson& lesson, Component component);

}  // namespace twosat::explain
