// What the wrong files of one part have in common, and which mistakes would give the same files.
// Different mistakes can give the same files, so a pattern never shows a cause.
#pragma once

#include <span>

#include "tools/debug/algorithm.h"
#include "tools/debug/trial.h"

namespace twosat::debug {

struct PossibleCause {
  std::string name;
  std::string advice;
};

// Either the fact or the causes may be missing.
struct Pattern {
  std::string name = {};  // of the fact
  std::string fact = {};  // completes "On each formula where the part is wrong, ..."
  std::vector<PossibleCause> causes = {};
};

// The causes are those that a program with this algorithm can have. If the algorithm is unknown,
// only part 1 gets any.
Pattern findPattern(int part, std::span<const Trial> trials, SearchAlgorithm algorithm);

// The fact, and then the causes as possibilities. It is empty if the pattern is.
std::string sentencesOn(const Pattern& pattern, int part, SearchAlgorithm algorithm);

using NumbersByLine = std::vector<std::vector<int>>;

// A small formula on which the earlier parts were right, and the numbers that the program wrote.
struct WrittenFiles {
  const TestInput* formula;
  std::array<NumbersByLine, 3> parts;
  bool right;  // the part in question
};

// Each gives the most telling pattern that holds for all the samples.
Pattern graphPattern(std::span<const WrittenFiles> samples);
Pattern searchPattern(std::span<const WrittenFiles> samples, SearchAlgorithm algorithm);
Pattern assignmentPattern(std::span<const WrittenFiles> samples, SearchAlgorithm algorithm);

// The usual ways to turn a literal into an array's index, for n variables.
using LiteralToIndex = int (*)(int literal, int n);
std::span<const LiteralToIndex> usualIndexings();
Pattern indicesPrinted();

}  // namespace twosat::debug
