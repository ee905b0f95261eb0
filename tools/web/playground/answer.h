// A student's answer to an exercise. It differs from an input file in two ways: lines of numbers
// have no header, and a formula need not be in 2-CNF.
#pragma once

#include <string_view>
#include <vector>

#include "io/named_reader.h"

namespace twosat::web {

struct Answer : io::AnyExpressions {
  bool isInClauses = true;  // of at most two literals; then each expression is one
};

// Throws FileError.
Answer readAnswer(std::string_view text);

}  // namespace twosat::web
