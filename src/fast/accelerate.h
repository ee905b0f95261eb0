// Depth-first search waits for memory at every step. On a large formula it is faster to shrink the
// problem first, with passes whose memory accesses can overlap, and to run Tarjan on what is left.
#pragma once

#include <functional>
#include <optional>

#include "base/thresholds.h"
#include "core/verdict.h"

namespace twosat::fast {

// A formula without the empty clause, and its graph, built when first needed. To save time, the
// graph keeps repeated edges.
class Problem {
 public:
  Problem(const Formula& formula, Tuning tuning) : formula_(&formula), tuning_(tuning) {}
  // For a copy of the other problem's formula.
  Problem(const Formula& copy, Problem&& other)
      : formula_(&copy), tuning_(other.tuning_), graph_(std::move(other.graph_)) {}

  const Formula& formula() const { return *formula_; }
  bool needsAccelerators() const {
    return formula_->clauseCount() >= thresholdsOf(tuning_).clausesForAccelerators;
  }
  bool outgrowsCache() const {
    return formula_->clauseCount() >= thresholdsOf(tuning_).clausesForThreads;
  }
  Tuning tuning() const { return {outgrowsCache() ? tuning_.threads : 1, tuning_.threshold}; }
  const ImplicationGraph& graph();

 private:
  const Formula* formula_;
  Tuning tuning_;
  std::optional<ImplicationGraph> graph_;
};

// Fewer clauses over the same variables. Each follows from the original ones, so a contradiction in
// them is one in the original; and `extend` turns a model of them, in which all other variables are
// false, into a model of the original.
struct Reduction {
  detail::Array<Clause> clauses;
  std::function<void(Assignment&)> extend;
};

// Each gives up early, after at most linear work, on a formula that does not suit it.
std::optional<Reduction> peelPureLiterals(Problem& problem);
std::optional<Reduction> contractChains(Problem& problem);
// This one often finds the answer itself.
std::variant<Verdict, Reduction> probeLiterals(Problem& problem);

// Makes every literal of the set true.
void makeAllTrue(const detail::LiteralSet& literals, Assignment& model);

// Reduces for as long as that pays. O(n + m).
Verdict reduceThenTarjan(Problem& problem);

}  // namespace twosat::fast
