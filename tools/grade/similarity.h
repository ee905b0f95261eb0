// Finds pairs of students with similar code, and students whose code is like a model solution. It
// compares runs of tokens, so it is not misled by other names, comments or layout.
#pragma once

#include <cstddef>
#include <map>
#include <string>
#include <vector>

#include "support/files.h"

namespace twosat::grade {

struct SimilarPair {
  struct Excerpt {
    std::string file;
    std::size_t firstLine;
    std::string text;  // whole lines
  };
  struct Passage {
    Excerpt first;
    Excerpt second;
  };

  std::string first;
  std::string second;
  int percent = 0;                     // of the shorter code that the other has too
  std::vector<Passage> passages = {};  // for the closest pairs only
};

struct Similarities {
  std::vector<SimilarPair> pairs = {};  // the closest first
  std::vector<std::string> tooShort = {};
};

// Passages of our kits, and of the files that the course `handedOut`, do not count.
Similarities findSimilarities(const std::map<std::string, support::Files>& codeByName,
                              const support::Files& handedOut);

}  // namespace twosat::grade
