// To make a literal true in a model, flip it, then flip the other literal of each clause that this
// makes false, and so on. Every flip follows an edge of the implication graph. So if a variable
// would have to flip back, the literal implies some y and also ¬y, and no model has it.
//
// Two things keep a run of calls cheap:
//  - Each clause is watched by just one of its true literals, and only that one's flip looks at it.
//    A literal that is in many clauses hands them over at its first flip, and later flips are free.
//  - What a failure proves is marked as forced, with all it implies, and is never tried again.
#include "twosat/solver.h"

#include <algorithm>
#include <unordered_map>
#include <utility>

#include "twosat/solve.h"

namespace twosat {
namespace {

using Path = std::vector<Implication>;

Literal otherThan(Literal literal, Clause clause) {
  return clause.first == literal ? clause.second : clause.first;
}

// From a → ... → b, appends ¬b → ... → ¬a.
void appendMirrored(Path& path, const Path& original) {
  for (auto step = original.rbegin(); step != original.rend(); ++step)
    path.push_back({~step->to, ~step->from, step->clause, step->line, step->assumed});
}

}  // namespace

Solver::Solver(Formula formula)
    : formula_(std::move(formula)),
      variables_(formula_.variableCount()),
      literals_(2 * variables_.size()) {}

Literal Solver::addVariable(const std::string& name) {
  const Literal literal = formula_.addVariable(name);
  variables_.emplace_back();
  literals_.resize(2 * variables_.size());
  return literal;
}

bool Solver::solve(const std::vector<Literal>& assumptions) {
  for (const Literal assumption : assumptions) formula_.require(assumption);
  assumptions_ = assumptions;
  takeInNewClauses();
  satisfiable_ = !refutation_ && tryToMakeTrue(assumptions);
  return *satisfiable_;
}

bool Solver::value(Literal literal) const {
  if (!satisfiable_.value_or(false)) throw std::logic_error("no model was found");
  formula_.require(literal);
  return isTrue(literal);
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
    const auto repairs = [&](Literal literal) {
      return repairPays && tryToMakeTrue({&literal, 1});
    };
    if (!clause.isEmpty() && (isTrue(clause.first) || isTrue(clause.second) ||
                              repairs(clause.first) || repairs(clause.second))) {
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

// Leaves a model with these literals, or else the model as it was.
bool Solver::tryToMakeTrue(std::span<const Literal> literals) {
  bool succeeds = std::ranges::all_of(literals, [&](Literal literal) {
    return !isForced(~literal) && change(literal, static_cast<std::uint32_t>(changes_.size()));
  });
  for (std::uint32_t position = 0; succeeds && position < changes_.size(); ++position)
    succeeds = mendClausesOf(position);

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
  return succeeds;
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
bool Solver::mendClausesOf(std::uint32_t position) {
  const Literal watcher = ~changes_[position].literal;
  for (std::uint32_t* link = &literals_[watcher.index()].firstWatched; *link != kNone; ++work_) {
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

// The failed attempt again, with its edges: an assumption, and a path from it to the negation of
// one. The path has no steps if the assumptions hold some x and ¬x.
std::pair<Literal, Path> Solver::pathBetweenAssumptions() const {
  std::unordered_map<std::uint32_t, std::uint32_t> cameBy;
  std::vector<Literal> queue = assumptions_;
  for (const Literal assumption : queue) {
    if (cameBy.contains((~assumption).index())) return {assumption, {}};
    cameBy[assumption.index()] = kNone;
  }
  const auto pathTo = [&](Literal literal) {
    Path path;
    for (; cameBy.at(literal.index()) != kNone; literal = path.back().from)
      path.push_back(edgeAt(cameBy.at(literal.index())));
    std::ranges::reverse(path);
    return path;
  };
  for (std::size_t i = 0;; ++i) {
    for (auto edge = literals_[queue.at(i).index()].firstEdge; edge != kNone;
         edge = nextEdge_[edge]) {
      const Literal next = otherThan(~queue[i], formula_.clauses()[edge / 2]);
      if (cameBy.contains((~next).index())) {
        Path path = pathTo(queue[i]);
        path.push_back(edgeAt(edge));
        appendMirrored(path, pathTo(~next));
        return {path.front().from, path};
      }
      if (!isTrue(next) && cameBy.emplace(next.index(), edge).second) queue.push_back(next);
    }
  }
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
  const auto [a, between] = pathBetweenAssumptions();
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
