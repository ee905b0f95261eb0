// Backtracking that never meets a dead end. When each choice is set with all that it implies, the
// clauses that are left are clauses of the formula on open variables. So an open literal goes with
// the choices exactly if some model has it at all, which the solver can tell.
#include <numeric>

#include "core/renumber.h"
#include "twosat/queries.h"
#include "twosat/solver.h"

namespace twosat {
namespace {

class Enumeration {
 public:
  Enumeration(const Formula& formula, std::span<const Variable> variables)
      : solver_(formula),
        graph_(formula),
        variables_(variables),
        values_(formula.variableCount()),
        isSet_(formula.variableCount()) {}

  // Searches `used`, whose numbers the `variables` have, but gives values by the original numbers.
  Enumeration(const Renumbered& used, std::span<const Variable> variables, Variable originalCount)
      : Enumeration(used.formula, variables) {
    values_ = Assignment(originalCount);
    used_ = &used;
  }

  // `visit` gets values that are right for the chosen variables.
  std::uint64_t run(const std::function<bool(const Assignment&)>& visit) {
    if (!solver_.solve()) return 0;
    completeFrom(0);
    std::uint64_t count = 1;
    while (visit(values_) && advance()) ++count;
    return count;
  }

 private:
  // A variable that was chosen false, and has yet to be tried as true.
  struct Choice {
    std::size_t place;  // in variables_
    std::size_t trailSize;
  };

  void completeFrom(std::size_t first) {
    for (std::size_t place = first; place < variables_.size(); ++place) {
      if (isSet_[variables_[place]]) continue;
      const Literal x = Literal::positive(variables_[place]);
      const bool canBeFalse = solver_.solve({~x});
      if (canBeFalse) choices_.push_back({place, trail_.size()});
      setWithConsequences(canBeFalse ? ~x : x);
    }
  }

  // Turns the last choice to true that can be. Returns false if there is none.
  bool advance() {
    while (!choices_.empty()) {
      const auto [place, trailSize] = choices_.back();
      choices_.pop_back();
      for (; trail_.size() > trailSize; trail_.pop_back()) isSet_[trail_.back().variable()] = false;
      const Literal x = Literal::positive(variables_[place]);
      if (!solver_.solve({x})) continue;
      setWithConsequences(x);
      completeFrom(place + 1);
      return true;
    }
    return false;
  }

  void setWithConsequences(Literal literal) {
    std::size_t position = trail_.size();
    for (set(literal); position < trail_.size(); ++position) {
      for (const Literal next : graph_.successors(trail_[position])) set(next);
    }
  }

  void set(Literal literal) {
    if (isSet_[literal.variable()]) return;
    isSet_[literal.variable()] = true;
    values_.makeTrue(used_ == nullptr ? literal : used_->toOriginal(literal));
    trail_.push_back(literal);
  }

  Solver solver_;
  ImplicationGraph graph_;
  std::span<const Variable> variables_;
  const Renumbered* used_ = nullptr;
  Assignment values_;
  std::vector<bool> isSet_;
  std::vector<Literal> trail_;  // the true literals, in the order they were set
  std::vector<Choice> choices_;
};

std::vector<Variable> lastVariables(const Formula& formula, std::size_t count) {
  std::vector<Variable> variables(count);
  std::iota(variables.begin(), variables.end(),
            static_cast<Variable>(formula.variableCount() - count));
  return variables;
}

std::vector<Variable> allVariables(const Formula& formula) {
  return lastVariables(formula, formula.variableCount());
}

}  // namespace

std::uint64_t forEachModel(const Formula& formula,
                           const std::function<bool(const Assignment&)>& visit) {
  if (formula.emptyClause()) return 0;
  if (!isMostlyUnused(formula)) return Enumeration(formula, allVariables(formula)).run(visit);

  // At least 64 of these are in no clause, so an earlier variable that is in none stays false for
  // the first 2^64 models. No caller gets further.
  const std::vector<Variable> lowDigits = lastVariables(formula, 2 * formula.clauseCount() + 64);
  const Renumbered used = renumber(formula.clauses(), formula.variableCount(), lowDigits);
  return Enumeration(used, allVariables(used.formula), formula.variableCount()).run(visit);
}

std::uint64_t forEachProjection(const Formula& formula, const std::vector<Variable>& variables,
                                const std::function<bool(const std::vector<Literal>&)>& visit) {
  for (const Variable variable : variables) formula.require(Literal::positive(variable));
  if (formula.emptyClause()) return 0;
  std::vector<Literal> choice(variables.size());
  const auto visitChoice = [&](const Assignment& values) {
    for (std::size_t i = 0; i < variables.size(); ++i) choice[i] = values.trueLiteral(variables[i]);
    return visit(choice);
  };
  if (!isMostlyUnused(formula)) return Enumeration(formula, variables).run(visitChoice);

  const Renumbered used = renumber(formula.clauses(), formula.variableCount(), variables);
  std::vector<Variable> renumbered = variables;
  for (Variable& variable : renumbered)
    variable = used.fromOriginal(Literal::positive(variable)).variable();
  return Enumeration(used, renumbered, formula.variableCount()).run(visitChoice);
}

}  // namespace twosat
