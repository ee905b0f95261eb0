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

// Returns nothing if any line is unusual; the general parser then takes the whole block. The
// clauses are kept in `storage`.
std::optional<PlainLines> parsePlainLines(const Block& block, detail::Array<Clause>& storage);

// The literals of a line of a stage file, if it has nothing else but single spaces between them;
// otherwise none. The line must lie in a Block. The literals are kept in `storage`.
std::span<const Literal> parseLiteralLine(std::string_view line, Variable variableCount,
                                          detail::Array<Literal>& storage);

}  // namespace twosat::fast
