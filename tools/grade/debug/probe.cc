#include "tools/grade/debug/probe.h"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "core/random.h"
#include "support/embedded.h"
#include "twosat/read.h"
#include "twosat/solve.h"

namespace twosat::grade {
namespace {

// Every single clause on two variables, every plain pair, and a contradiction in each variable
// alone.
void addSystematic(std::set<Probe>& probes) {
  const std::vector<int> literals = {1, -1, 2, -2};
  std::vector<Probe::Line> plain;
  for (const int a : literals) {
    probes.insert({2, {{a}}});
    for (const int b : literals) {
      probes.insert({2, {{a, b}}});
      if (std::abs(a) == 1 && std::abs(b) == 2) plain.push_back({a, b});
    }
  }
  for (const Probe::Line& one : plain) {
    for (const Probe::Line& other : plain) probes.insert({2, {one, other}});
  }
  probes.insert({2, plain});
  for (int n = 1; n <= 5; ++n) {
    for (int x = 1; x <= n; ++x) probes.insert({n, {{x, x}, {-x, -x}}});
  }
}

Probe randomProbe(Random& random, int variables, bool plain) {
  const auto literal = [&] {
    return static_cast<int>(1 + random.below(variables)) * (random.coin() ? 1 : -1);
  };
  Probe probe{variables, {}};
  for (const std::size_t count = variables / 2 + random.below(2 * variables + 1);
       probe.lines.size() < count;) {
    const Probe::Line line{literal(), plain || random.below(5) != 0 ? literal() : 0};
    if (!plain || std::abs(line.first) != std::abs(line.second)) probe.lines.push_back(line);
  }
  return probe;
}

}  // namespace

Probe Probe::of(const Formula& formula) {
  Probe probe{static_cast<int>(formula.variableCount()), {}};
  for (const Clause clause : formula.clauses())
    probe.lines.push_back(
        {clause.first.toDimacs(), clause.isUnit() ? 0 : clause.second.toDimacs()});
  return probe;
}

std::string Probe::text() const {
  std::string text = std::to_string(variables) + ' ' + std::to_string(lines.size()) + '\n';
  for (const auto [first, second] : lines)
    text += std::to_string(first) + (second == 0 ? "" : ' ' + std::to_string(second)) + '\n';
  return text;
}

bool Probe::isPlain() const {
  return std::ranges::none_of(
      lines, [](Line line) { return std::abs(line.first) == std::abs(line.last()); });
}

std::vector<Probe> smallProbes() {
  std::set<Probe> probes;
  addSystematic(probes);
  Random random(1);
  for (int i = 0; i < 420; ++i) probes.insert(randomProbe(random, 2 + i % 7, i % 3 != 0));
  // Few random formulas of this size have a contradiction, and some faults need just the right one.
  for (const std::size_t wanted = probes.size() + 100; probes.size() < wanted;) {
    const Probe probe = randomProbe(random, 3 + static_cast<int>(random.below(5)), true);
    if (!solve(readText(probe.text()).formula).satisfiable()) probes.insert(probe);
  }
  for (int i = 0; i < 20; ++i) probes.insert(randomProbe(random, 10 + 3 * i, true));
  for (const auto& [path, text] : support::embeddedFiles()) {
    if (path.starts_with("testcases/")) probes.insert(Probe::of(readText(text).formula));
  }
  std::vector<Probe> sorted(probes.begin(), probes.end());
  std::ranges::stable_sort(sorted, {}, [](const Probe& probe) { return probe.lines.size(); });
  return sorted;
}

}  // namespace twosat::grade
