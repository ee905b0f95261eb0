// What the checker works out about a formula for itself.
#pragma once

#include <optional>
#include <string>

#include "check/check.h"
#include "check/definitions.h"
#include "twosat/formula.h"

namespace twosat::check {

class Reference {
 public:
  explicit Reference(const Formula& formula)
      : formula_(formula), graph_(implicationGraph(formula)) {}

  const Formula& formula() const { return formula_; }
  Variable variableCount() const { return formula_.variableCount(); }
  bool getsMarks() const { return variableCount() <= Marks::kMostVariables; }
  const Graph& graph() const { return graph_; }

  // The number of each literal's component, in topological order. They are found when first needed.
  const detail::LiteralMap<std::uint32_t>& components();

  // A variable in the same component as its negation.
  std::optional<Variable> contradiction();
  bool isUnsatisfiable() { return formula_.emptyClause() || contradiction(); }
  // Components that were verified in part 2 spare the search for them in part 3.
  void learnComponents(const detail::LiteralMap<std::uint32_t>& componentOf);

  // "the clause (1 2) on line 2". Stage files hold numbers, so these never use names.
  std::string describeClause(std::size_t position) const;
  // "4 -> -2 -> 4" for two literals of one component.
  std::string describeCycle(Literal a, Literal b);

  bool earlierPartsAreRight = true;

 private:
  const Formula& formula_;
  Graph graph_;
  bool knowsComponents_ = false;
  std::optional<Variable> contradiction_;
  std::optional<detail::LiteralMap<std::uint32_t>> components_;
};

}  // namespace twosat::check
