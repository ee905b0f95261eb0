// A literal whose negation is in no clause has no successors, so it can be true, and the clauses
// that hold it go. That frees more literals. Each round is one sweep over the clauses with one bit
// a literal, which fits in the cache; no graph is built.
#include <utility>

#include "fast/accelerate.h"
#include "fast/parallel.h"

namespace twosat::fast {
namespace {

using detail::LiteralSet;

bool survives(Clause clause, const LiteralSet& occurs) {
  return (static_cast<int>(occurs.contains(~clause.first)) &
          static_cast<int>(occurs.contains(~clause.second))) != 0;
}

class Peeler {
 public:
  explicit Peeler(const Problem& problem)
      : variables_(problem.formula().variableCount()),
        threads_(threadCount(problem.tuning())),
        fewestClauses_(thresholdsOf(problem.tuning()).clausesForPeeling),
        occurs_(variables_),
        pure_(variables_),
        found_(threads_, LiteralSet(variables_)),
        live_(problem.formula().clauseCount()) {
    for (unsigned part = 0; part < threads_; ++part) {
      parts_.push_back(slice(problem.formula().clauses(), part, threads_));
    }
  }

  std::optional<Reduction> run(std::span<const Clause> clauses) {
    findOccurring();
    if (!looksPromising(clauses)) return std::nullopt;
    kept_.resize(clauses.size());
    // Rounds go on while each removes a tenth, so together they cost at most ten sweeps.
    while (true) {
      const std::size_t before = live_;
      sweep();
      if (live_ < fewestClauses_ || 10 * live_ >= 9 * before) break;
      findOccurring();
    }

    Reduction reduction{{},
                        [pure = std::move(pure_)](Assignment& model) { makeAllTrue(pure, model); }};
    for (const auto part : parts_)
      reduction.clauses.insert(reduction.clauses.end(), part.begin(), part.end());
    return reduction;
  }

 private:
  void findOccurring() {
    inParallel(threads_, [&](unsigned part) {
      LiteralSet& found = found_[part];
      for (const Clause clause : parts_[part]) {
        found.insert(clause.first);
        found.insert(clause.second);
      }
    });
    std::ranges::fill(occurs_.words(), 0);
    for (LiteralSet& found : found_) {
      for (std::size_t i = 0; i < found.words().size(); ++i)
        occurs_.words()[i] |= std::exchange(found.words()[i], 0);
    }
  }

  // Whether a third of a sample would go in the first round.
  bool looksPromising(std::span<const Clause> clauses) const {
    std::size_t sampled = 0;
    std::size_t surviving = 0;
    for (std::size_t i = 0; i < clauses.size(); i += clauses.size() / 1024 + 1, ++sampled) {
      surviving += survives(clauses[i], occurs_) ? 1 : 0;
    }
    return 3 * surviving <= 2 * sampled;
  }

  void sweep() {
    // Negative literals need no mark, since variables start false.
    for (std::size_t i = 0; i < pure_.words().size(); ++i) {
      pure_.words()[i] |=
          occurs_.words()[i] & ~(occurs_.words()[i] >> 1) & LiteralSet::kPositiveBits;
    }
    inParallel(threads_, [&](unsigned part) {
      Clause* const begin = slice(std::span(kept_), part, threads_).data();
      Clause* end = begin;
      for (const Clause clause : parts_[part]) {
        *end = clause;  // Always written and sometimes kept: a branch here would be a coin toss.
        end += survives(clause, occurs_) ? 1 : 0;
      }
      parts_[part] = {begin, end};
    });
    live_ = 0;
    for (const auto part : parts_) live_ += part.size();
  }

  Variable variables_;
  unsigned threads_;
  std::size_t fewestClauses_;
  LiteralSet occurs_;
  LiteralSet pure_;
  std::vector<LiteralSet> found_;               // by thread
  std::vector<std::span<const Clause>> parts_;  // the clauses left, by thread
  std::size_t live_;
  detail::Array<Clause> kept_;
};

}  // namespace

std::optional<Reduction> peelPureLiterals(Problem& problem) {
  // In a small formula it gains nothing. In a huge, dense one, few literals tend to be pure.
  const std::size_t clauses = problem.formula().clauseCount();
  if (clauses < thresholdsOf(problem.tuning()).clausesForPeeling ||
      (problem.outgrowsCache() && 2 * clauses / 5 > problem.formula().variableCount()))
    return std::nullopt;
  return Peeler(problem).run(problem.formula().clauses());
}

}  // namespace twosat::fast
