// Failed-literal probing, as SAT solvers call it.
//
// If the search from a literal meets no conflict, all it reached can be true, and every clause that
// this touches is done with. If x and ¬x both meet one, the formula is unsatisfiable. This is
// core/propagate.cc without the lockstep: it gives up when failed searches have cost too much.
#include "fast/accelerate.h"
#include "fast/breadth_first.h"

namespace twosat::fast {
namespace {

class Prober {
 public:
  explicit Prober(const ImplicationGraph& graph)
      : graph_(graph),
        rows_(graph.rows()),
        isTrue_(graph, detail::LiteralSet(graph.variableCount())) {}

  std::variant<Verdict, Reduction> run(std::span<const Clause> clauses) {
    bool unitsAreSet = false;
    for (std::size_t word = 0; word < isTrue_.set().words().size() && !hasGivenUp(); ++word) {
      prefetchAfter(word);
      forEachOpen(word, [&](Literal x) { settle(x); });
      // Unit clauses are a common reason for failures, and worth a pass once there are many.
      if (unitsAreSet || wasted_ < graph_.edgeCount() / 64) continue;
      unitsAreSet = true;
      for (const Clause clause : clauses) {
        if (clause.isUnit()) settle(clause.first);
      }
    }
    if (contradiction_) return Verdict(contradiction_->variable());
    if (isTrue_.added().size() == graph_.variableCount()) {
      Assignment model(graph_.variableCount());
      makeAllTrue(isTrue_.set(), model);
      return Verdict(std::move(model));
    }
    return Reduction{stillOpen(clauses),
                     [set = isTrue_.set()](Assignment& model) { makeAllTrue(set, model); }};
  }

 private:
  bool hasGivenUp() const { return contradiction_ || wasted_ > graph_.edgeCount(); }

  // The variables without a value, among the 32 that share a word of the set.
  template <class Visit>
  [[gnu::always_inline]] void forEachOpen(std::size_t word, Visit visit) const {
    const std::uint64_t bits = isTrue_.set().words()[word];
    for (std::uint64_t open = ~(bits | bits >> 1) & detail::LiteralSet::kPositiveBits; open != 0;
         open &= open - 1) {
      const std::size_t index = 64 * word + std::countr_zero(open);
      if (index < rows_.size()) visit(Literal::fromIndex(index));
    }
  }

  // Most searches are too short to look ahead by themselves, so their first steps are fetched here.
  [[gnu::always_inline]] void prefetchAfter(std::size_t word) const {
    if (word + 2 >= isTrue_.set().words().size()) return;
    const auto forFirstSteps = [&](std::size_t of, auto fetch) {
      forEachOpen(of, [&](Literal x) {
        const std::uint32_t first = rows_.starts[x.index()];
        for (std::uint32_t i = 0; i < 2 && first + 2 <= rows_.values.size(); ++i)
          __builtin_prefetch(fetch(rows_.starts[rows_.values[first + i].index()]));
      });
    };
    forFirstSteps(word + 2, [](const std::uint32_t& start) { return &start; });
    forFirstSteps(word + 1, [&](std::uint32_t start) { return rows_.values.data() + start; });
  }

  // Gives the literal's variable a value, if either will do. After a failure comes the variable at
  // which it showed, since the search from there rules out a whole chain at once.
  void settle(Literal x) {
    for (; !isTrue_.set().containsEitherSign(x) && !hasGivenUp(); x = lastReached_) {
      if (rows_[(~x).index()].size() < rows_[x.index()].size()) x = ~x;
      if (tryToMakeTrue(x)) return;
      if (!tryToMakeTrue(~x)) contradiction_ = x;
    }
  }

  bool tryToMakeTrue(Literal literal) {
    const std::size_t before = isTrue_.added().size();
    if (isTrue_.add(literal, AtConflict::kStop)) return true;
    for (const Literal reached : isTrue_.added().subspan(before))
      wasted_ += 1 + rows_[reached.index()].size();
    lastReached_ = isTrue_.added().back();
    isTrue_.shrinkTo(before);
    return false;
  }

  // A clause without a true literal has no false one either.
  detail::Array<Clause> stillOpen(std::span<const Clause> clauses) const {
    detail::Array<Clause> open;
    for (const Clause clause : clauses) {
      if (!isTrue_.set().contains(clause.first) && !isTrue_.set().contains(clause.second))
        open.push_back(clause);
    }
    return open;
  }

  const ImplicationGraph& graph_;
  const detail::Rows<Literal>& rows_;
  Closure isTrue_;
  std::size_t wasted_ = 0;
  Literal lastReached_;
  std::optional<Literal> contradiction_;
};

}  // namespace

std::variant<Verdict, Reduction> probeLiterals(Problem& problem) {
  return Prober(problem.graph()).run(problem.formula().clauses());
}

}  // namespace twosat::fast
