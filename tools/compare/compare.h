// The classroom comparison: all six algorithms on the same formulas, without accelerators.
#pragma once

#include <ostream>
#include <string>
#include <vector>

#include "twosat/solve.h"

namespace twosat::compare {

inline constexpr std::uint64_t kWalkBudget = 10'000'000;
inline constexpr Variable kBruteForceLimit = 20;

struct Timing {
  enum class Outcome { kAnswered, kGaveUp, kSkipped };
  Outcome outcome = Outcome::kSkipped;
  double seconds = 0;
};

struct Comparison {
  std::string name;
  Variable variables = 0;
  std::size_t clauses = 0;
  bool satisfiable = false;
  std::array<Timing, kAlgorithms.size()> timings;
};

// Each time is the median of several solves, graph building included. Throws std::logic_error if
// the algorithms disagree or a model is wrong.
Comparison compare(const std::string& name, const Formula& formula, std::uint64_t seed);

void writeTable(std::ostream& out, const std::vector<Comparison>& rows);
void writeCsv(std::ostream& out, const std::vector<Comparison>& rows);

// Time against size: a panel for each name.
std::string timePlot(const std::vector<Comparison>& rows);
// The share of random formulas that are satisfiable, against m/n.
std::string thresholdPlot(std::uint64_t seed);

}  // namespace twosat::compare
