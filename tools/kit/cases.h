#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "twosat/read.h"

namespace twosat::kit {

struct TestCase {
  std::filesystem::path path;  // without the ending .xz, if its file has that
  bool hidden = false;
  std::string bytes;  // students get the file as it is
  Reading reading;

  std::string name() const { return (hidden ? "hidden/" : "") + path.stem().string(); }
};

// The .txt and .cnf files of the folder and of its hidden/ subfolder, but for stage files. A case
// may be compressed, as in input15.txt.xz, and an unpacked copy beside it takes its place. Hidden
// cases come last, so that no program can carry one over into a visible run. Throws FileError.
std::vector<TestCase> loadCases(const std::filesystem::path& folder, bool strict);

}  // namespace twosat::kit
