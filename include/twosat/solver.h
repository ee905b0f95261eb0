// Solves a formula again and again, as it grows or under changing assumptions. The solver keeps a
// model and repairs it, so a call costs only what it touches.
//
//   Solver solver(formula);
//   solver.addClause(a, b);
//   if (solver.solve({a, ~c})) solver.value(b) ... else solver.refutation() ...
#pragma once

#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "twosat/assignment.h"
#include "twosat/constraints.h"
#include "twosat/refutation.h"

namespace twosat {

// A literal of an unknown variable throws std::out_of_range, and changes nothing.
class Solver {
 public:
  Solver() = default;
  explicit Solver(Formula formula) : formula_(std::move(formula)) {}
  explicit Solver(std::size_t variableCount) : formula_(variableCount) {}

  // As on Formula, in O(1) on average. The work is left to the next solve().
  Literal addVariable(const std::string& name = "") { return formula_.addVariable(name); }
  void addClause(Literal first, Literal second) { formula_.addClause(first, second); }
  void addClause(Literal only) { formula_.addClause(only); }
  void addClause(Clause clause) { formula_.addClause(clause); }
  // For the functions of constraints.h, and others like them. They may only add to the formula.
  operator Formula&() & { return formula_; }
  const Formula& formula() const& { return formula_; }
  Formula formula() const&& { return formula_; }

  // Whether some model makes the assumptions true. They hold for this call only. It looks only at
  // the clauses of the values that must change, and takes O(n + m) at worst.
  bool solve(const std::vector<Literal>& assumptions = {});

  // These tell of the last solve(), whatever was added since. They throw std::logic_error if there
  // was none, or if it gave the other answer.
  bool value(Literal literal) const;  // O(1)
  Assignment model() const;           // O(n)
  // Assumption i counts as the unit clause i places after the clauses that the call had. The paths
  // are short, but need not be the shortest.
  Refutation refutation() const;
  // One or two assumptions that no model makes true, in the order given. None if the clauses alone
  // have no model. Of two, one may also fail by itself.
  std::vector<Literal> failedAssumptions() const;

  // How many clauses the last solve() looked at while it repaired the model. Not part of the stable
  // interface.
  std::size_t work() const { return work_; }

 private:
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};

  struct VariableState {
    std::uint32_t change = kNone;  // its position in changes_
    bool value = false;
    bool isForced = false;  // every model has this value
  };
  // Both lists are linked through the clauses. Clause c gives the edges 2c and 2c + 1.
  struct LiteralState {
    std::uint32_t firstEdge = kNone;
    std::uint32_t firstWatched = kNone;
  };
  struct Change {
    Literal literal;      // was made true
    std::uint32_t cause;  // an earlier change, or itself
    bool wasTrue;
  };

  // An assumption, and a path from it to the negation of one. The path has no steps if the
  // assumptions hold some x and ¬x.
  using Conflict = std::pair<Literal, std::vector<Implication>>;

  bool isTrue(Literal literal) const {
    return variables_[literal.variable()].value != literal.isNegative();
  }
  bool isForced(Literal literal) const {
    return variables_[literal.variable()].isForced && isTrue(literal);
  }
  void setTrue(Literal literal) { variables_[literal.variable()].value = !literal.isNegative(); }

  void takeInNewClauses();
  void startAfresh();
  void takeIn(std::uint32_t position);
  void watch(std::uint32_t position, Literal literal);
  void force(Literal literal);

  bool repair(Clause clause);
  bool assume(std::span<const Literal> literals);
  // Nothing if it gives up, which it does after looking at `budget` clauses.
  std::optional<bool> tryToMakeTrue(std::span<const Literal> literals, std::size_t budget);
  bool change(Literal literal, std::uint32_t cause);
  bool mendClausesOf(std::uint32_t position, std::size_t workLimit);
  void blame(std::uint32_t first, std::uint32_t second);

  Implication edgeAt(std::uint32_t edge) const;
  std::optional<Conflict> findConflict(std::size_t budget) const;

  Formula formula_;
  detail::ResetOnMove<std::uint32_t> takenIn_;  // the values satisfy this many of its first clauses
  std::vector<VariableState> variables_;
  std::vector<LiteralState> literals_;
  std::vector<std::uint32_t> nextEdge_;
  std::vector<std::uint32_t> nextWatched_;

  std::vector<Change> changes_;           // of the attempt that is under way
  std::optional<Literal> failedLiteral_;  // that it has shown to imply its own negation
  std::size_t work_ = 0;

  detail::ResetOnMove<std::optional<bool>> satisfiable_;
  std::vector<Literal> assumptions_;
  detail::ResetOnMove<std::optional<Refutation>>
      refutation_;  // of the clauses alone, which is final
};

}  // namespace twosat
