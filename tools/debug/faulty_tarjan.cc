#include "tools/debug/faulty_tarjan.h"

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace twosat::debug {
namespace {

// Sort keys for the literals: -n..n; n..-n; 1, -1, 2, ...; -1, 1, -2, ...; 1..n, -1..-n; and so on.
constexpr std::array<LiteralToIndex, 7> kStartOrders = {
    [](int l, int) { return l; },
    [](int l, int) { return -l; },
    [](int l, int) { return 2 * std::abs(l) + (l < 0 ? 1 : 0); },
    [](int l, int) { return 2 * std::abs(l) + (l > 0 ? 1 : 0); },
    [](int l, int n) { return l > 0 ? l : n - l; },
    [](int l, int n) { return l > 0 ? n + l : -l; },
    [](int l, int n) { return l > 0 ? l : 2 * n + 1 + l; }};

class FaultyTarjan {
 public:
  FaultyTarjan(const WrittenFiles& sample, Mutation mutation, const SearchStyle& style)
      : n_(sample.formula->variables), mutation_(mutation), style_(style), vertices_(2 * n_ + 1) {
    if (style.printedOrder) {
      for (const std::vector<int>& line : sample.parts[0])
        at(line[0]).successors.insert(at(line[0]).successors.end(), line.begin() + 1, line.end());
    } else {
      for (const TestInput::Line line : sample.formula->lines) {
        at(-line.first).successors.push_back(line.last());
        at(-line.last()).successors.push_back(line.first);
      }
    }
    for (Vertex& vertex : vertices_) {
      if (style.backwards) std::ranges::reverse(vertex.successors);
    }
  }

  SearchResult run() && {
    std::vector<int> literals;
    for (int x = 1; x <= n_; ++x) literals.insert(literals.end(), {x, -x});
    std::ranges::sort(literals, {},
                      [&](int literal) { return kStartOrders.at(style_.startOrder)(literal, n_); });
    for (const int start : literals) {
      if (at(start).index != 0 ||
          mutation_ == (start < 0 ? Mutation::kPositiveStartsOnly : Mutation::kNegativeStartsOnly))
        continue;
      mutation_ == Mutation::kAllAtOnce ? searchAllAtOnce(start) : search(start);
    }
    for (const int literal : literals) {
      if (!at(literal).placed) result_.leftOver.push_back(literal);
      result_.lowLinks[literal] = at(literal).lowLink;
    }
    return std::move(result_);
  }

 private:
  struct Vertex {
    std::vector<int> successors;
    std::size_t next = 0;
    int index = 0;
    int lowLink = 0;
    int parent = 0;
    bool onStack = false;
    bool placed = false;
    bool expanded = false;
  };

  Vertex& at(int literal) { return vertices_.at(literal + n_); }

  void enter(int v) {
    at(v).index = at(v).lowLink = ++entered_;
    at(v).onStack = true;
    stack_.push_back(v);
  }

  void lower(int v, int reached, Mutation withoutMin, Mutation ignored) {
    if (mutation_ == ignored) return;
    at(v).lowLink = mutation_ == withoutMin || mutation_ == Mutation::kBothWithoutMin
                        ? reached
                        : std::min(at(v).lowLink, reached);
  }

  bool completes(int v) {
    if (at(v).lowLink != at(v).index || at(v).placed) return false;
    std::vector<int>& members = result_.components.emplace_back();
    for (; !at(v).placed; stack_.pop_back()) {
      members.push_back(stack_.back());
      at(stack_.back()).placed = true;
      at(stack_.back()).onStack = mutation_ == Mutation::kNeverCleared;
    }
    return true;
  }

  void search(int start) {
    enter(start);
    for (std::vector<int> path = {start}; !path.empty();) {
      const int v = path.back();
      if (at(v).next == at(v).successors.size()) {
        path.pop_back();
        if (mutation_ == Mutation::kClearedOnLeaving) at(v).onStack = false;
        if ((!completes(v) || style_.rootUpdatesParent) && !path.empty())
          lower(path.back(), at(v).lowLink, Mutation::kChildWithoutMin, Mutation::kChildIgnored);
      } else if (const int w = at(v).successors[at(v).next++]; at(w).index == 0) {
        enter(w);
        path.push_back(w);
      } else if (at(w).onStack) {
        lower(v, style_.edgeUsesLowLink ? at(w).lowLink : at(w).index, Mutation::kEdgeWithoutMin,
              Mutation::kEdgeIgnored);
      }
    }
  }

  void searchAllAtOnce(int start) {
    std::vector<int> work;
    const auto push = [&](int v, int parent) {
      at(v).parent = parent;
      if (style_.indexOnPush) enter(v);
      work.push_back(v);
    };
    for (push(start, start); !work.empty();) {
      const int v = work.back();
      Vertex& vertex = at(v);
      const bool returning = std::exchange(vertex.expanded, true);
      if (vertex.index == 0) enter(v);
      for (const int w : vertex.successors) {
        if (at(w).parent == 0) {
          push(w, v);
        } else if (at(w).onStack && returning == style_.rescansSuccessors) {
          vertex.lowLink = std::min(vertex.lowLink, returning ? at(w).lowLink : at(w).index);
        }
      }
      if (!returning) continue;
      work.pop_back();
      if (!completes(v) && !style_.rescansSuccessors)
        at(vertex.parent).lowLink = std::min(at(vertex.parent).lowLink, vertex.lowLink);
    }
  }

  int n_;
  Mutation mutation_;
  SearchStyle style_;
  std::vector<Vertex> vertices_;
  std::vector<int> stack_;
  int entered_ = 0;
  SearchResult result_;
};

}  // namespace

std::vector<SearchStyle> allStyles() {
  std::vector<SearchStyle> styles;
  for (int order = 0; order < std::ssize(kStartOrders); ++order) {
    for (int bits = 0; bits < 16; ++bits) {
      // A search uses only one of the last two pairs of choices, so the pairs can share two bits.
      const auto bit = [&](int i) { return (bits >> i & 1) != 0; };
      styles.push_back({order, bit(0), bit(1), bit(2), bit(3), bit(2), bit(3)});
    }
  }
  return styles;
}

SearchResult runFaultyTarjan(const WrittenFiles& sample, Mutation mutation,
                             const SearchStyle& style) {
  return FaultyTarjan(sample, mutation, style).run();
}

}  // namespace twosat::debug
