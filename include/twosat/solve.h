// Decides a formula, and gives a model or a refutation.
//
//   Result result = solve(formula, {.algorithm = Algorithm::kGabow, .assumptions = {rain}});
//   if (result.satisfiable()) result.model()[wet] ...
#pragma once

#include <array>
#include <cstdint>
#include <limits>
#include <memory>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "twosat/assignment.h"
#include "twosat/refutation.h"
#include "twosat/tuning.h"

namespace twosat {

// docs/algorithms.md gives the idea and cost of each.
enum class Algorithm { kTarjan, kKosaraju, kGabow, kPropagate, kRandomWalk, kBruteForce };

inline constexpr std::array kAlgorithms = {Algorithm::kTarjan,     Algorithm::kKosaraju,
                                           Algorithm::kGabow,      Algorithm::kPropagate,
                                           Algorithm::kRandomWalk, Algorithm::kBruteForce};

// "tarjan", "random-walk", ...
std::string_view nameOf(Algorithm algorithm);
// Throws std::invalid_argument for any other name.
Algorithm algorithmNamed(std::string_view name);

inline constexpr Variable kMaxBruteForceVariables = 25;
inline constexpr std::uint64_t kMaxDefaultFlips = 1'000'000'000;

struct SolveOptions {
  Algorithm algorithm = Algorithm::kTarjan;
  // Literals that are true for this call only.
  std::vector<Literal> assumptions = {};
  // For the random walk. The default budget is 100n² flips, up to kMaxDefaultFlips.
  std::uint64_t seed = 1;
  std::optional<std::uint64_t> maxFlips = {};
  // Saves the search for a refutation's paths once they are longer than anyone would read. With a
  // limit, solve() searches at once, and the result needs no copy of the clauses.
  std::size_t maxRefutationSteps = std::numeric_limits<std::size_t>::max();
  Tuning tuning = {};
};

// The random walk ran out of flips. This says nothing certain about the formula.
struct GaveUp {
  std::uint64_t flips = 0;
  // If there is a model, this many flips miss it with probability at most 2^-halvings.
  std::uint64_t halvings = 0;
};

namespace detail {
class PendingRefutation;
}

class Result {
 public:
  explicit Result(std::variant<Assignment, Refutation, GaveUp> answer)
      : answer_(std::move(answer)) {}
  // For solve(); not part of the stable interface.
  explicit Result(std::shared_ptr<detail::PendingRefutation> pending)
      : answer_(Refutation{}), pending_(std::move(pending)) {}

  // Exactly one of the three holds.
  bool satisfiable() const { return std::holds_alternative<Assignment>(answer_); }
  bool unsatisfiable() const { return std::holds_alternative<Refutation>(answer_); }
  bool unknown() const { return std::holds_alternative<GaveUp>(answer_); }

  // Each throws std::logic_error if the answer is of another kind. The first call of refutation()
  // may take O(n + m): until then, the result keeps a copy of the clauses in place of the paths.
  const Assignment& model() const&;
  const Refutation& refutation() const&;
  const GaveUp& gaveUp() const&;
  // A temporary gives copies, so that solve(formula).model() outlives it.
  Assignment model() const&& { return model(); }
  Refutation refutation() const&& { return refutation(); }
  GaveUp gaveUp() const&& { return gaveUp(); }

 private:
  std::variant<Assignment, Refutation, GaveUp> answer_;
  std::shared_ptr<detail::PendingRefutation> pending_;
};

// The formula is not changed, so it may be solved again, extended, or shared between threads. The
// same call gives the same result on every machine. Throws std::out_of_range for an assumption
// about an unknown variable, and std::length_error for brute force above kMaxBruteForceVariables.
Result solve(const Formula& formula, const SolveOptions& options = {});

// A copy with a unit clause added for each assumption, in order.
Formula withAssumptions(Formula formula, const std::vector<Literal>& assumptions);

}  // namespace twosat
