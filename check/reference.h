// What the checker works out about a formula for itself, each thing when first asked.
#pragma once

#include <mutex>
#include <optional>
#include <string>

#include "check/check.h"
#include "check/edge_lists.h"
#include "twosat/formula.h"

namespace twosat::check {

class Reference {
 public:
  explicit Reference(const Formula& formula) : formula_(formula) {}

  const Formula& formula() const { return formula_; }
  Variable variableCount() const { return formula_.variableCount(); }
  bool getsMarks() const { return variableCount() <= Marks::kMostVariables; }
  // The judge of part 1 uses no other method that changes anything, so it can run beside that of
  // part 2.
  const EdgeLists& edges();

  // Two literals have the same class exactly when each reaches the other. Edges never lead to a
  // lower class.
  const detail::LiteralMap<std::uint32_t>& classes();

  // A variable in the same component as its negation.
  std::optional<Variable> contradiction();
  // Components that were verified in part 2 spare the search for them in part 3.
  void learnComponents(const detail::LiteralMap<std::uint32_t>& componentOf);

  // "the clause (1 2) on line 2". Stage files hold numbers, so these never use names.
  std::string describeClause(std::size_t position) const;
  // "4 -> -2 -> 4" for two literals of one class.
  std::string describeCycle(Literal a, Literal b);

  bool earlierPartsAreRight = true;

 private:
  const Formula& formula_;
  bool knowsComponents_ = false;
  std::optional<Variable> contradiction_;
  std::mutex building_;
  std::optional<EdgeLists> edges_;
  std::optional<detail::LiteralMap<std::uint32_t>> classes_;
};

inline std::string number(Literal literal) { return std::to_string(literal.toDimacs()); }

}  // namespace twosat::check
