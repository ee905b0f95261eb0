// Which Main.cc can drive a solver.
#pragma once

#include <optional>

#include "tools/kit/kit.h"

namespace twosat::submission {

struct Driver {
  std::string main;
  kit::Interface interface;
  bool isCoursesOwn = false;
  bool certain = true;  // false if the solver has both interfaces, and nothing says which is meant
};

// `solverClass` is the source that defines class SatSolver. The course's own Main.cc is taken
// unless the solver has only the other interface. The student's is never used, but may settle a
// tie.
Driver chooseDriver(const std::string& solverClass, const std::optional<std::string>& coursesMain,
                    const std::string* studentsMain);

// Nothing if the file calls neither.
std::optional<kit::Interface> interfaceCalledBy(const std::string& main);

}  // namespace twosat::submission
