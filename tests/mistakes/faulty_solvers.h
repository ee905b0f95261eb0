// Reads a mistakes.txt, whose format styles/mistakes.txt describes.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/files.h"

namespace twosat::test {

struct FaultySolver {
  std::string style;
  std::string name;
  support::Files files;
  std::vector<std::string> trueLines = {};  // as in "a.cc:7"
};

std::vector<FaultySolver> faultySolversIn(const std::filesystem::path& folder);

}  // namespace twosat::test
