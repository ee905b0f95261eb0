#pragma once

#include <string_view>

#include "twosat/formula.h"

namespace twosat::fast {

// What follows the last literal of a plain line, such as " 0\r\n".
inline std::string_view lineEnding(std::string_view line, bool endsInZero) {
  const std::size_t lastDigit = line.find_last_of("0123456789");
  return line.substr(endsInZero ? lastDigit - 1 : lastDigit + 1);
}

// Reads lines of two literals, one space and this ending, and advances `at` and `next` past them.
// It stops at any other line, and reads none on a processor without AVX2. The text must be part of
// a Block, for its padding.
void readVectorLines(const char*& at, const char* end, std::string_view ending, Clause*& next);

}  // namespace twosat::fast
