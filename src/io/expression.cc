// Negations move inwards by De Morgan's laws, and "or" is distributed over "and". A stack of tasks
// takes the place of recursion.
#include "io/expression.h"

#include "io/clause_builder.h"

namespace twosat::io {

void Expression::addLiteral(Literal literal, Place place) {
  constexpr std::size_t kStepsForEachLiteral = 10;
  stepsLeft_ += kStepsForEachLiteral;
  nodes_.push_back({Symbol::kName, literal, nodes_.size(), place});
}

void Expression::addOperator(Symbol symbol, Place place) {
  Node& right = nodes_.back();
  if (symbol == Symbol::kNot && right.symbol == Symbol::kName) {
    right.literal = ~right.literal;
    return;
  }
  const std::size_t first = symbol == Symbol::kNot ? right.first : nodes_[right.first - 1].first;
  ++stepsLeft_;
  nodes_.push_back({symbol, right.literal, first, place});
}

void Expression::moveClausesTo(std::vector<PlacedClause>& clauses) {
  using enum Task::Kind;
  for (tasks_.push_back({kConvert, nodes_.size() - 1}); !tasks_.empty();) {
    const auto [kind, node] = tasks_.back();
    tasks_.pop_back();
    if (kind == kAnd) {
      runs_.pop_back();  // Two neighbouring runs are one run.
    } else if (kind == kOr) {
      distribute(node, clauses);
    } else {
      convert(node, kind == kConvertNegated, clauses);
    }
  }
  nodes_.clear();
  runs_.clear();
}

Postfix Expression::takeAsWritten() {
  Postfix postfix{nodes_.front().place.line, {}};
  for (const Node& node : nodes_) postfix.terms.push_back({node.symbol, node.literal});
  nodes_.clear();
  return postfix;
}

void Expression::convert(std::size_t node, bool negated, std::vector<PlacedClause>& clauses) {
  using enum Task::Kind;
  const auto& [symbol, literal, first, place] = nodes_[node];
  spend(1, place);
  if (symbol == Symbol::kName) {
    runs_.push_back(clauses.size());
    clauses.push_back(
        {negated ? Clause{~literal, ~literal} : Clause{literal, literal}, place.line});
    return;
  }
  const auto join = [&](Task::Kind connective, bool negateLeft, bool negateRight) {
    tasks_.push_back({connective, node});
    tasks_.push_back({negateRight ? kConvertNegated : kConvert, node - 1});
    tasks_.push_back({negateLeft ? kConvertNegated : kConvert, nodes_[node - 1].first - 1});
  };
  switch (symbol) {
    case Symbol::kNot:
      return tasks_.push_back({negated ? kConvert : kConvertNegated, node - 1});
    case Symbol::kAnd:
      return join(negated ? kOr : kAnd, negated, negated);
    case Symbol::kOr:
      return join(negated ? kAnd : kOr, negated, negated);
    case Symbol::kImplies:
      return join(negated ? kAnd : kOr, !negated, negated);
    default:
      // a xor b is (a | b) & (!a | !b), and a <-> b is (!a | b) & (a | !b).
      const bool isIff = symbol == Symbol::kIff || symbol == Symbol::kSame;
      tasks_.push_back({kAnd, node});
      join(kOr, !isIff, !negated);
      join(kOr, isIff, negated);
  }
}

// Replaces the last two runs with a clause for each pair of their clauses.
void Expression::distribute(std::size_t node, std::vector<PlacedClause>& clauses) {
  const Place place = nodes_[node].place;
  const std::size_t middle = runs_.back();
  runs_.pop_back();
  const std::size_t start = runs_.back();
  const std::size_t end = clauses.size();
  const std::size_t pairs = (middle - start) * (end - middle);
  spend(pairs, place);
  for (std::size_t left = start; left < middle; ++left) {
    for (std::size_t right = middle; right < end; ++right) {
      ClauseBuilder builder;
      for (const Clause part : {clauses[left].clause, clauses[right].clause}) {
        if (!builder.add(part.first) || !builder.add(part.second))
          lexer_.fail(place, std::string("the expression is not in 2-CNF: ") + kNotTwoSat);
      }
      // A clause that the user wrote stays, even if it is always true.
      const Clause clause = builder.take();
      if (pairs == 1 || clause.first != ~clause.second)
        clauses.push_back({clause, clauses[left].line});
    }
  }
  const auto at = [&](std::size_t i) { return clauses.begin() + static_cast<std::ptrdiff_t>(i); };
  clauses.erase(at(start), at(end));
}

void Expression::spend(std::size_t steps, Place place) {
  if (steps > stepsLeft_) {
    lexer_.fail(place,
                "multiplying this out goes past the limit, which is about 1,000,000 clauses and 10 "
                "more for each literal in the file");
  }
  stepsLeft_ -= steps;
}

}  // namespace twosat::io
