// The baseline that an expert would write: iterative Tarjan on flat arrays, with no checks and no
// reason for its answer. One number for each vertex serves first as its low-link and then as its
// component, so an edge reads memory once (D. J. Pearce, "A space-efficient algorithm for finding
// strongly connected components", Information Processing Letters 116(1), 2016).
#pragma once

#include <algorithm>
#include <memory>
#include <numeric>
#include <utility>
#include <vector>

namespace twosat::bench {

class TunedTarjan {
 public:
  TunedTarjan(unsigned variables, std::size_t clauses)
      : vertices_(2 * variables), starts_(vertices_ + 2) {
    clauses_.reserve(clauses);
  }

  // A vertex and its negation differ in the last bit.
  void addClause(unsigned a, unsigned b) { clauses_.emplace_back(a, b); }

  // For each vertex, a number that grows with the order in which the components were completed.
  std::vector<unsigned> components() {
    const auto targets = sortEdges();
    const std::unique_ptr<Frame[]> path(new Frame[vertices_]);
    const std::unique_ptr<unsigned[]> stack(new unsigned[vertices_]);
    // 0 is unvisited. Components are numbered above every index, so they lower no low-link.
    std::vector<unsigned> mark(vertices_);
    unsigned index = 0;
    unsigned component = vertices_;
    for (unsigned root = 0; root < vertices_; ++root) {
      if (mark[root] != 0) continue;
      Frame* parents = path.get();
      unsigned* stacked = stack.get();
      Frame at{root, starts_[root], mark[root] = ++index};
      while (true) {
        unsigned low = mark[at.vertex];
        const unsigned end = starts_[at.vertex + 1];
        for (; at.edge < end && mark[targets[at.edge]] != 0; ++at.edge)
          low = std::min(low, mark[targets[at.edge]]);
        mark[at.vertex] = low;
        if (at.edge < end) {
          // The edge stays, so that the child's low-link is read on return.
          const unsigned child = targets[at.edge];
          *parents++ = std::exchange(at, {child, starts_[child], mark[child] = ++index});
          continue;
        }
        if (low == at.index) {
          mark[at.vertex] = ++component;
          while (stacked != stack.get() && mark[stacked[-1]] >= low) mark[*--stacked] = component;
        } else {
          *stacked++ = at.vertex;
        }
        if (parents == path.get()) break;
        at = *--parents;
      }
    }
    return mark;
  }

 private:
  struct Frame {
    unsigned vertex;
    unsigned edge;
    unsigned index;
  };

  // A counting sort, after which the edges of v lie from starts_[v] up to starts_[v + 1].
  std::unique_ptr<unsigned[]> sortEdges() {
    for (const auto& [a, b] : clauses_) {
      ++starts_[(a ^ 1) + 2];
      ++starts_[(b ^ 1) + 2];
    }
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    std::unique_ptr<unsigned[]> targets(new unsigned[2 * clauses_.size()]);
    for (const auto& [a, b] : clauses_) {
      targets[starts_[(a ^ 1) + 1]++] = b;
      targets[starts_[(b ^ 1) + 1]++] = a;
    }
    return targets;
  }

  unsigned vertices_;
  std::vector<std::pair<unsigned, unsigned>> clauses_;
  std::vector<unsigned> starts_;
};

}  // namespace twosat::bench
