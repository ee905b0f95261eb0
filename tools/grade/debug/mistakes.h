// Names a mistake when a model of it predicts the program's output on every formula tried, and no
// other model does.
#pragma once

#include <optional>
#include <span>

#include "tools/grade/debug/trial.h"

namespace twosat::grade {

struct Explanation {
  std::string name;
  std::string advice;
};

std::optional<Explanation> nameMistake(int part, std::span<const Trial> trials);

using Lines = std::vector<std::vector<int>>;

// A small formula on which the earlier parts were right, and the numbers that the program wrote.
struct Sample {
  const TestInput* formula;
  std::array<Lines, 3> parts;
  bool right;  // the part in question
};

// Each gives all the mistakes that fit.
std::vector<Explanation> graphMistakes(std::span<const Sample> samples);
std::vector<Explanation> searchMistakes(std::span<const Sample> samples);
std::vector<Explanation> assignmentMistakes(std::span<const Sample> samples);

// The usual ways to turn a literal into an array's index, for n variables.
using Encoding = int (*)(int literal, int n);
std::span<const Encoding> encodings();
Explanation indicesPrinted();

}  // namespace twosat::grade
