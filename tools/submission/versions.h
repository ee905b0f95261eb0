// A right solver may need a later version of Python or Java than the grader has.
#pragma once

#include <optional>
#include <string>

#include "tools/submission/toolchain.h"

namespace twosat::submission {

// The version of Python or Java that this machine would grade with, or else the oldest that a kit
// supports.
std::string versionForANewKit(kit::Language language);

// A student may have an older version than the course, and can still look for faults with it.
void settleForWhatIsInstalled(Toolchain& toolchain);

// Throws std::runtime_error unless the JDK that students' code sees has at least this version.
void requireJava(const std::string& version);

// Makes the toolchain use the course's version of Python, if that is installed. A later one may
// stand in, and this then returns a warning. Otherwise it throws std::runtime_error.
std::optional<std::string> choosePython(Toolchain& toolchain);

// From what a build or a run that failed has printed: why a later version might do better.
std::optional<std::string> doubtAboutTheVersion(const std::string& err);

}  // namespace twosat::submission
