#include "tools/debug/faulty_tarjan.h"

#include <algorithm>
#include <utility>

namespace twosat::debug {
namespace {

class FaultyTarjan {
 public:
  FaultyTarjan(const WrittenFiles& sample, Mutation mutation, const SearchStyle& style)
      : n_(sample.formula->variables),
        mutation_(mutation),
        style_(style),
        literals_(startsOf(sample, style)),
        vertices_(2 * n_ + 1) {
    for (auto& [literal, targets] : successorsOf(sample, style))
      at(literal).successors = std::move(targets);
  }

  SearchResult run() && {
    for (const int start : literals_) {
      if (at(start).index != 0 ||
          mutation_ == (start < 0 ? Mutation::kPositiveStartsOnly : Mutation::kNegativeStartsOnly))
        continue;
      mutation_ == Mutation::kAllAtOnce ? searchAllAtOnce(start) : search(start);
    }
    for (const int literal : literals_) {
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

  // For a search that follows one edge at a time: whether an edge to the stack offers its target's
  // low-link and not its index, and whether a child that completed a component still passes on its
  // low-link.
  bool edgeUsesLowLink() const { return style_.ownChoices[0]; }
  bool rootUpdatesParent() const { return style_.ownChoices[1]; }
  // For one that pushes all successors at once: whether a literal gets its index when it is pushed,
  // and whether a parent reads its successors again, so that no child passes anything on.
  bool indexOnPush() const { return style_.ownChoices[0]; }
  bool rescansSuccessors() const { return style_.ownChoices[1]; }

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
        if ((!completes(v) || rootUpdatesParent()) && !path.empty())
          lower(path.back(), at(v).lowLink, Mutation::kChildWithoutMin, Mutation::kChildIgnored);
      } else if (const int w = at(v).successors[at(v).next++]; at(w).index == 0) {
        enter(w);
        path.push_back(w);
      } else if (at(w).onStack) {
        lower(v, edgeUsesLowLink() ? at(w).lowLink : at(w).index, Mutation::kEdgeWithoutMin,
              Mutation::kEdgeIgnored);
      }
    }
  }

  void searchAllAtOnce(int start) {
    std::vector<int> work;
    const auto push = [&](int v, int parent) {
      at(v).parent = parent;
      if (indexOnPush()) enter(v);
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
        } else if (at(w).onStack && returning == rescansSuccessors()) {
          vertex.lowLink = std::min(vertex.lowLink, returning ? at(w).lowLink : at(w).index);
        }
      }
      if (!returning) continue;
      work.pop_back();
      if (!completes(v) && !rescansSuccessors())
        at(vertex.parent).lowLink = std::min(at(vertex.parent).lowLink, vertex.lowLink);
    }
  }

  int n_;
  Mutation mutation_;
  SearchStyle style_;
  std::vector<int> literals_;
  std::vector<Vertex> vertices_;
  std::vector<int> stack_;
  int entered_ = 0;
  SearchResult result_;
};

}  // namespace

SearchResult runFaultyTarjan(const WrittenFiles& sample, Mutation mutation,
                             const SearchStyle& style) {
  return FaultyTarjan(sample, mutation, style).run();
}

}  // namespace twosat::debug
