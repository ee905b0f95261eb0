#include <algorithm>
#include <cmath>

#include "core/random.h"
#include "tools/compare/chart.h"
#include "tools/compare/compare.h"
#include "twosat/generate.h"

namespace twosat::compare {
namespace {

// A tick at each power of ten, covering all of `exponents`.
template <class Label>
Axis logarithmicAxis(std::string title, const std::vector<double>& exponents, Label label) {
  const int first = static_cast<int>(std::floor(std::ranges::min(exponents)));
  const int last = std::max(first + 1, static_cast<int>(std::ceil(std::ranges::max(exponents))));
  Axis axis{std::move(title), {}};
  for (int exponent = first; exponent <= last; ++exponent)
    axis.ticks.emplace_back(exponent, label(exponent));
  return axis;
}

// 1, 10 or 100, and the unit for that power of a thousand.
std::string withUnit(int exponent, const std::vector<std::string>& units) {
  return '1' + std::string(exponent % 3, '0') + units.at(exponent / 3);
}

}  // namespace

std::string timePlot(const std::vector<Comparison>& rows) {
  Chart chart;
  std::vector<double> sizes;
  std::vector<double> times;
  for (const Comparison& row : rows) {
    if (chart.panels.empty() || chart.panels.back().title != row.name) {
      chart.panels.push_back({row.name, std::vector<std::vector<DataPoint>>(kAlgorithms.size())});
    }
    sizes.push_back(std::log10(std::max<Variable>(row.variables, 1)));
    for (std::size_t i = 0; i < kAlgorithms.size(); ++i) {
      const Timing& timing = row.timings.at(i);
      if (timing.outcome == Timing::Outcome::kSkipped) continue;
      times.push_back(std::log10(std::max(1.0, 1e9 * timing.seconds)));
      chart.panels.back().lines[i].push_back(
          {sizes.back(), times.back(), timing.outcome == Timing::Outcome::kGaveUp});
    }
  }
  chart.x = logarithmicAxis("variables", sizes, [](int exponent) {
    return withUnit(exponent, {"", "k", "M", "G"});
  });
  chart.y = logarithmicAxis("time", times, [](int exponent) {
    return withUnit(exponent, {" ns", " µs", " ms", " s", ",000 s"});
  });
  for (const Algorithm algorithm : kAlgorithms) chart.legend.emplace_back(nameOf(algorithm));
  chart.footnote = "Both axes are logarithmic. A hollow mark means that the random walk gave up.";
  return toSvg(chart);
}

std::string thresholdPlot(std::uint64_t seed) {
  constexpr int kSamples = 100;
  Chart chart{{"clauses per variable, m/n", {{0.5, "0.5"}, {1, "1"}, {1.5, "1.5"}, {2, "2"}}},
              {"satisfiable", {{0, "0%"}, {0.25, "25%"}, {0.5, "50%"}, {0.75, "75%"}, {1, "100%"}}},
              {},
              {{"Random 2-SAT: the larger n, the sharper the drop at m/n = 1", {}}},
              "Each point is " + std::to_string(kSamples) + " random formulas."};
  Random seeds(seed);
  for (const std::size_t n : {100, 1000, 10'000}) {
    chart.legend.push_back("n = " + std::to_string(n));
    std::vector<DataPoint>& line = chart.panels[0].lines.emplace_back();
    for (std::size_t tenths = 5; tenths <= 20; ++tenths) {
      int satisfiable = 0;
      for (int sample = 0; sample < kSamples; ++sample) {
        const Formula formula = generate(Family::kRandom, n, {n * tenths / 10, seeds.next()});
        satisfiable += solve(formula, {.algorithm = Algorithm::kPropagate, .maxRefutationSteps = 0})
                               .satisfiable()
                           ? 1
                           : 0;
      }
      line.push_back(
          {static_cast<double>(tenths) / 10, static_cast<double>(satisfiable) / kSamples});
    }
  }
  return toSvg(chart);
}

}  // namespace twosat::compare
