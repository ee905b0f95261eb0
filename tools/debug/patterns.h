// Names a mistake when a model of it predicts the program's output on every formula tried, and no
// other model does.
#pragma once

#include <optional>
#include <span>

#include "tools/debug/trial.h"

namespace twosat::debug {

struct NamedMistake {
  std::string name;
  std::string advice;
};

std::optional<NamedMistake> nameMistake(int part, std::span<const Trial> trials);

using NumbersByLine = std::vector<std::vector<int>>;

// A small formula on which the earlier parts were right, and the numbers that the program wrote.
struct WrittenFiles {
  const TestInput* formula;
  std::array<NumbersByLine, 3> parts;
  bool right;  // the part in question
};

// Each gives all the mistakes that fit.
std::vector<NamedMistake> graphMistakes(std::span<const WrittenFiles> samples);
std::vector<NamedMistake> searchMistakes(std::span<const WrittenFiles> samples);
std::vector<NamedMistake> assignmentMistakes(std::span<const WrittenFiles> samples);

// The usual ways to turn a literal into an array's index, for n variables.
using LiteralToIndex = int (*)(int literal, int n);
std::span<const LiteralToIndex> usualIndexings();
NamedMistake indicesPrinted();

}  // namespace twosat::debug
