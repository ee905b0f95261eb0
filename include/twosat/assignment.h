// A truth value for each variable, and how to read one off the components.
//
//   if (std::optional<Assignment> model = assignFrom(tarjan(graph))) (*model)[rain] ...
#pragma once

#include <optional>

#include "twosat/components.h"
#include "twosat/formula.h"

namespace twosat {

class Assignment {
 public:
  // Every variable is false.
  explicit Assignment(Variable variableCount = 0) : values_(variableCount, 0) {}

  Variable variableCount() const { return static_cast<Variable>(values_.size()); }

  // Both throw std::out_of_range for a variable that does not exist.
  bool operator[](Literal literal) const {
    return (values_[checked(literal.variable())] != 0) != literal.isNegative();
  }
  void makeTrue(Literal literal) {
    values_[checked(literal.variable())] = literal.isNegative() ? 0 : 1;
  }

  // The one of x and ¬x that is true.
  Literal trueLiteral(Variable variable) const {
    return Literal::fromIndex(Literal::negative(variable).index() - values_[checked(variable)]);
  }

  bool satisfies(Clause clause) const {
    return !clause.isEmpty() && ((*this)[clause.first] || (*this)[clause.second]);
  }
  bool satisfies(const Formula& formula) const;

  bool operator==(const Assignment&) const = default;

 private:
  Variable checked(Variable variable) const {
    if (variable >= values_.size()) refuse(variable);
    return variable;
  }
  [[noreturn]] void refuse(Variable variable) const;

  detail::Array<std::uint8_t> values_;
};

// The first variable that shares a component with its negation. O(n).
std::optional<Variable> findContradiction(const Components& components);

// Values that respect every edge of the graph, or nothing if there is a contradiction. O(n).
// The empty clause has no edge: ask Formula::emptyClause() about it, as solve() does.
std::optional<Assignment> assignFrom(const Components& components);

}  // namespace twosat
