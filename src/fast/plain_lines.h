#pragma once

#include <optional>
#include <span>

#include "base/block.h"
#include "twosat/formula.h"

namespace twosat::fast {

// A block in which every line is one clause, written the way programs write it.
struct PlainLines {
  std::span<const Clause> clauses;
  Variable variableCount;  // up to the largest that occurs
  bool endInZero;
};

// Returns nothing if any line is unusual; the careful reader then takes the whole block. The
// clauses are kept in `storage`.
std::optional<PlainLines> parsePlainLines(const Block& block, detail::Array<Clause>& storage);

}  // namespace twosat::fast
