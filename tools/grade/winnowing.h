// Winnowing (Schleimer, Wilkerson and Aiken, SIGMOD 2003) picks a few of the runs of tokens in a
// text as its fingerprints, such that two texts with a long passage in common pick the same run in
// it, whatever stands around it.
#pragma once

#include <cstddef>
#include <cstdint>
#include <vector>

#include "tools/grade/code_tokens.h"

namespace twosat::grade {

// A shorter passage never counts, and one of kRunLength + kWindow - 1 tokens is always found.
inline constexpr std::size_t kRunLength = 20;
inline constexpr std::size_t kWindow = 4;

struct Fingerprint {
  std::uint64_t hash;
  std::size_t start;  // the first token of its run
};

// Of every run, in order.
std::vector<Fingerprint> hashesOfRuns(const std::vector<CodeToken>& tokens);

// The smallest hash in each window of consecutive runs.
std::vector<Fingerprint> winnow(const std::vector<Fingerprint>& runs);

}  // namespace twosat::grade
