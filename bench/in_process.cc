// Many solves in one process, with the default options, against the tuned baseline. Each solve
// builds its formula from a list of clauses, and finds all the values.
#include <algorithm>
#include <array>
#include <chrono>
#include <cmath>
#include <cstdio>
#include <exception>
#include <stdexcept>
#include <string>
#include <vector>

#include "bench/shapes.h"
#include "bench/tuned_tarjan.h"
#include "twosat/generate.h"
#include "twosat/solve.h"

namespace twosat::bench {
namespace {

constexpr std::array<Variable, 5> kSizes = {10, 100, 1'000, 10'000, 100'000};
constexpr Variable kSmallestShape = 200;
constexpr int kRuns = 7;

bool byTwosat(const Formula& given) {
  Formula formula(given.variableCount());
  formula.reserveClauses(given.clauseCount());
  for (const auto [a, b] : given.clauses()) formula.addClause(a, b);
  return solve(formula).satisfiable();
}

bool byBaseline(const Formula& given) {
  TunedTarjan baseline(given.variableCount(), given.clauseCount());
  for (const auto [a, b] : given.clauses()) baseline.addClause(a.index(), b.index());
  std::vector<unsigned> component = baseline.components();
  for (std::size_t x = 0; x < given.variableCount(); ++x) {
    if (component[2 * x] == component[2 * x + 1]) return false;
    component[x] = component[2 * x] < component[2 * x + 1] ? 1 : 0;
  }
  return true;
}

double secondsOf(bool (*solver)(const Formula&), const std::vector<Formula>& formulas,
                 std::vector<bool>& verdicts) {
  verdicts.clear();
  const auto start = std::chrono::steady_clock::now();
  for (const Formula& formula : formulas) verdicts.push_back(solver(formula));
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

// How many times as fast twosat is, from the best run of each. The formulas differ in their seeds,
// because a processor would learn the branches of one small formula.
template <class Make>
double race(Variable variables, Make make) {
  std::vector<Formula> formulas;
  for (std::uint64_t seed = 1; seed <= kSizes.back() / variables; ++seed)
    formulas.push_back(make(seed));
  double ours = HUGE_VAL;
  double theirs = HUGE_VAL;
  std::vector<bool> ourVerdicts;
  std::vector<bool> theirVerdicts;
  for (int run = 0; run < kRuns; ++run) {
    ours = std::min(ours, secondsOf(byTwosat, formulas, ourVerdicts));
    theirs = std::min(theirs, secondsOf(byBaseline, formulas, theirVerdicts));
    if (ourVerdicts != theirVerdicts) throw std::logic_error("the verdicts differ");
  }
  return theirs / ours;
}

void raceAll() {
  std::vector<double> ratios;
  const auto printRow = [&](std::string_view name, Variable smallest, auto make) {
    std::printf("\n%-14s", std::string(name).c_str());
    for (const Variable size : kSizes) {
      if (size < smallest) {
        std::printf("%9s", "-");
        continue;
      }
      ratios.push_back(race(size, [&](std::uint64_t seed) { return make(size, seed); }));
      std::printf("%9.2f", ratios.back());
    }
  };
  std::printf("times as fast as the baseline, best of %d\n%-14s", kRuns, "variables");
  for (const Variable size : kSizes) std::printf("%9u", size);
  for (const Family family : kFamilies) {
    printRow(nameOf(family), 0, [&](Variable size, std::uint64_t seed) {
      return generate(family, size, {.seed = seed});
    });
  }
  for (const std::string_view shape : shapeNames()) {
    // This shape is the family "random".
    if (shape == "threshold") continue;
    printRow(shape, kSmallestShape,
             [&](Variable size, std::uint64_t seed) { return makeShape(shape, size, seed); });
  }
  double logarithms = 0;
  for (const double ratio : ratios) logarithms += std::log(ratio);
  std::printf("\ngeometric mean %.2f, worst %.2f\n", std::exp(logarithms / ratios.size()),
              std::ranges::min(ratios));
}

}  // namespace
}  // namespace twosat::bench

int main() try {
  twosat::bench::raceAll();
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "in-process: %s\n", error.what());
  return 2;
}
