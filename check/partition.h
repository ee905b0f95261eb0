#pragma once

#include "check/edge_lists.h"

namespace twosat::check {

// The lines of a part 2 file that names every literal once.
struct Partition {
  detail::Array<Literal> members;            // line after line
  detail::Array<std::uint32_t> lineStarts;   // positions in members, and its size at the end
  detail::LiteralMap<std::uint32_t> lineOf;  // counting only lines with literals, from 1
};

// The definition: the lines are the strongly connected components exactly when each is strongly
// connected in itself, and no cycle passes through two of them. Linear time.
bool areComponents(const Partition& partition, const EdgeLists& edges);

}  // namespace twosat::check
