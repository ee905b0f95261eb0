#pragma once

#include <utility>

#include "twosat/formula.h"

namespace twosat::io {

// Collects the literals of one clause. Repeats do not count.
class ClauseBuilder {
 public:
  // Returns false for a third distinct literal.
  bool add(Literal literal) {
    if (clause_.isEmpty()) clause_ = {literal, literal};
    if (literal == clause_.first || literal == clause_.second) return true;
    if (!clause_.isUnit()) return false;
    clause_.second = literal;
    return true;
  }

  bool isEmpty() const { return clause_.isEmpty(); }
  Clause take() { return std::exchange(clause_, Clause::empty()); }

 private:
  Clause clause_ = Clause::empty();
};

inline constexpr const char* kNotTwoSat =
    "a clause has more than two distinct literals, so this is not 2-SAT";

}  // namespace twosat::io
