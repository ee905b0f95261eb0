#include "fast/lean_search.h"

#include <algorithm>

#include "fast/parallel.h"

namespace twosat::fast {

LeanSearch::LeanSearch(const ImplicationGraph& graph, detail::LiteralSet settled,
                       Components& components, unsigned threads)
    : rows_(graph.rows()),
      nodes_(rows_.size()),
      settled_(std::move(settled)),
      components_(components) {
  inParallel(threads, [&](unsigned part) {
    for (Node& node : slice(std::span(nodes_), part, threads)) {
      const auto index = static_cast<std::uint32_t>(&node - nodes_.data());
      if (settled_.contains(Literal::fromIndex(index))) continue;
      const std::uint32_t begin = rows_.starts[index];
      const std::uint32_t end = rows_.starts[index + 1];
      // Three are copied even if there are fewer: a branch on that would be a coin toss.
      if (end - begin < kMany && begin + 3 <= rows_.values.size()) {
        const Literal* const first = &rows_.values[begin];
        node = {0, end - begin, {first[0], first[1], first[2]}};
      } else {
        node = {0, kMany, {Literal::fromIndex(begin), Literal::fromIndex(end)}};
      }
    }
  });
}

void LeanSearch::searchFrom(const detail::LiteralSet& roots) {
  const auto forEachOpenRoot = [&](std::size_t word, auto visit) {
    for (std::uint64_t open = roots.words()[word] & ~settled_.words()[word]; open != 0;
         open &= open - 1) {
      const std::size_t index = 64 * word + std::countr_zero(open);
      if (index < nodes_.size()) visit(Literal::fromIndex(index));
    }
  };
  // Most searches are too short to look ahead by themselves.
  for (std::size_t word = 0; word < roots.words().size(); ++word) {
    forEachOpenRoot(word, [&](Literal root) {
      const Node& node = nodes_[root.index()];
      if (node.count == kMany) return;
      __builtin_prefetch(&nodes_[node.successors[0].index()]);
      __builtin_prefetch(&nodes_[node.successors[1].index()]);
    });
    forEachOpenRoot(word, [&](Literal root) {
      if (!settled_.contains(root)) search(root);
    });
  }
}

[[gnu::always_inline]] inline LeanSearch::Visit LeanSearch::enter(Literal literal) {
  stack_.push_back(literal);
  const auto place = static_cast<std::uint32_t>(stack_.size());
  Node& node = nodes_[literal.index()];
  Visit visit{node.successors.data(), node.successors.data() + node.count % kMany, place, place};
  if (node.count == kMany) {
    visit.next = rows_.values.data() + node.successors[0].index();
    visit.end = rows_.values.data() + node.successors[1].index();
  }
  node.place = place;
  for (const Literal* next = visit.next; next != visit.end; ++next)
    __builtin_prefetch(&nodes_[next->index()]);
  return visit;
}

void LeanSearch::search(Literal root) {
  for (Visit visit = enter(root); !stack_.empty();) {
    if (visit.next != visit.end) {
      const Literal next = *visit.next++;
      if (settled_.contains(next)) continue;
      if (const std::uint32_t place = nodes_[next.index()].place; place != 0) {
        visit.lowLink = std::min(visit.lowLink, place);
      } else {
        path_.push_back(visit);
        visit = enter(next);
      }
      continue;
    }
    if (visit.lowLink == visit.place) {
      // If this is the mirror image of a complete component, then so is all that reaches it.
      if (settled_.contains(stack_[visit.place - 1])) break;
      for (; stack_.size() >= visit.place; stack_.pop_back()) {
        components_.addMember(stack_.back());
        settled_.insertBothSigns(stack_.back());
      }
      components_.complete();
      if (path_.empty()) break;
    }
    const std::uint32_t lowLink = visit.lowLink;
    visit = path_.back();
    path_.pop_back();
    visit.lowLink = std::min(visit.lowLink, lowLink);
  }
  stack_.clear();
  path_.clear();
}

}  // namespace twosat::fast
