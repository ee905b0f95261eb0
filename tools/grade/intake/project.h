#pragma once

#include "tools/grade/intake/unpack.h"

namespace twosat::grade {

// The clean copy to build: the files from the folder that holds SatSolver.cc, wherever in the
// submission that is, with the official Main.cc and Makefile. No files if there is no such folder.
Unpacked cleanProject(Unpacked submission);

}  // namespace twosat::grade
