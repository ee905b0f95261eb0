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

  Reduction run(std::span<const Clause> clauses) {
    bool unitsAreSet = false;
    for (Variable variable = 0; variable < graph_.variableCount(); ++variable) {
      prefetchAhead(variable);
      if (!settle(Literal::positive(variable))) return contradictionIn(variable);
      if (wasted_ > graph_.edgeCount()) break;
      // Unit clauses are a common reason for failures, and worth a pass once there are many.
      if (unitsAreSet || wasted_ < graph_.edgeCount() / 64) continue;
      unitsAreSet = true;
      for (const Clause clause : clauses) {
        if (clause.isUnit() && wasted_ <= graph_.edgeCount() && !settle(clause.first))
          return contradictionIn(clause.first.variable());
      }
    }
    return {openClauses(), [set = isTrue_.set()](Assignment& model) { makeAllTrue(set, model); }};
  }

 private:
  // Most searches are too short to look ahead by themselves.
  [[gnu::always_inline]] void prefetchAhead(Variable variable) const {
    constexpr Variable kLookAhead = 12;
    if (variable + 2 * kLookAhead >= graph_.variableCount() ||
        isTrue_.set().containsEitherSign(Literal::fromIndex(2 * (variable + kLookAhead))))
      return;
    const std::uint32_t far = rows_.starts[2 * (variable + 2 * kLookAhead)];
    const std::uint32_t near = rows_.starts[2 * (variable + kLookAhead)];
    if (far + 2 > rows_.values.size()) return;
    for (std::uint32_t i = 0; i < 2; ++i) {
      __builtin_prefetch(&rows_.starts[rows_.values[far + i].index()]);
      __builtin_prefetch(rows_.values.data() + rows_.starts[rows_.values[near + i].index()]);
    }
  }

  // Gives the literal's variable a value, or returns false if neither will do.
  bool settle(Literal x) {
    if (isTrue_.set().containsEitherSign(x)) return true;
    if (rows_[(~x).index()].size() < rows_[x.index()].size()) x = ~x;
    return tryToMakeTrue(x) || tryToMakeTrue(~x);
  }

  bool tryToMakeTrue(Literal literal) {
    const std::size_t before = isTrue_.added().size();
    if (isTrue_.add(literal, AtConflict::kStop)) return true;
    for (const Literal reached : isTrue_.added().subspan(before))
      wasted_ += 1 + rows_[reached.index()].size();
    isTrue_.shrinkTo(before);
    return false;
  }

  // There is no model, so nothing to extend.
  static Reduction contradictionIn(Variable variable) {
    const Literal x = Literal::positive(variable);
    return {{{x, x}, {~x, ~x}}, {}};
  }

  // Every clause that touches a set variable is satisfied.
  detail::Array<Clause> openClauses() const {
    detail::Array<Clause> clauses;
    if (isTrue_.added().size() == graph_.variableCount()) return clauses;
    for (std::uint32_t index = 0; index < rows_.size(); ++index) {
      const Literal from = Literal::fromIndex(index);
      if (isTrue_.set().containsEitherSign(from)) continue;
      for (const Literal to : rows_[index]) {
        if (~from <= to && !isTrue_.set().contains(to)) clauses.push_back({~from, to});
      }
    }
    return clauses;
  }

  const ImplicationGraph& graph_;
  const detail::Rows<Literal>& rows_;
  Closure isTrue_;
  std::size_t wasted_ = 0;
};

}  // namespace

std::optional<Reduction> probeLiterals(Problem& problem) {
  return Prober(problem.graph()).run(problem.formula().clauses());
}

}  // namespace twosat::fast
