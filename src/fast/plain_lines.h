#pragma once

#include <span>
#include <vector>

#include "base/block.h"
#include "fast/vector_lines.h"

namespace twosat::fast {

// Consecutive lines that are one clause each, written the way programs write it.
struct PlainLines {
  std::string_view text;
  std::span<const Clause> clauses;
  Variable variableCount;  // at least the largest that occurs
  bool endInZero;
};

class PlainLineParser {
 public:
  // The runs of plain lines in a text that ends where a Block does. The lines between them are for
  // the general parser. The result is valid until the next call.
  std::span<const PlainLines> parse(std::string_view text);

 private:
  VectorLines known_;
  detail::Array<Clause> clauses_;
  std::vector<PlainLines> runs_;
  bool endInZero_ = true;
  std::size_t lead_ = 0;  // by how many lines that kind is ahead of the other
};

// The literals of a line of a stage file, if it has nothing else but single spaces between them;
// otherwise none. The line must lie in a Block. The literals are kept in `storage`.
std::span<const Literal> parseLiteralLine(std::string_view line, Variable variableCount,
                                          detail::Array<Literal>& storage);

}  // namespace twosat::fast
