// The lesson as one interactive page that needs no network. The playground, in the subfolder of
// that name, shows the same page with the same scripts.
//
//   writeFile("lesson.html", web::lessonPage(explanation));
#pragma once

#include <string>

#include "tools/explain/explain.h"
#include "tools/web/exercise_folders.h"

namespace twosat::web {

// Runs Graphviz, and throws std::runtime_error if that is not installed.
std::string lessonPage(const explain::Explanation& explanation);

}  // namespace twosat::web
