#include "tools/debug/search_style.h"

#include <algorithm>
#include <cstdlib>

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

}  // namespace

std::vector<SearchStyle> allStyles() {
  std::vector<SearchStyle> styles;
  for (int order = 0; order < std::ssize(kStartOrders); ++order) {
    for (int bits = 0; bits < 16; ++bits) {
      const auto bit = [&](int i) { return (bits >> i & 1) != 0; };
      styles.push_back({order, bit(0), bit(1), {bit(2), bit(3)}});
    }
  }
  return styles;
}

std::vector<int> startsOf(const WrittenFiles& sample, const SearchStyle& style) {
  const int n = sample.formula->variables;
  std::vector<int> literals;
  for (int x = 1; x <= n; ++x) literals.insert(literals.end(), {x, -x});
  std::ranges::sort(literals, {},
                    [&](int literal) { return kStartOrders.at(style.startOrder)(literal, n); });
  return literals;
}

Successors successorsOf(const WrittenFiles& sample, const SearchStyle& style) {
  Successors successors;
  if (style.printedOrder) {
    for (const std::vector<int>& line : sample.parts[0])
      successors[line[0]].insert(successors[line[0]].end(), line.begin() + 1, line.end());
  } else {
    for (const TestInput::Line line : sample.formula->lines) {
      successors[-line.first].push_back(line.last());
      successors[-line.last()].push_back(line.first);
    }
  }
  for (auto& [literal, targets] : successors) {
    if (style.backwards) std::ranges::reverse(targets);
  }
  return successors;
}

}  // namespace twosat::debug
