#pragma once

namespace twosat {

// The Makefile and CMakeLists.txt read the version from this line.
inline constexpr const char* kVersion = "1.2.0";

}  // namespace twosat
