// What the page's script gets to show. tools/web/lesson/lesson.js describes the JSON.
#pragma once

#include <string>

#include "tools/explain/explanation.h"

namespace twosat::explain {

// Runs Graphviz for the layouts. The text is safe inside a script element.
std::string pageData(const Explanation& explanation);

}  // namespace twosat::explain
