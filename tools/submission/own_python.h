// To an instructor who uses pyenv, conda or a virtual environment, python3 is not the one in /usr.
#pragma once

#include <optional>
#include <string>

#include "tools/sandbox/sandbox.h"
#include "tools/submission/toolchain.h"

namespace twosat::submission {

// After choosePython(), lets the sandbox use the Python that the course's command would start
// outside it. If that is impossible, the system's Python may stand in for a plain installation of
// the same version, and this returns a warning. Otherwise it throws, and says why.
std::optional<std::string> useOwnPython(Toolchain& toolchain, sandbox::Isolation& isolation);

}  // namespace twosat::submission
