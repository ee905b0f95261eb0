// Tarjan's search, arranged for a graph that is far larger than the cache. There each read of a new
// place costs as much as hundreds of instructions, so this makes fewer of them:
//  - A literal's state is one word, which lies beside its first successors.
//  - Entering a literal fetches all its successors at once.
//  - Each component gives its mirror image for free, which halves the search.
#pragma once

#include <array>

#include "twosat/components.h"

namespace twosat::fast {

class LeanSearch {
 public:
  // The search passes over the literals of `settled`, which holds both signs of each.
  LeanSearch(const ImplicationGraph& graph, detail::LiteralSet settled, Components& components,
             unsigned threads);

  // Completes the components that these literals reach: of two mirror images, only the first.
  void searchFrom(const detail::LiteralSet& roots);

 private:
  struct alignas(16) Node {
    std::uint32_t place : 29;  // on the stack, from 1, which serves as the index; or 0 if unvisited
    std::uint32_t count : 3;   // of successors, or kMany
    std::array<Literal, 3> successors;  // of kMany, only where they begin and end in the graph
  };
  static constexpr std::uint32_t kMany = 4;

  struct Visit {
    const Literal* next = nullptr;
    const Literal* end = nullptr;
    std::uint32_t place = 0;
    std::uint32_t lowLink = 0;
  };

  void search(Literal root);
  Visit enter(Literal literal);

  const detail::Rows<Literal>& rows_;
  detail::Array<Node> nodes_;
  detail::LiteralSet settled_;
  detail::Array<Literal> stack_;
  detail::Array<Visit> path_;
  Components& components_;
};

}  // namespace twosat::fast
