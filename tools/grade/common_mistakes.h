// Puts together the students who made the same mistake.
#pragma once

#include "tools/grade/record.h"

namespace twosat::grade {

struct CommonMistake {
  std::string title;
  std::vector<std::size_t> students = {};  // their places in the list of grades
  // If the mistake has no name, the finding of the first of them.
  const debug::Finding* example = nullptr;
};

// The commonest first.
std::vector<CommonMistake> commonMistakes(const std::vector<Grade>& grades);

}  // namespace twosat::grade
