// How the time of a run of calls to Solver grows with its size. Linear time gives a factor of 10.
#include <algorithm>
#include <chrono>
#include <cstdio>
#include <stdexcept>
#include <utility>

#include "core/random.h"
#include "twosat/solver.h"

namespace twosat::bench {
namespace {

constexpr auto x = Literal::positive;

void require(bool holds) {
  if (!holds) throw std::logic_error("a wrong answer");
}

// All these constraints agree with one hidden assignment.
void addParity(Solver& solver, Variable a, Variable b) {
  (a % 2 == b % 2 ? equal : differ)(solver, x(a), x(b));
  require(solver.solve());
}

void path(Variable n) {
  Solver solver(n);
  for (Variable v = 1; v < n; ++v) addParity(solver, v - 1, v);
}

void tree(Variable n) {
  Solver solver(n);
  Random random(1);
  for (Variable v = 1; v < n; ++v) addParity(solver, random.below(v), v);
}

void parities(Variable n) {
  Solver solver(n);
  Random random(1);
  for (Variable i = 0; i < 2 * n; ++i) {
    const Variable a = random.below(n);
    addParity(solver, a, random.below(n));
  }
}

void hub(Variable n) {
  Solver solver(n);
  for (Variable v = 1; v < n; ++v) implies(solver, x(0), ~x(v));
  for (Variable v = 1; v < n; ++v) require(solver.solve({x(v)}));
  for (Variable v = 1; v < n; ++v)
    require(!solver.solve({x(0), x(v)}) && solver.refutation().isComplete());
}

double milliseconds(void (*run)(Variable), Variable n) {
  std::chrono::duration<double, std::milli> best = std::chrono::hours(1);
  for (int attempt = 0; attempt < 5; ++attempt) {
    const auto start = std::chrono::steady_clock::now();
    run(n);
    best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
  }
  return best.count();
}

}  // namespace
}  // namespace twosat::bench

int main() try {
  using namespace twosat::bench;
  std::printf("%-10s %12s %12s %7s\n", "run", "ms at 3,000", "at 30,000", "factor");
  for (const auto& [name, run] :
       {std::pair{"path", &path}, {"tree", &tree}, {"parities", &parities}, {"hub", &hub}}) {
    const double small = milliseconds(run, 3'000);
    const double large = milliseconds(run, 30'000);
    std::printf("%-10s %12.2f %12.2f %7.1f\n", name, small, large, large / small);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
