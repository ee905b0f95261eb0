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
    for (Variable variable = 0; variable < graph_.variableCount() && !hasGivenUp(); ++variable)
      settle(Literal::positive(variable));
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
