#include "twosat/solve.h"

#include "core/algorithms.h"
#include "core/named.h"
#include "core/refute.h"
#include "core/renumber.h"
#include "pending_refutation.h"
#include "plain_or_fast.h"

namespace twosat {
namespace {

Verdict decide(fast::Problem& problem, const SolveOptions& options) {
  switch (options.algorithm) {
    case Algorithm::kKosaraju:
      return verdictOf(kosaraju(problem.graph()));
    case Algorithm::kGabow:
      return verdictOf(gabow(problem.graph()));
    case Algorithm::kPropagate:
      return propagate(problem.graph());
    case Algorithm::kBruteForce:
      if (std::optional<Assignment> model = bruteForce(problem.formula())) return std::move(*model);
      // Brute force knows no reason but "I tried them all", so the graph supplies one.
      return findContradiction(tarjan(problem.graph())).value();
    default:
      return decideByTarjan(problem);
  }
}

Result answer(const Formula& formula, std::size_t firstAssumption, const SolveOptions& options) {
  fast::Problem problem(formula, options.tuning);
  Verdict verdict = decide(problem, options);
  if (auto* model = std::get_if<Assignment>(&verdict)) return Result(std::move(*model));
  const Variable variable = std::get<Variable>(verdict);
  if (options.maxRefutationSteps == 0) return Result(Refutation{std::nullopt, variable, {}, {}});
  if (options.maxRefutationSteps == std::numeric_limits<std::size_t>::max())
    return Result(
        std::make_shared<detail::PendingRefutation>(std::move(problem), variable, firstAssumption));
  Refutation refutation = refute(formula, problem.graph(), variable, options.maxRefutationSteps);
  markAssumptions(refutation, firstAssumption);
  return Result(std::move(refutation));
}

// Variables that are in no clause get no place in the graph, and stay false.
Result answerWithoutUnused(const Formula& formula, std::size_t firstAssumption,
                           const SolveOptions& options) {
  const Renumbered used = renumber(formula.clauses(), formula.variableCount());
  const Result small = answer(used.formula, firstAssumption, options);
  if (small.satisfiable()) return Result(used.toOriginal(small.model(), formula.variableCount()));
  Refutation refutation = small.refutation();
  refutation.variable = used.original[refutation.variable];
  for (auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (Implication& step : *path)
      step = {used.toOriginal(step.from), used.toOriginal(step.to), step.clause,
              formula.lineOf(step.clause), step.assumed};
  }
  return Result(std::move(refutation));
}

// The assumptions are already among the clauses, from position `firstAssumption` on.
Result solveClauses(const Formula& formula, std::size_t firstAssumption,
                    const SolveOptions& options) {
  if (options.algorithm == Algorithm::kRandomWalk) {
    if (formula.emptyClause()) return Result(GaveUp{});
    return std::visit([](auto found) { return Result(std::move(found)); },
                      randomWalk(formula, options.seed, options.maxFlips));
  }
  if (formula.emptyClause()) return Result(Refutation{formula.emptyClause(), 0, {}, {}});
  return isMostlyUnused(formula, options.tuning)
             ? answerWithoutUnused(formula, firstAssumption, options)
             : answer(formula, firstAssumption, options);
}

template <class Kind, class Variant>
const Kind& as(const Variant& found, const char* complaint) {
  if (const auto* kind = std::get_if<Kind>(&found)) return *kind;
  throw std::logic_error(complaint);
}

}  // namespace

Result solve(const Formula& formula, const SolveOptions& options) {
  if (options.algorithm == Algorithm::kBruteForce &&
      formula.variableCount() > kMaxBruteForceVariables) {
    throw std::length_error("brute force takes at most " + std::to_string(kMaxBruteForceVariables) +
                            " variables, and this formula has " +
                            std::to_string(formula.variableCount()) + "; choose another algorithm");
  }
  if (options.assumptions.empty()) return solveClauses(formula, formula.clauseCount(), options);
  return solveClauses(withAssumptions(formula, options.assumptions), formula.clauseCount(),
                      options);
}

Formula withAssumptions(Formula formula, const std::vector<Literal>& assumptions) {
  for (const Literal assumption : assumptions) {
    formula.require(assumption);
    formula.addClause(assumption);
  }
  return formula;
}

const Assignment& Result::model() const& { return as<Assignment>(answer_, "no model was found"); }
const Refutation& Result::refutation() const& {
  if (pending_) return pending_->get();
  return as<Refutation>(answer_, "the formula was not refuted");
}
const GaveUp& Result::gaveUp() const& { return as<GaveUp>(answer_, "the search did not give up"); }

std::string_view nameOf(Algorithm algorithm) {
  constexpr std::array kNames = {"tarjan",    "kosaraju",    "gabow",
                                 "propagate", "random-walk", "brute-force"};
  return kNames.at(static_cast<std::size_t>(algorithm));
}

Algorithm algorithmNamed(std::string_view name) {
  return choiceNamed(kAlgorithms, name, "algorithm");
}

}  // namespace twosat
