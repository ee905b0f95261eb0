#pragma once

#include <functional>

#include "fast/plain_lines.h"
#include "twosat/tuning.h"

namespace twosat::fast {

// Fills the block with the next lines, or returns false at the end.
using NextBlock = std::function<bool(Block&)>;
using BlockHandler = std::function<void(std::string_view, const std::optional<PlainLines>&)>;

// Parses the remaining blocks on several threads, and hands them to `handle` one at a time and in
// file order. Errors also surface in file order, exactly as they would with one thread.
void readBlocks(const NextBlock& next, Tuning tuning, const BlockHandler& handle);

}  // namespace twosat::fast
