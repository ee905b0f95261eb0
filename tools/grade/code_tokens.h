// Code as a row of tokens, in which new names, comments and layout make no difference.
#pragma once

#include <cstddef>
#include <cstdint>
#include <string_view>
#include <vector>

namespace twosat::grade {

struct CodeToken {
  std::uint8_t kind;  // the same for all names, for all numbers, and for all strings
  std::size_t line;   // counted from 1
};

std::vector<CodeToken> tokensOf(std::string_view code);

}  // namespace twosat::grade
