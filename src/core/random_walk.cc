// While some clause is false, flip one of its two variables at random.
// C. H. Papadimitriou, "On selecting a satisfying truth assignment", FOCS 1991.
//
// Any model makes one of the two literals true, so each flip moves towards it with probability at
// least 1/2. Such a walk needs at most n² flips on average, so 2n² flips fail at most half the time
// (Markov's inequality), and 2n²k flips with probability at most 2^-k. A flip costs the number of
// clauses that its variable occurs in.
#include <algorithm>

#include "core/algorithms.h"
#include "core/occurrences.h"
#include "core/random.h"

namespace twosat {
namespace {

// An assignment together with the clauses that it makes false.
class Walk {
 public:
  Walk(const Formula& formula, Random& random)
      : clauses_(formula.clauses()),
        occurrences_(occurrencesIn(formula)),
        assignment_(formula.variableCount()),
        slotOf_(clauses_.size()) {
    for (Variable variable = 0; variable < formula.variableCount(); ++variable) {
      if (random.coin()) assignment_.makeTrue(Literal::positive(variable));
    }
    for (std::uint32_t clause = 0; clause < clauses_.size(); ++clause) noteIfFalse(clause);
  }

  bool atModel() const { return false_.empty(); }
  const Assignment& assignment() const { return assignment_; }

  void flip(Random& random) {
    const Clause chosen = clauses_[false_[random.below(false_.size())]];
    const Literal literal = random.coin() ? chosen.first : chosen.second;
    for (const std::uint32_t clause : occurrences_[literal.index()]) dropIfFalse(clause);
    assignment_.makeTrue(literal);
    for (const std::uint32_t clause : occurrences_[(~literal).index()]) noteIfFalse(clause);
  }

 private:
  void noteIfFalse(std::uint32_t clause) {
    if (assignment_.satisfies(clauses_[clause])) return;
    slotOf_[clause] = static_cast<std::uint32_t>(false_.size());
    false_.push_back(clause);
  }

  void dropIfFalse(std::uint32_t clause) {
    if (assignment_.satisfies(clauses_[clause])) return;
    false_[slotOf_[clause]] = false_.back();
    slotOf_[false_.back()] = slotOf_[clause];
    false_.pop_back();
  }

  std::span<const Clause> clauses_;
  detail::Rows<std::uint32_t> occurrences_;
  Assignment assignment_;
  std::vector<std::uint32_t> false_;
  std::vector<std::uint32_t> slotOf_;  // where each false clause stands in false_
};

}  // namespace

std::variant<Assignment, GaveUp> randomWalk(const Formula& formula, std::uint64_t seed,
                                            std::optional<std::uint64_t> maxFlips) {
  const std::uint64_t n = formula.variableCount();
  const std::uint64_t budget = maxFlips.value_or(std::min(100 * n * n, kMaxDefaultFlips));
  // Not the generator's stream for the same seed: the walk would start on a planted model.
  Random random(~seed);
  Walk walk(formula, random);
  for (std::uint64_t flips = 0; !walk.atModel(); ++flips) {
    if (flips == budget) return GaveUp{flips, flips / (2 * n * n)};
    walk.flip(random);
  }
  return walk.assignment();
}

}  // namespace twosat
