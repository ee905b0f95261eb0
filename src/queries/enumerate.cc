// Backtracking that never meets a dead end. Once the backbone is set, no open literal implies its
// own negation, so both values of any open variable lead to at least one model.
#include "twosat/queries.h"

namespace twosat {
namespace {

class Enumeration {
 public:
  Enumeration(const Formula& formula, const std::vector<Literal>& backbone)
      : graph_(formula), model_(formula.variableCount()), isSet_(formula.variableCount()) {
    for (const Literal literal : backbone) setWithConsequences(literal);
    completeFrom(0);
  }

  const Assignment& model() const { return model_; }

  // Turns the last variable that was chosen false to true. Returns false after the last model.
  bool advance() {
    if (choices_.empty()) return false;
    const Literal choice = trail_[choices_.back()];
    for (; trail_.size() > choices_.back(); trail_.pop_back())
      isSet_[trail_.back().variable()] = false;
    choices_.pop_back();
    setWithConsequences(~choice);
    completeFrom(choice.variable());
    return true;
  }

 private:
  void completeFrom(Variable first) {
    for (Variable variable = first; variable < graph_.variableCount(); ++variable) {
      if (isSet_[variable]) continue;
      choices_.push_back(trail_.size());
      setWithConsequences(Literal::negative(variable));
    }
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
    model_.makeTrue(literal);
    trail_.push_back(literal);
  }

  ImplicationGraph graph_;
  Assignment model_;
  std::vector<bool> isSet_;
  std::vector<Literal> trail_;        // the true literals, in the order they were set
  std::vector<std::size_t> choices_;  // positions in the trail whose other value is still to come
};

}  // namespace

std::uint64_t forEachModel(const Formula& formula,
                           const std::function<bool(const Assignment&)>& visit) {
  const std::optional<std::vector<Literal>> forced = backbone(formula);
  if (!forced) return 0;
  Enumeration enumeration(formula, *forced);
  std::uint64_t count = 1;
  while (visit(enumeration.model()) && enumeration.advance()) ++count;
  return count;
}

}  // namespace twosat
