// The millions of lines of a file have few layouts, such as "-ddddddd dddddd 0". Once a layout is
// known, a few vector instructions check a whole line against it and convert both its numbers.
#pragma once

#include <array>
#include <string_view>

#include "twosat/formula.h"

namespace twosat::fast {

// How far a block has been read.
struct Progress {
  const char* at;
  Clause* next;
  std::uint32_t largestIndex = 0;
};

class VectorLines {
 public:
  // Takes in the layout of a plain line, which must be part of a Block.
  void learn(std::string_view line);
  // Reads on to the end of a Block, or to a line of unknown layout. Without AVX2 it reads nothing.
  void read(Progress& progress, const char* end) const;

 private:
  using Bytes = std::array<std::uint8_t, 32>;

  struct alignas(32) Layout {
    Bytes lowest;  // the least that each byte of the line may be
    Bytes range;   // and how much more
    Bytes gather;  // which bytes are the digits of each number, for a shuffle in two halves
    std::array<std::uint32_t, 2> least;  // the literals of the line whose bytes are all lowest
  };

  void readWithAvx2(Progress& progress, const char* end) const;

  // Until it is learnt, a layout fits only a line of zero bytes, which read() stops at.
  std::array<Layout, 512> layouts_{};
};

}  // namespace twosat::fast
