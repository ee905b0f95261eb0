// To make a literal true in a model, flip it, then flip the other literal of each clause that this
// makes false, and so on. Every flip follows an edge of the implication graph. So if a variable
// would have to flip back, the literal implies some y and also ¬y, and no model has it.
//
// Three things keep a run of calls cheap:
//  - Where there are two ways to an answer, both are tried in lockstep, and the first to end wins
//    (Even, Itai and Shamir, 1976). Each turn starts over with a larger budget.
//  - Each clause is watched by just one of its true literals, and only that one's flip looks at it.
//    A literal that is in many clauses hands them over at its first flip, and later flips are free.
//  - What a failure proves is marked as forced, with all it implies, and is never tried again.
#include "twosat/solver.h"

#include <algorithm>
#include <deque>
#include <limits>
#include <unordered_map>
#include <utility>

#include "twosat/solve.h"

namespace twosat {
namespace {

using Path = std::vector<Implication>;

constexpr std::size_t kFirstBudget = 16;
constexpr std::size_t kNoBudget = std::numeric_limits<std::size_t>::max() / 2;

Literal otherThan(Literal literal, Clause clause) {
  return clause.first == literal ? clause.second : clause.first;
}

// From a → ... → b, appends ¬b → ... → ¬a.
void appendMirrored(Path& path, const Path& original) {
  for (auto step = original.rbegin(); step != original.rend(); ++step)
    path.push_back({~step->to, ~step->from, step->clause, step->line, step->assumed});
}

}  // namespace

bool Solver::solve(const std::vector<Literal>& assumptions) {
  for (const Literal assumption : assumptions) formula_.require(assumption);
  assumptions_ = assumptions;
  variables_.resize(formula_.variableCount());
  literals_.resize(2 * variables_.size());
  takeInNewClauses();
  satisfiable_ = !refutation_ && assume(assumptions);
  return *satisfiable_;
}

bool Solver::value(Literal literal) const {
  if (!satisfiable_.value_or(false)) throw std::logic_error("no model was found");
  formula_.require(literal);
  return literal.variable() < variables_.size() ? isTrue(literal) : literal.isNegative();
}

Assignment Solver::model() const {
  if (!satisfiable_.value_or(false)) throw std::logic_error("no model was found");
  Assignment model(formula_.variableCount());
  for (Variable variable = 0; variable < variables_.size(); ++variable) {
    if (variables_[variable].value) model.makeTrue(Literal::positive(variable));
  }
  return model;
}

// Many repairs could add up to more than solving from nothing, which then takes over.
void Solver::takeInNewClauses() {
  for (work_ = 0; !refutation_ && takenIn_ < formula_.clauseCount();) {
    const Clause clause = formula_.clauses()[takenIn_];
    const bool repairPays =
        formula_.clauseCount() / 2 <= takenIn_ && work_ <= formula_.clauseCount();
    if (!clause.isEmpty() &&
        (isTrue(clause.first) || isTrue(clause.second) || (repairPays && repair(clause)))) {
      takeIn(takenIn_++);
    } else {
      startAfresh();
    }
  }
}

void Solver::startAfresh() {
  const Result result = twosat::solve(formula_);
  if (result.unsatisfiable()) {
    refutation_ = result.refutation();
    return;
  }
  for (Variable variable = 0; variable < variables_.size(); ++variable)
    setTrue(result.model().trueLiteral(variable));
  literals_.assign(literals_.size(), {});
  nextEdge_.clear();
  nextWatched_.clear();
  for (takenIn_ = 0; takenIn_ < formula_.clauseCount();) takeIn(takenIn_++);
}

// The clause must be true.
void Solver::takeIn(std::uint32_t position) {
  const auto [a, b] = formula_.clauses()[position];
  nextEdge_.push_back(std::exchange(literals_[(~a).index()].firstEdge, 2 * position));
  nextEdge_.push_back(std::exchange(literals_[(~b).index()].firstEdge, 2 * position + 1));
  nextWatched_.push_back(kNone);
  watch(position, isTrue(a) ? a : b);
  if (a == b || isForced(~b)) force(a);
  if (isForced(~a)) force(b);
}

void Solver::watch(std::uint32_t position, Literal literal) {
  nextWatched_[position] = std::exchange(literals_[literal.index()].firstWatched, position);
}

// The literal is in every model, so it and all that it implies are true already.
void Solver::force(Literal literal) {
  for (std::vector<Literal> pending{literal}; !pending.empty();) {
    const Literal forced = pending.back();
    pending.pop_back();
    if (std::exchange(variables_[forced.variable()].isForced, true)) continue;
    for (auto edge = literals_[forced.index()].firstEdge; edge != kNone; edge = nextEdge_[edge])
      pending.push_back(otherThan(~forced, formula_.clauses()[edge / 2]));
  }
}

// Makes one of the two false literals true. Taking the cheaper one is what keeps a run of new
// clauses from flipping the same large group again and again.
bool Solver::repair(Clause clause) {
  for (std::size_t budget = kFirstBudget;; budget *= 4) {
    for (const Literal literal : {clause.first, clause.second}) {
      const Literal other = otherThan(literal, clause);
      const std::optional<bool> works =
          tryToMakeTrue({&literal, 1}, clause.isUnit() ? kNoBudget : budget);
      if (works) return *works || tryToMakeTrue({&other, 1}, kNoBudget).value();
    }
  }
}

// Two assumptions may contradict each other at once, although one of them implies a great deal.
bool Solver::assume(std::span<const Literal> literals) {
  for (std::size_t budget = literals.size() < 2 ? kNoBudget : 16 * kFirstBudget;; budget *= 4) {
    if (const std::optional<bool> works = tryToMakeTrue(literals, budget)) return *works;
    if (findConflict(budget / 16)) return false;
  }
}

// Leaves a model with these literals, or else the model as it was.
std::optional<bool> Solver::tryToMakeTrue(std::span<const Literal> literals, std::size_t budget) {
  const std::size_t workLimit = work_ + budget;
  bool succeeds = std::ranges::all_of(literals, [&](Literal literal) {
    return !isForced(~literal) && change(literal, static_cast<std::uint32_t>(changes_.size()));
  });
  for (std::uint32_t position = 0; succeeds && position < changes_.size(); ++position)
    succeeds = mendClausesOf(position, workLimit);

  for (const Change& made : changes_) {
    variables_[made.literal.variable()].change = kNone;
    if (succeeds) {
      // The clauses that its negation still watches are true by another change.
      std::uint32_t& first = literals_[(~made.literal).index()].firstWatched;
      while (first != kNone) {
        const std::uint32_t clause = std::exchange(first, nextWatched_[first]);
        watch(clause, otherThan(~made.literal, formula_.clauses()[clause]));
      }
    } else if (!made.wasTrue) {
      setTrue(~made.literal);
    }
  }
  changes_.clear();
  if (failedLiteral_) force(~*std::exchange(failedLiteral_, std::nullopt));
  return succeeds || work_ < workLimit ? std::optional(succeeds) : std::nullopt;
}

// Returns false if this attempt has already given the variable the other value.
bool Solver::change(Literal literal, std::uint32_t cause) {
  VariableState& variable = variables_[literal.variable()];
  if (variable.change != kNone) return isTrue(literal);
  variable.change = static_cast<std::uint32_t>(changes_.size());
  changes_.push_back({literal, cause, isTrue(literal)});
  setTrue(literal);
  return true;
}

// The clauses that were watched by the literal which this change made false. Only a literal that
// stays true if the attempt is undone may take one over at once.
bool Solver::mendClausesOf(std::uint32_t position, std::size_t workLimit) {
  const Literal watcher = ~changes_[position].literal;
  for (std::uint32_t* link = &literals_[watcher.index()].firstWatched; *link != kNone; ++work_) {
    if (work_ == workLimit) return false;
    const std::uint32_t clause = *link;
    const Literal other = otherThan(watcher, formula_.clauses()[clause]);
    if (isTrue(other) && variables_[other.variable()].change == kNone) {
      *link = nextWatched_[clause];
      watch(clause, other);
    } else if (change(other, position)) {
      link = &nextWatched_[clause];
    } else {
      blame(position, variables_[other.variable()].change);
      return false;
    }
  }
  return true;
}

// The two changes contradict each other, so their nearest common cause can never be true. Blaming
// that, and not the first cause, settles a whole chain at once.
void Solver::blame(std::uint32_t first, std::uint32_t second) {
  while (first != second) {
    std::uint32_t& later = first > second ? first : second;
    if (changes_[later].cause == later) return;  // They come from two assumptions.
    later = changes_[later].cause;
  }
  failedLiteral_ = changes_[first].literal;
}

Implication Solver::edgeAt(std::uint32_t edge) const {
  const auto [a, b] = formula_.clauses()[edge / 2];
  return {edge % 2 == 0 ? ~a : ~b, edge % 2 == 0 ? b : a, edge / 2, formula_.lineOf(edge / 2)};
}

// A breadth-first search from each assumption. They take turns, one edge at a time, so that a
// literal with very many edges holds up only its own search.
std::optional<Solver::Conflict> Solver::findConflict(std::size_t budget) const {
  std::unordered_map<std::uint32_t, std::uint32_t> cameBy;
  // A search is a queue with the next edge of each literal that it has not finished.
  struct Search {
    std::vector<std::uint32_t> edges;
    std::size_t head = 0;
  };
  std::deque<Search> searches;
  for (const Literal assumption : assumptions_) {
    if (cameBy.contains((~assumption).index())) return Conflict{assumption, {}};
    cameBy[assumption.index()] = kNone;
    searches.push_back({{literals_[assumption.index()].firstEdge}});
  }
  const auto pathTo = [&](Literal literal) {
    Path path;
    for (; cameBy.at(literal.index()) != kNone; literal = path.back().from)
      path.push_back(edgeAt(cameBy.at(literal.index())));
    std::ranges::reverse(path);
    return path;
  };
  for (; !searches.empty() && budget > 0; searches.pop_front(), --budget) {
    auto& [edges, head] = searches.front();
    if (const std::uint32_t edge = edges[head]; edge == kNone) {
      ++head;
    } else {
      edges[head] = nextEdge_[edge];
      const Implication step = edgeAt(edge);
      if (cameBy.contains((~step.to).index())) {
        Path path = pathTo(step.from);
        path.push_back(step);
        appendMirrored(path, pathTo(~step.to));
        return Conflict{path.front().from, path};
      }
      if (!isTrue(step.to) && cameBy.emplace(step.to.index(), edge).second)
        edges.push_back(literals_[step.to.index()].firstEdge);
    }
    if (head < edges.size()) searches.push_back(std::move(searches.front()));
  }
  return std::nullopt;
}

std::vector<Literal> Solver::failedAssumptions() const {
  if (satisfiable_.value_or(true)) throw std::logic_error("the formula was not refuted");
  if (refutation_) return {};
  for (const Literal assumption : assumptions_) {
    if (isForced(~assumption)) return {assumption};
  }
  const auto [a, between] = findConflict(kNoBudget).value();
  const Literal b = between.empty() ? ~a : ~between.back().to;
  if (a == b) return {a};
  const bool inOrder = std::ranges::find(assumptions_, a) < std::ranges::find(assumptions_, b);
  return inOrder ? std::vector{a, b} : std::vector{b, a};
}

// The assumption a leads to ¬b, for an assumption b that may be a itself. As an assumption, b gives
// ¬b → b, and from there the mirror image leads to ¬a.
Refutation Solver::refutation() const {
  if (satisfiable_.value_or(true)) throw std::logic_error("the formula was not refuted");
  if (refutation_) return *refutation_;
  const auto stepOf = [&](Literal assumption) {
    const std::size_t place = std::ranges::find(assumptions_, assumption) - assumptions_.begin();
    return Implication{~assumption, assumption, takenIn_ + place, 0, true};
  };
  const auto [a, between] = findConflict(kNoBudget).value();
  const Literal b = between.empty() ? ~a : ~between.back().to;

  Refutation refutation{std::nullopt, a.variable(), between, {stepOf(a)}};
  if (b != a) {
    refutation.toNegation.push_back(stepOf(b));
    appendMirrored(refutation.toNegation, between);
  }
  if (a.isNegative()) std::swap(refutation.toNegation, refutation.fromNegation);
  return refutation;
}

}  // namespace twosat
