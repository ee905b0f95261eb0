#include "tools/compare/compare.h"

#include <algorithm>
#include <chrono>
#include <iomanip>
#include <sstream>

#include "base/strings.h"
#include "support/escape.h"
#include "support/table.h"

namespace twosat::compare {
namespace {

using Outcome = Timing::Outcome;

Timing measure(const Formula& formula, const SolveOptions& options, bool satisfiable) {
  constexpr std::size_t kMostRuns = 15;
  constexpr double kEnoughSeconds = 0.05;
  std::vector<double> times;
  Outcome outcome = Outcome::kAnswered;
  for (double total = 0; times.size() < kMostRuns && total < kEnoughSeconds;
       total += times.back()) {
    const auto start = std::chrono::steady_clock::now();
    const Result result = solve(formula, options);
    times.push_back(
        std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    if (result.unknown()) {
      outcome = Outcome::kGaveUp;
    } else if (result.satisfiable() ? !satisfiable || !result.model().satisfies(formula)
                                    : satisfiable) {
      throw std::logic_error(std::string(nameOf(options.algorithm)) + " gave a wrong answer");
    }
  }
  std::ranges::sort(times);
  return {outcome, times[times.size() / 2]};
}

std::string milliseconds(const Timing& timing) {
  if (timing.outcome == Outcome::kSkipped) return "-";
  std::ostringstream text;
  text << std::fixed << std::setprecision(3) << 1000 * timing.seconds
       << (timing.outcome == Outcome::kGaveUp ? "?" : "");
  return text.str();
}

}  // namespace

Comparison compare(const std::string& name, const Formula& formula, std::uint64_t seed) {
  const std::uint64_t n = formula.variableCount();
  SolveOptions options{.seed = seed,
                       .maxFlips = std::min(100 * n * n, kWalkBudget),
                       .maxRefutationSteps = 0,
                       .tuning = Tuning::plain()};
  Comparison row{name,
                 formula.variableCount(),
                 formula.clauseCount(),
                 solve(formula, options).satisfiable(),
                 {}};
  for (std::size_t i = 0; i < kAlgorithms.size(); ++i) {
    options.algorithm = kAlgorithms.at(i);
    if (options.algorithm == Algorithm::kBruteForce && n > kBruteForceLimit) continue;
    row.timings.at(i) = measure(formula, options, row.satisfiable);
  }
  return row;
}

void writeTable(std::ostream& out, const std::vector<Comparison>& rows) {
  std::vector<support::Row> table{{"formula", "variables", "clauses", "answer"}};
  for (const Algorithm algorithm : kAlgorithms) table[0].emplace_back(nameOf(algorithm));
  for (const Comparison& row : rows) {
    table.push_back({printableLine(row.name), std::to_string(row.variables),
                     std::to_string(row.clauses), row.satisfiable ? "sat" : "unsat"});
    for (const Timing& timing : row.timings) table.back().push_back(milliseconds(timing));
  }
  support::writeTable(out, table, support::Align::kRightButFirst);
  out << "\nMilliseconds. ?: the walk gave up, after at most " << kWalkBudget
      << " flips. -: more than " << kBruteForceLimit << " variables.\n";
}

void writeCsv(std::ostream& out, const std::vector<Comparison>& rows) {
  out << "formula,variables,clauses,algorithm,answer,seconds\n";
  for (const Comparison& row : rows) {
    for (std::size_t i = 0; i < kAlgorithms.size(); ++i) {
      const Timing& timing = row.timings.at(i);
      if (timing.outcome == Outcome::kSkipped) continue;
      const char* const answer = timing.outcome == Outcome::kGaveUp ? "unknown"
                                 : row.satisfiable                  ? "sat"
                                                                    : "unsat";
      out << support::csvCell(row.name) << ',' << row.variables << ',' << row.clauses << ','
          << nameOf(kAlgorithms.at(i)) << ',' << answer << ',' << timing.seconds << '\n';
    }
  }
}

}  // namespace twosat::compare
