#pragma once

namespace twosat::cli {

// Becomes the program twosat-course, with the same arguments. That is a program of its own because
// its libraries take longer to load than most formulas take to solve. Throws if it cannot be run.
[[noreturn]] void handOver(char** argv);

}  // namespace twosat::cli
