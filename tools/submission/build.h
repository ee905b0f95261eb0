// Builds a project into build/project3 of a sandbox.
#pragma once

#include <optional>

#include "tools/submission/build_cache.h"
#include "tools/submission/causes.h"
#include "tools/submission/project.h"

namespace twosat::submission {

// Builds with the kit's Makefile, and leaves the project and its program in the subfolder. If that
// succeeds, the outcome has the warnings of all files.
sandbox::Outcome make(sandbox::Sandbox& sandbox, const BuildCache& cache, const Project& project,
                      const std::string& subfolder, const std::string& linkerFlags = "");

// If the kit's settings fail, it tries those under which the code may have built elsewhere. Adds to
// the project's notes what it took, or to its doubts why a failure may not be the student's fault.
// Returns nothing if the project is built.
std::optional<Cause> build(sandbox::Sandbox& sandbox, const BuildCache& cache, Project& project);

}  // namespace twosat::submission
