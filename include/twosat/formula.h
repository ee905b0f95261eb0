// A 2-CNF formula: clauses of at most two literals, all of which must hold.
//
//   Formula formula;
//   Literal rain = formula.addVariable("rain");
//   Literal wet = formula.addVariable("wet");
//   formula.addClause(~rain, wet);
#pragma once

#include <algorithm>
#include <cstddef>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <unordered_map>  // Programs may have come to rely on it.
#include <vector>

#include "twosat/detail/array.h"
#include "twosat/detail/hash_index.h"
#include "twosat/detail/owned_span.h"
#include "twosat/detail/reset_on_move.h"
#include "twosat/literal.h"
#include "twosat/literal_containers.h"

namespace twosat {

inline constexpr std::size_t kMaxClauses = 500'000'000;

// (first ∨ second). A unit clause holds its literal twice.
struct Clause {
  Literal first;
  Literal second;

  // The clause without literals, which no assignment satisfies. Its two members mean nothing.
  static constexpr Clause empty() { return {Literal::fromIndex(~0U), Literal::fromIndex(~0U)}; }

  constexpr bool isEmpty() const { return first == empty().first; }
  constexpr bool isUnit() const { return first == second && !isEmpty(); }
  bool operator==(const Clause&) const = default;
};

// Clauses stay as given, repeats and tautologies included, so that clause i of a proof is clause i
// of the input. A method that throws leaves the formula as it was: std::out_of_range for a variable
// or clause that does not exist, std::length_error past kMaxVariables or kMaxClauses, and
// std::invalid_argument for a name that is taken.
class Formula {
 public:
  Formula() = default;
  explicit Formula(std::size_t variableCount) { growTo(variableCount); }

  // Returns the positive literal of a new variable.
  Literal addVariable(const std::string& name = "");
  // Adds unnamed variables until there are at least `variableCount`.
  void growTo(std::size_t variableCount);
  void setName(Variable variable, const std::string& name);

  void addClause(Literal first, Literal second) { addClause({first, second}); }
  void addClause(Literal only) { addClause({only, only}); }
  // `line` is where the clause stands in its file, or 0.
  void addClause(Clause clause, std::size_t line = 0) {
    const bool isUsual = std::max(clause.first, clause.second).variable() < variableCount_ &&
                         line == 0 && lineRuns_.empty() &&
                         clauses_.size() < std::min(clauses_.capacity(), kMaxClauses);
    isUsual ? clauses_.push_back(clause) : addClauses({&clause, 1}, line);
  }
  // Clauses from consecutive lines.
  void addClauses(std::span<const Clause> clauses, std::size_t firstLine = 0);
  void reserveClauses(std::size_t count) { clauses_.reserve(count); }

  Variable variableCount() const { return variableCount_; }
  std::size_t clauseCount() const { return clauses_.size(); }
  std::span<const Clause> clauses() const& { return clauses_; }
  detail::OwnedSpan<Clause> clauses() const&& { return detail::OwnedSpan(clauses()); }
  // The position of the first empty clause.
  std::optional<std::size_t> emptyClause() const { return emptyClause_; }
  // The input line of the clause at this position, or 0. O(log m).
  std::size_t lineOf(std::size_t clause) const;

  bool hasNames() const { return !names_.empty(); }
  // The given name, or "x1", "x2", ...; with an underscore added if another variable was given
  // that.
  std::string name(Variable variable) const;
  // The variable that was given this name.
  std::optional<Variable> find(const std::string& name) const;

  // A copy with the same clauses and lines, which costs nothing for the names.
  Formula withoutNames() const;

  // The variables that a file's "c ind" or "c p show" lines name, for forEachProjection().
  const std::vector<Variable>& shownVariables() const& { return shown_; }
  std::vector<Variable> shownVariables() const&& { return shown_; }
  void show(Variable variable);

  // Throws std::out_of_range unless the literal's variable exists.
  void require(Literal literal) const;

 private:
  // From `firstClause` on, each clause stands one line below the one before. A tidy file is one
  // run. The clauses before the first run have no line.
  struct LineRun {
    std::size_t firstClause;
    std::size_t firstLine;
    std::size_t lineOf(std::size_t clause) const {
      return firstLine == 0 ? 0 : firstLine + (clause - firstClause);
    }
  };

  // Or "".
  std::string_view givenName(Variable variable) const;

  detail::ResetOnMove<Variable> variableCount_;
  detail::Array<Clause> clauses_;
  detail::ResetOnMove<std::optional<std::size_t>> emptyClause_;
  std::vector<LineRun> lineRuns_;
  std::vector<Variable> shown_;
  // Names by variable, in pages. A page without a name stays empty.
  std::vector<std::vector<std::string>> names_;
  detail::HashIndex variablesByName_;
};

// "-2", or "¬wet" when the formula has names. A name is in quotes if a formula needs them for it.
std::string toString(const Formula& formula, Literal literal);
// "(1 -2)", or "(rain ∨ ¬wet)" when the formula has names.
std::string toString(const Formula& formula, Clause clause);

}  // namespace twosat
