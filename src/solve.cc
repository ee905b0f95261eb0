#include "twosat/solve.h"

#include "core/algorithms.h"
#include "core/named.h"
#include "core/refute.h"
#include "core/renumber.h"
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

using Answer = std::variant<Assignment, Refutation>;

Answer answer(const Formula& formula, const SolveOptions& options) {
  fast::Problem problem(formula, options.tuning);
  Verdict verdict = decide(problem, options);
  if (auto* model = std::get_if<Assignment>(&verdict)) return std::move(*model);
  if (options.maxRefutationSteps == 0)
    return Refutation{std::nullopt, std::get<Variable>(verdict), {}, {}};
  return refute(formula, problem.graph(), std::get<Variable>(verdict), options.maxRefutationSteps);
}

// Variables that are in no clause get no place in the graph, and stay false.
Answer answerWithoutUnused(const Formula& formula, const SolveOptions& options) {
  const Renumbered used = renumber(formula.clauses(), formula.variableCount());
  Answer small = answer(used.formula, options);
  if (const auto* model = std::get_if<Assignment>(&small))
    return used.toOriginal(*model, formula.variableCount());
  auto& refutation = std::get<Refutation>(small);
  refutation.variable = used.original[refutation.variable];
  for (auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (Implication& step : *path)
      step = {used.toOriginal(step.from), used.toOriginal(step.to), step.clause,
              formula.lineOf(step.clause)};
  }
  return small;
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

  Answer found = isMostlyUnused(formula, options.tuning) ? answerWithoutUnused(formula, options)
                                                         : answer(formula, options);
  if (auto* model = std::get_if<Assignment>(&found)) return Result(std::move(*model));

  auto& refutation = std::get<Refutation>(found);
  for (auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (Implication& step : *path) step.assumed = step.clause >= firstAssumption;
  }
  return Result(std::move(refutation));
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
