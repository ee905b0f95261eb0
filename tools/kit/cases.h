// A folder of test cases. Each file in it is a case, or is plainly none, or is an error: a case
// that was passed over in silence would give a faulty solver full marks. Everything here throws
// FileError.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "tools/kit/policy.h"
#include "twosat/read.h"

namespace twosat::kit {

struct TestCase {
  std::filesystem::path path;  // within the folder, and without the ending .xz
  bool hidden = false;
  std::string bytes;  // what the students' programs get
  Reading reading;
  bool followsTheHandout = true;

  std::string name() const { return path.parent_path() / path.stem(); }
};

struct CaseOptions {
  bool strict = false;  // these two as in ReadOptions
  bool relaxed = false;
  bool anyFormat = false;  // the course has a format of its own
};

// The files that are cases, by their paths within the folder. A case may be compressed, as in
// input15.txt.xz, and an unpacked copy beside it takes its place. Hidden cases come last, so that
// no program can carry one over into a visible run.
std::vector<std::filesystem::path> findCases(const std::filesystem::path& folder);
// For such a path.
bool isHiddenCase(const std::filesystem::path& path);

// Refuses a pattern of `weights` that fits none of these cases, because it may be misspelt. There
// is only a warning if it is for hidden cases and there are none, or for a case that kits come
// with.
std::vector<Diagnostic> checkWeights(const Policy& policy,
                                     const std::vector<std::filesystem::path>& cases,
                                     const std::filesystem::path& settingsFile);

std::vector<TestCase> loadCases(const std::filesystem::path& folder, CaseOptions options);

}  // namespace twosat::kit
