// Builds a project into build/project3 of a sandbox.
#pragma once

#include "tools/grade/causes.h"
#include "tools/grade/intake/project.h"

namespace twosat::grade {

// Runs the kit's Makefile once, in a fresh copy of the project.
Outcome make(Sandbox& sandbox, const Project& project, const std::string& subfolder,
             const std::vector<std::string>& options = {});

// If the kit's settings fail, it tries those under which the code may have built elsewhere. Adds to
// the project's notes what it took, or to its doubts why a failure may not be the student's fault.
Cause build(Sandbox& sandbox, Project& project);

}  // namespace twosat::grade
