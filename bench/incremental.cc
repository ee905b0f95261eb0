// Solver against CaDiCaL's incremental interface: loading a formula, then 1,000 small questions.
// Both get the same calls, and must give the same answers.
#include <algorithm>
#include <cadical.hpp>
#include <chrono>
#include <cstdio>
#include <exception>

#include "bench/shapes.h"
#include "core/random.h"
#include "twosat/solver.h"

namespace twosat::bench {
namespace {

constexpr Variable kVariables = 100'000;
constexpr std::size_t kCalls = 1000;

struct Call {
  std::vector<Literal> assumptions;
  std::optional<Clause> newClause;
};

// New clauses keep one model alive, or all later calls would be trivial.
std::vector<Call> makeCalls(const Formula& formula, bool withClauses) {
  Random random(2);
  const auto anyLiteral = [&] {
    return Literal::fromIndex(random.below(2 * formula.variableCount()));
  };
  Solver solver(formula);
  for (std::size_t i = 0; i < kCalls; ++i) solver.solve({anyLiteral()});
  solver.solve();
  std::vector<Call> calls;
  while (calls.size() < kCalls) {
    const Literal a = anyLiteral();
    const Literal b = anyLiteral();
    if (!withClauses) calls.push_back({{a, b}, {}});
    if (withClauses && (solver.value(a) || solver.value(b))) calls.push_back({{}, Clause{a, b}});
  }
  return calls;
}

std::vector<bool> askOurs(const Formula& formula, const std::vector<Call>& calls) {
  Solver solver(formula);
  std::vector<bool> answers;
  for (const auto& [assumptions, newClause] : calls) {
    if (newClause) solver.addClause(*newClause);
    answers.push_back(solver.solve(assumptions));
  }
  return answers;
}

std::vector<bool> askCadical(const Formula& formula, const std::vector<Call>& calls) {
  CaDiCaL::Solver solver;
  solver.set("quiet", 1);
  solver.set("factor", 0);
  const auto add = [&](Clause clause) {
    for (const int number : {clause.first.toDimacs(), clause.second.toDimacs(), 0})
      solver.add(number);
  };
  for (const Clause clause : formula.clauses()) add(clause);
  std::vector<bool> answers;
  for (const auto& [assumptions, newClause] : calls) {
    if (newClause) add(*newClause);
    for (const Literal literal : assumptions) solver.assume(literal.toDimacs());
    answers.push_back(solver.solve() == 10);
  }
  return answers;
}

void race(const char* shape, bool withClauses) {
  using Clock = std::chrono::steady_clock;
  const Formula formula = makeShape(shape, kVariables);
  const std::vector<Call> calls = makeCalls(formula, withClauses);
  const Clock::time_point start = Clock::now();
  const std::vector<bool> ours = askOurs(formula, calls);
  const std::chrono::duration<double> ourTime = Clock::now() - start;
  if (askCadical(formula, calls) != ours) throw std::runtime_error("the two solvers disagree");
  const std::chrono::duration<double> theirTime = Clock::now() - start - ourTime;
  std::printf("%-10s %-16s %11td %9.4f %9.2f %8.0fx\n", shape,
              withClauses ? "a new clause" : "two assumptions", std::ranges::count(ours, true),
              ourTime.count(), theirTime.count(), theirTime / ourTime);
}

}  // namespace
}  // namespace twosat::bench

int main() try {
  std::printf("%-10s %-16s %11s %9s %9s %9s\n", "shape", "each call has", "satisfiable", "Solver",
              "CaDiCaL", "ratio");
  for (const char* shape : {"labels", "ladders"}) {
    for (const bool withClauses : {false, true}) twosat::bench::race(shape, withClauses);
  }
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
