// Finds pairs of students with similar code, and students whose code is like a model solution. It
// compares runs of tokens, so it is not misled by other names, comments or layout.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/files.h"

namespace twosat::grade {

struct SimilarPair {
  struct Passage {
    std::string first;
    std::string second;
  };

  std::string first;
  std::string second;
  int percent = 0;                     // of the shorter code that the other has too
  std::vector<Passage> passages = {};  // for the closest pairs only
};

// The code of a submission as one text, without the files that the kit or the course handed out.
std::string ownCode(const support::Files& files, const std::optional<std::string>& coursesMain);

// The closest pair comes first. `codeByName` holds texts from ownCode().
std::vector<SimilarPair> findSimilarPairs(const support::Files& codeByName);

}  // namespace twosat::grade
