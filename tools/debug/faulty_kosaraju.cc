#include "tools/debug/faulty_kosaraju.h"

#include <algorithm>
#include <set>
#include <utility>

namespace twosat::debug {
namespace {

enum class Recording { kOnLeaving, kOnEntering, kAllSuccessorsAtOnce };

// Marks what the start reaches without passing a marked literal, and returns it in that order.
std::vector<int> reachedFrom(int start, Successors& graph, std::set<int>& marked,
                             Recording recording) {
  std::vector<int> order;
  marked.insert(start);
  for (std::vector<std::pair<int, std::size_t>> path = {{start, 0}}; !path.empty();) {
    const auto [v, followed] = path.back();
    ++path.back().second;
    const bool leaves = followed == graph[v].size();
    if (recording == Recording::kOnLeaving ? leaves : followed == 0) order.push_back(v);
    if (recording == Recording::kAllSuccessorsAtOnce) {
      path.pop_back();
      for (const int w : graph[v]) {
        if (marked.insert(w).second) path.emplace_back(w, 0);
      }
    } else if (leaves) {
      path.pop_back();
    } else if (marked.insert(graph[v][followed]).second) {
      path.emplace_back(graph[v][followed], 0);
    }
  }
  return order;
}

// The graph has the edge v -> w just if it has -w -> -v.
Successors transposed(const Successors& graph) {
  Successors transpose;
  for (const auto& [literal, targets] : graph) {
    for (const int target : targets) transpose[-literal].push_back(-target);
  }
  return transpose;
}

}  // namespace

SearchResult runFaultyKosaraju(const WrittenFiles& sample, KosarajuMistake mistake,
                               const SearchStyle& style) {
  using enum KosarajuMistake;
  // Two of the mistakes have a second form.
  const auto [startsOnTranspose, inOtherForm] = style.ownChoices;
  Successors first = successorsOf(sample, style);
  Successors second = mistake == kEmptyTranspose ? Successors() : transposed(first);
  if (startsOnTranspose) std::swap(first, second);
  if (mistake == kBothPassesOneWay) second = first;

  const Recording recording = mistake != kPreorder ? Recording::kOnLeaving
                              : inOtherForm        ? Recording::kAllSuccessorsAtOnce
                                                   : Recording::kOnEntering;
  std::vector<int> order;
  std::set<int> marked;
  for (const int start : startsOf(sample, style)) {
    if (marked.contains(start)) continue;
    for (const int literal : reachedFrom(start, first, marked, recording)) order.push_back(literal);
  }
  if (mistake != kOrderNotReversed) std::ranges::reverse(order);
  if (mistake != kMarksKept) marked.clear();

  // With the marks kept, a search may still start at each literal that has no component yet.
  if (mistake == kMarksKept && !inOtherForm) return {{}, order, {}};
  SearchResult result;
  for (const int start : order) {
    if (mistake == kMarksKept || !marked.contains(start))
      result.components.push_back(reachedFrom(start, second, marked, Recording::kOnEntering));
  }
  return result;
}

}  // namespace twosat::debug
