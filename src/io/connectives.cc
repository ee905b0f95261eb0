#include "io/connectives.h"

#include <stdexcept>

#include "io/clause_builder.h"

namespace twosat::io {
namespace {

Clauses either(const Clauses& left, const Clauses& right) {
  if (left.size() != 1 || right.size() != 1) {
    throw std::domain_error(
        "one side is several clauses; put each clause in brackets, as in (a | b) & (a | c)");
  }
  ClauseBuilder clause;
  for (const Literal literal : {left[0].first, left[0].second, right[0].first, right[0].second}) {
    if (!clause.add(literal)) throw std::domain_error(kNotTwoSat);
  }
  return {clause.take()};
}

// De Morgan's laws, as far as they stay within 2-CNF.
Clauses negate(const Clauses& clauses) {
  const auto [a, b] = clauses.front();
  if (clauses.size() == 1) return a == b ? Clauses{{~a, ~a}} : Clauses{{~a, ~a}, {~b, ~b}};
  if (clauses.size() == 2 && clauses[1] == Clause{~a, ~b}) return {{a, ~b}, {~a, b}};
  ClauseBuilder negation;
  for (const Clause clause : clauses) {
    if (!clause.isUnit()) throw std::domain_error("it negates several clauses");
    if (!negation.add(~clause.first)) throw std::domain_error(kNotTwoSat);
  }
  return {negation.take()};
}

}  // namespace

Clauses connect(Symbol symbol, const Clauses& left, const Clauses& right) {
  if (symbol == Symbol::kNot) return negate(right);
  if (symbol == Symbol::kOr) return either(left, right);
  if (symbol == Symbol::kImplies) return either(negate(left), right);
  if (left.size() != 1 || right.size() != 1 || !left[0].isUnit() || !right[0].isUnit()) {
    throw std::domain_error("<-> and xor must join two literals");
  }
  const Literal a = left[0].first;
  const Literal b = right[0].first;
  return symbol == Symbol::kXor ? Clauses{{a, b}, {~a, ~b}} : Clauses{{~a, b}, {a, ~b}};
}

}  // namespace twosat::io
