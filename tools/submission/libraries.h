// Finds what a solver uses beyond its language's standard library.
#pragma once

#include <string>
#include <vector>

#include "tools/sandbox/sandbox.h"
#include "tools/submission/project.h"

namespace twosat::submission {

// The headers, modules and classes of libraries that a built project uses, and that the course
// does not allow. To allow "boost" or "Boost.Graph" is to allow <boost/graph/adjacency_list.hpp>.
// Call it in a worker.
std::vector<std::string> forbiddenLibrariesOf(const Project& project,
                                              const std::vector<std::string>& allowed,
                                              sandbox::Sandbox& sandbox);

}  // namespace twosat::submission
