#include <algorithm>
#include <memory>
#include <thread>

#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

void expectRightAnswer(const Formula& formula, const SolveOptions& options) {
  const Formula whole = withAssumptions(formula, options.assumptions);
  const Result result = solve(formula, options);
  if (!allModels(whole).empty()) {
    ASSERT_TRUE(result.satisfiable()) << nameOf(options.algorithm) << ' ' << clausesOf(whole);
    ASSERT_TRUE(isModel(whole, bitsOf(result.model())));
  } else if (options.algorithm == Algorithm::kRandomWalk) {
    ASSERT_TRUE(result.unknown());
  } else {
    ASSERT_TRUE(refutes(result.refutation(), whole));
    for (const Implication& step : result.refutation().toNegation)
      ASSERT_EQ(step.assumed, step.clause >= formula.clauseCount());
  }
}

TEST(Algorithms, AgreeWithExhaustiveSearchWithAndWithoutAssumptions) {
  Rng rng(1);
  for (int round = 0; round < 1500 && !HasFailure(); ++round) {
    const Formula formula = randomFormula(rng, 7);
    SolveOptions options{.seed = rng()};
    for (int i = round % 3; i > 0; --i)
      options.assumptions.push_back(randomLiteral(rng, formula.variableCount()));
    for (const Algorithm algorithm : kAlgorithms) {
      options.algorithm = algorithm;
      expectRightAnswer(formula, options);
    }
  }
}

TEST(Algorithms, ComponentsAreThoseOfTheTransitiveClosure) {
  Rng rng(2);
  for (int round = 0; round < 400; ++round) {
    const Formula formula = randomFormula(rng, 14);
    const ImplicationGraph graph(formula);
    for (const auto search : {tarjan, kosaraju, gabow})
      ASSERT_TRUE(areComponentsOf(search(graph), formula));
  }
}

TEST(Algorithms, CondensationHasEachEdgeOnceAndInTopologicalOrder) {
  Rng rng(3);
  for (int round = 0; round < 300; ++round) {
    const Formula formula = randomFormula(rng, 14);
    const ImplicationGraph graph(formula);
    const Components components = tarjan(graph);
    std::set<std::pair<Component, Component>> expected;
    for (const Clause clause : formula.clauses()) {
      expected.emplace(components.of(~clause.first), components.of(clause.second));
      expected.emplace(components.of(~clause.second), components.of(clause.first));
    }
    std::erase_if(expected, [](auto edge) { return edge.first == edge.second; });

    const Condensation dag(graph, components);
    std::set<Component> passed;
    for (const Component from : components.topologicalOrder()) {
      passed.insert(from);
      for (const Component to : dag.successors(from))
        ASSERT_TRUE(expected.erase({from, to}) == 1 && !passed.contains(to));
    }
    ASSERT_TRUE(expected.empty());
  }
}

TEST(Algorithms, MakingAllPositiveLiteralsTrueIsWrong) {
  const Formula formula = readText("2 2\n-1 -2\n1 2\n").formula;
  const std::optional<Assignment> model = assignFrom(tarjan(ImplicationGraph(formula)));
  EXPECT_FALSE(isModel(formula, "11"));
  EXPECT_TRUE(isModel(formula, bitsOf(model.value())));
}

// A quadratic algorithm would not finish, and a recursive one would crash.
TEST(Algorithms, CopeWithLongChainsInEitherDirectionAndSign) {
  constexpr int kLength = 200'000;
  for (const bool backwards : {false, true}) {
    for (const int sign : {1, -1}) {
      const auto link = [&](int i) { return lit(sign * (backwards ? kLength + 1 - i : i)); };
      Formula formula(kLength);
      for (int i = 1; i <= kLength; ++i)
        implies(formula, link(i), i < kLength ? link(i + 1) : ~link(i));
      for (const Algorithm algorithm :
           {Algorithm::kTarjan, Algorithm::kKosaraju, Algorithm::kGabow, Algorithm::kPropagate}) {
        const Result result = solve(formula, {.algorithm = algorithm, .tuning = Tuning::plain()});
        EXPECT_TRUE(bitsOf(result.model()) == std::string(kLength, sign > 0 ? '0' : '1'));
      }
      EXPECT_EQ(backbone(formula).value().size(), std::size_t{kLength});
    }
  }
}

// One try for each of these clauses would take hours.
TEST(Algorithms, TheCoreOfALongPathIsTheTriangleAtItsEnd) {
  constexpr int kLength = 50'000;
  Formula formula(kLength);
  for (int i = 1; i < kLength; ++i) differ(formula, lit(i), lit(i + 1));
  differ(formula, lit(kLength - 2), lit(kLength));
  const std::size_t m = formula.clauseCount();
  EXPECT_EQ(minimalCore(formula), (std::vector{m - 6, m - 5, m - 4, m - 3, m - 2, m - 1}));
}

TEST(Algorithms, HubKeepsEachSuccessorOnceInClauseOrder) {
  constexpr int kSpokes = 100'000;
  Formula formula(kSpokes + 1);
  for (int i = 0; i < 3 * kSpokes; ++i) formula.addClause(lit(-1), lit(kSpokes + 1 - i % kSpokes));
  for (const Tuning tuning : {Tuning::plain(), Tuning{}}) {
    const ImplicationGraph graph(formula, tuning);
    EXPECT_EQ(graph.successors(lit(1)).size(), std::size_t{kSpokes});
    EXPECT_TRUE(std::ranges::is_sorted(graph.successors(lit(1)), std::greater()));
  }
}

TEST(Algorithms, RandomWalkReportsTheBoundForTheFlipsMade) {
  const Formula formula = generate(Family::kCycle, 10);
  const auto gaveUp = [&](std::optional<std::uint64_t> flips) {
    const GaveUp result =
        solve(formula, {.algorithm = Algorithm::kRandomWalk, .maxFlips = flips}).gaveUp();
    return std::vector{result.flips, result.halvings};
  };
  EXPECT_EQ(gaveUp({}), (std::vector<std::uint64_t>{10'000, 50}));
  EXPECT_EQ(gaveUp(599), (std::vector<std::uint64_t>{599, 2}));
  EXPECT_EQ(gaveUp(0), (std::vector<std::uint64_t>{0, 0}));
}

TEST(Algorithms, RandomWalkDoesNotStartOnThePlantedModel) {
  EXPECT_TRUE(
      solve(generate(Family::kPlanted, 100), {.algorithm = Algorithm::kRandomWalk, .maxFlips = 0})
          .unknown());
}

TEST(Algorithms, HandleTheEmptyClauseAndTheEmptyFormula) {
  const Formula formula = readText("p cnf 1 2\n1 0\n0\n").formula;
  for (const Algorithm algorithm : kAlgorithms) {
    const Result result = solve(formula, {.algorithm = algorithm});
    EXPECT_TRUE(algorithm == Algorithm::kRandomWalk ? result.unknown()
                                                    : result.refutation().emptyClause == 1U);
    EXPECT_TRUE(solve(Formula(), {.algorithm = algorithm}).satisfiable());
  }
}

TEST(Algorithms, ARefutationOutlivesItsFormulaAndMayBeReadFromSeveralThreads) {
  const std::string text = "# rain\nrain -> wet\n\nwet -> !rain\n";
  auto formula = std::make_unique<Formula>(readText(text).formula);
  const Formula assumed = withAssumptions(*formula, {lit(1)});
  const Result result = solve(*formula, {.assumptions = {lit(1)}});
  formula.reset();
  std::thread reader(
      [copy = result, &assumed] { EXPECT_TRUE(refutes(copy.refutation(), assumed)); });
  const Refutation& refutation = result.refutation();
  reader.join();
  EXPECT_EQ(&refutation, &result.refutation());
  EXPECT_EQ(refutation.toNegation.at(0).line + refutation.toNegation.at(1).line, 2U + 4U);
  EXPECT_TRUE(refutation.fromNegation.at(0).assumed);
}

TEST(Algorithms, RefutationTakesTheShortcutAndRespectsItsLimit) {
  Formula formula = generate(Family::kChain, 50);
  force(formula, lit(1));
  EXPECT_FALSE(solve(formula, {.maxRefutationSteps = 99}).refutation().isComplete());
  EXPECT_TRUE(solve(formula, {.maxRefutationSteps = 100}).refutation().isComplete());
  implies(formula, lit(1), lit(50));
  EXPECT_EQ(solve(formula).refutation().toNegation.size(), 3U);
}

}  // namespace
}  // namespace twosat::test
