#include "twosat/formula.h"

#include <algorithm>
#include <iterator>
#include <stdexcept>

namespace twosat {
namespace {

constexpr std::size_t kNamesPerPage = 32;

// Without a branch or a comparison, so that it vectorises: a difference below 0 has its top bit
// set.
bool allIndicesBelow(std::span<const Clause> clauses, std::uint32_t bound) {
  std::uint32_t bits = 0;
  for (const Clause& clause : clauses) {
    const std::uint32_t a = clause.first.index();
    const std::uint32_t b = clause.second.index();
    bits |= a | b | (bound - 1 - a) | (bound - 1 - b);
  }
  return bits >> 31 == 0;
}

}  // namespace

Literal Formula::addVariable(const std::string& name) {
  if (find(name)) throw std::invalid_argument("the name '" + name + "' is taken");
  const Variable variable = variableCount_;
  growTo(std::size_t{variable} + 1);
  if (!name.empty()) setName(variable, name);
  return Literal::positive(variable);
}

void Formula::growTo(std::size_t variableCount) {
  if (variableCount > kMaxVariables) throw std::length_error("more than 100,000,000 variables");
  variableCount_ = std::max<Variable>(variableCount_, variableCount);
}

void Formula::setName(Variable variable, const std::string& name) {
  if (variable >= variableCount_) throw std::out_of_range("no such variable to name");
  if (name.empty()) throw std::invalid_argument("a name cannot be empty");
  if (const std::optional<Variable> holder = find(name)) {
    if (holder == variable) return;
    throw std::invalid_argument("the name '" + name + "' is taken");
  }
  names_.resize(std::max(names_.size(), variable / kNamesPerPage + 1));
  names_[variable / kNamesPerPage].resize(kNamesPerPage);
  // An earlier name stays in the index, but no longer matches.
  names_[variable / kNamesPerPage][variable % kNamesPerPage] = name;
  variablesByName_.insert(std::hash<std::string>()(name), variable);
}

std::string_view Formula::givenName(Variable variable) const {
  const std::size_t page = variable / kNamesPerPage;
  if (page >= names_.size() || names_[page].empty()) return "";
  return names_[page][variable % kNamesPerPage];
}

void Formula::addClauses(std::span<const Clause> clauses, std::size_t firstLine) {
  const std::size_t start = clauses_.size();
  if (clauses.size() > kMaxClauses - start)
    throw std::length_error("more than 500,000,000 clauses");

  std::optional<std::size_t> firstEmpty = emptyClause_;
  // Only an empty clause or an unknown variable has so large an index, and both are rare.
  if (!allIndicesBelow(clauses, 2 * variableCount_)) {
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      if (clauses[i] != Clause::empty()) {
        require(std::max(clauses[i].first, clauses[i].second));
      } else if (!firstEmpty) {
        firstEmpty = start + i;
      }
    }
  }

  // Growing would move clauses that are this formula's own.
  const bool own = clauses.data() >= clauses_.data() && clauses.data() < clauses_.data() + start;
  const std::ptrdiff_t offset = own ? clauses.data() - clauses_.data() : 0;
  constexpr std::size_t kFirstCapacity = 64;
  clauses_.reserve(kFirstCapacity);
  clauses_.resize(start + clauses.size());
  std::copy_n(own ? clauses_.data() + offset : clauses.data(), clauses.size(),
              clauses_.data() + start);
  emptyClause_ = firstEmpty;
  if ((lineRuns_.empty() ? 0 : lineRuns_.back().lineOf(start)) != firstLine) {
    lineRuns_.push_back({start, firstLine});
  }
}

std::size_t Formula::lineOf(std::size_t clause) const {
  if (clause >= clauses_.size()) throw std::out_of_range("no such clause");
  const auto next = std::ranges::upper_bound(lineRuns_, clause, {}, &LineRun::firstClause);
  return next == lineRuns_.begin() ? 0 : std::prev(next)->lineOf(clause);
}

std::string Formula::name(Variable variable) const {
  if (variable >= variableCount_) throw std::out_of_range("no such variable");
  if (!givenName(variable).empty()) return std::string(givenName(variable));
  std::string made = 'x' + std::to_string(variable + 1);
  while (hasNames() && find(made)) made += '_';
  return made;
}

std::optional<Variable> Formula::find(const std::string& name) const {
  return variablesByName_.find(std::hash<std::string>()(name),
                               [&](Variable variable) { return givenName(variable) == name; });
}

Formula Formula::withoutNames() const {
  Formula copy(variableCount_);
  copy.clauses_.resize(clauses_.size());
  std::ranges::copy(clauses_, copy.clauses_.data());
  copy.emptyClause_ = emptyClause_;
  copy.lineRuns_ = lineRuns_;
  copy.shown_ = shown_;
  return copy;
}

void Formula::show(Variable variable) {
  require(Literal::positive(variable));
  shown_.push_back(variable);
}

void Formula::require(Literal literal) const {
  if (literal.variable() < variableCount_) return;
  throw std::out_of_range("there is no variable " + std::to_string(literal.variable() + 1) +
                          ": the formula has " + std::to_string(variableCount()));
}

}  // namespace twosat
