// Most callers never read why a formula has no model, and finding the paths can take longer than
// deciding it. So solve() leaves that to the first call of Result::refutation().
#pragma once

#include <mutex>
#include <optional>
#include <utility>

#include "core/refute.h"
#include "fast/accelerate.h"

namespace twosat::detail {

class PendingRefutation {
 public:
  // The caller may change or destroy its formula afterwards, so this keeps a copy.
  PendingRefutation(fast::Problem&& problem, Variable contradiction, std::size_t firstAssumption)
      : formula_(problem.formula().withoutNames()),
        problem_(std::in_place, formula_, std::move(problem)),
        contradiction_(contradiction),
        firstAssumption_(firstAssumption) {}

  // Several threads may ask at once, also through copies of one Result.
  const Refutation& get() {
    const std::lock_guard lock(mutex_);
    if (problem_) {
      refutation_ = refute(formula_, problem_->graph(), contradiction_);
      markAssumptions(refutation_, firstAssumption_);
      problem_.reset();
      formula_ = Formula();
    }
    return refutation_;
  }

 private:
  Formula formula_;
  std::optional<fast::Problem> problem_;  // until the paths are found
  Variable contradiction_;
  std::size_t firstAssumption_;
  std::mutex mutex_;
  Refutation refutation_;
};

}  // namespace twosat::detail
