#pragma once

#include <functional>

#include "fast/plain_lines.h"
#include "twosat/tuning.h"

namespace twosat::fast {

// Fills the block with the next lines, or returns false at the end.
using NextBlock = std::function<bool(Block&)>;
using BlockHandler = std::function<void(std::string_view, std::span<const PlainLines>)>;

// Parses `first` and then the remaining blocks, those of a large file on several threads. It hands
// them to `handle` one at a time and in file order. Errors also surface in file order, exactly as
// they would with one thread.
void readBlocks(std::string_view first, const NextBlock& next, Tuning tuning,
                const BlockHandler& handle);

}  // namespace twosat::fast
