// Ways to choose the values in stage 3 that look plausible and are wrong in principle. What each
// gives depends on the order of the search, so each is tried in all the usual orders.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <functional>
#include <map>
#include <string>
#include <utility>
#include <vector>

namespace twosat::test {

class WrongValues {
 public:
  using Clauses = std::vector<std::pair<int, int>>;
  static constexpr int kOrders = 24;

  WrongValues(int n, Clauses clauses, int order)
      : n_(n), clauses_(std::move(clauses)), vertices_(2 * n + 1) {
    for (const auto& [a, b] : clauses_) {
      at(-a).successors.push_back(b);
      at(-b).successors.push_back(a);
    }
    // Successors come as in the clauses, backwards, or sorted as in a std::set.
    for (Vertex& vertex : vertices_) {
      if (order % 3 == 1) std::ranges::reverse(vertex.successors);
      if (order % 3 == 2) std::ranges::sort(vertex.successors);
    }
    const int sign = order / 3 % 2 == 0 ? 1 : -1;
    for (int i = 0; i < 2 * n; ++i) {
      const std::vector<int> starts = {i < n ? i - n : i - n + 1,
                                       (i / 2 + 1) * (i % 2 == 0 ? 1 : -1),
                                       i < n ? i + 1 : n - i - 1, i < n ? i + 1 : i - 2 * n};
      if (const int start = sign * starts[order / 6]; at(start).index == 0) search(start);
    }
  }

  // For each way, whether its values break a clause.
  std::map<std::string, bool> failures() {
    std::map<std::string, bool> result;
    for (const bool flag : {false, true}) {
      const auto add = [&](const std::string& way, const std::function<bool(int)>& value) {
        const auto holds = [&](int l) { return value(std::abs(l)) == (l > 0); };
        result[way + (flag ? ", second form" : ", first form")] = !std::ranges::all_of(
            clauses_,
            [&](const auto& clause) { return holds(clause.first) || holds(clause.second); });
      };
      const auto by = [&](int Vertex::*key) {
        return
            [=, this](int x) { return flag ? at(x).*key > at(-x).*key : at(x).*key < at(-x).*key; };
      };
      const auto only = [&](int component) {
        return [=, this](int x) {
          return at(x).component == component || (flag && at(-x).component != component);
        };
      };
      add("by discovery order", by(&Vertex::index));
      add("by finishing order", by(&Vertex::finished));
      add("by low-link", by(&Vertex::lowLink));
      add("by the index of the component's root", by(&Vertex::rootIndex));
      add("the first component only", only(1));
      add("the last component only", only(components_));
      for (const bool propagates : {false, true}) {
        const std::vector<bool> isTrue = greedy(flag ? 1 : -1, propagates);
        add(propagates ? "greedy with propagation" : "greedy",
            [&](int x) { return isTrue[x + n_]; });
      }
    }
    return result;
  }

 private:
  struct Vertex {
    std::vector<int> successors;
    int index = 0, lowLink = 0, finished = 0, component = 0, rootIndex = 0;
  };

  Vertex& at(int literal) { return vertices_[literal + n_]; }

  void search(int v) {  // NOLINT(misc-no-recursion): the cases are small
    at(v).index = at(v).lowLink = ++clock_;
    stack_.push_back(v);
    for (const int w : at(v).successors) {
      if (at(w).index == 0) search(w);
      if (at(w).component == 0) at(v).lowLink = std::min(at(v).lowLink, at(w).lowLink);
    }
    at(v).finished = ++clock_;
    if (at(v).lowLink != at(v).index) return;
    for (++components_; at(v).component == 0; stack_.pop_back()) {
      at(stack_.back()).component = components_;
      at(stack_.back()).rootIndex = at(v).index;
    }
  }

  // Each variable gets the preferred sign, unless that at once breaks a clause. No choice is
  // undone.
  std::vector<bool> greedy(int sign, bool propagates) {
    std::vector<bool> isTrue(2 * n_ + 1);
    for (int x = 1; x <= n_; ++x) {
      const bool breaks = std::ranges::any_of(
          at(sign * x).successors, [&](int w) { return isTrue[n_ - w] || w == -sign * x; });
      for (std::vector<int> work = {breaks ? -sign * x : sign * x}; !work.empty();) {
        const int v = work.back();
        work.pop_back();
        if (isTrue[n_ + v] || isTrue[n_ - v]) continue;
        isTrue[n_ + v] = true;
        if (propagates) work.insert(work.end(), at(v).successors.begin(), at(v).successors.end());
      }
    }
    return isTrue;
  }

  int n_;
  Clauses clauses_;
  std::vector<Vertex> vertices_;
  std::vector<int> stack_;
  int clock_ = 0;
  int components_ = 0;
};

}  // namespace twosat::test
