// Start from the clauses of one refutation and try to drop each. Two things keep this from solving
// once for every clause. If the rest is still unsatisfiable, only the clauses of its refutation are
// kept. If the rest has a model, the clause is needed, and model rotation (Marques-Silva and Lynce,
// SAT 2011) finds more: whenever one flip leaves exactly one clause false, that one is needed too.
// On a chain or cycle a single rotation runs from end to end.
#include "core/occurrences.h"
#include "core/refute.h"
#include "core/renumber.h"
#include "core/verdict.h"
#include "twosat/queries.h"

namespace twosat {
namespace {

using Positions = std::vector<std::size_t>;

Positions positionsOf(const std::vector<bool>& marked) {
  Positions positions;
  for (std::size_t i = 0; i < marked.size(); ++i) {
    if (marked[i]) positions.push_back(i);
  }
  return positions;
}

Formula select(const Formula& formula, const Positions& positions) {
  Formula selection(formula.variableCount());
  for (const std::size_t position : positions) selection.addClause(formula.clauses()[position]);
  return selection;
}

// A path from x to ¬x may lead to some y, from there to ¬y, and back the way it came. Then y
// contradicts itself too, and without the way there. This returns the last such y.
Literal innermostOn(const std::vector<Implication>& path) {
  std::size_t steps = 0;
  while (2 * steps + 2 < path.size() && path[steps].to == ~path[path.size() - 1 - steps].from)
    ++steps;
  return path[steps].from;
}

// A model, or the clauses of a refutation whose way back reuses the way there wherever it can.
std::variant<Assignment, Positions> modelOrReason(const Formula& formula) {
  const ImplicationGraph graph(formula);
  Verdict verdict = verdictOf(findComponents(graph));
  if (auto* model = std::get_if<Assignment>(&verdict)) return std::move(*model);

  const Literal x =
      innermostOn(pathToNegation(formula, graph, Literal::positive(std::get<Variable>(verdict))));
  std::vector<bool> used(formula.clauseCount());
  for (const Implication& step : pathToNegation(formula, graph, x)) used[step.clause] = true;
  const ImplicationGraph wayThere(select(formula, positionsOf(used)));
  for (const Implication& step : pathToNegation(formula, graph, ~x, {.preferred = &wayThere})) {
    used[step.clause] = true;
  }
  return positionsOf(used);
}

class Minimizer {
 public:
  explicit Minimizer(const Formula& formula)
      : formula_(formula),
        occurrences_(occurrencesIn(formula)),
        kept_(formula.clauseCount(), true),
        needed_(formula.clauseCount()) {}

  Positions run() {
    for (std::size_t clause = 0; clause < kept_.size(); ++clause) {
      if (kept_[clause] && !needed_[clause]) tryToDrop(clause);
    }
    return positionsOf(kept_);
  }

 private:
  void tryToDrop(std::size_t clause) {
    kept_[clause] = false;
    const Positions rest = positionsOf(kept_);
    auto answer = modelOrReason(select(formula_, rest));
    if (auto* model = std::get_if<Assignment>(&answer)) {
      kept_[clause] = true;
      rotate(*model, clause);
    } else {
      kept_.assign(kept_.size(), false);
      for (const std::size_t position : std::get<Positions>(answer)) kept_[rest[position]] = true;
    }
  }

  // `start` is the only kept clause that `model` makes false.
  void rotate(Assignment& model, std::size_t start) {
    struct Move {
      Literal literal;
      bool isUndo;
    };
    std::vector<Move> moves;
    const auto markNeeded = [&](std::size_t clause) {
      needed_[clause] = true;
      moves.push_back({formula_.clauses()[clause].first, false});
      moves.push_back({formula_.clauses()[clause].second, false});
    };

    for (markNeeded(start); !moves.empty();) {
      const Move move = moves.back();
      moves.pop_back();
      model.makeTrue(move.literal);
      if (move.isUndo) continue;
      moves.push_back({~move.literal, true});
      const std::optional<std::size_t> broken = onlyFalseClause(model, ~move.literal);
      if (broken && !needed_[*broken]) markNeeded(*broken);
    }
  }

  std::optional<std::size_t> onlyFalseClause(const Assignment& model, Literal holding) const {
    std::optional<std::size_t> found;
    for (const std::uint32_t clause : occurrences_[holding.index()]) {
      if (!kept_[clause] || model.satisfies(formula_.clauses()[clause])) continue;
      if (found) return std::nullopt;
      found = clause;
    }
    return found;
  }

  const Formula& formula_;
  detail::Rows<std::uint32_t> occurrences_;
  std::vector<bool> kept_;  // always unsatisfiable together
  std::vector<bool> needed_;
};

}  // namespace

std::optional<std::vector<std::size_t>> minimalCore(const Formula& formula) {
  if (formula.emptyClause()) return Positions{*formula.emptyClause()};
  const auto answer =
      isMostlyUnused(formula)
          ? modelOrReason(renumber(formula.clauses(), formula.variableCount()).formula)
          : modelOrReason(formula);
  const auto* candidates = std::get_if<Positions>(&answer);
  if (candidates == nullptr) return std::nullopt;

  const Renumbered small =
      renumber(select(formula, *candidates).clauses(), formula.variableCount());
  Positions core = Minimizer(small.formula).run();
  for (std::size_t& position : core) position = (*candidates)[position];
  return core;
}

}  // namespace twosat
