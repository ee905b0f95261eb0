#pragma once

#include <functional>

#include "fast/plain_lines.h"
#include "twosat/tuning.h"

namespace twosat::fast {

using BlockHandler = std::function<void(std::string_view, const std::optional<PlainLines>&)>;

// Parses the remaining blocks on several threads, and hands them to `handle` one at a time and in
// file order. Errors also surface in file order, exactly as they would with one thread.
void readBlocks(io::BlockReader& blocks, Tuning tuning, const BlockHandler& handle);

}  // namespace twosat::fast
