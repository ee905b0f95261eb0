// The two methods that settle a backbone, each on its own.
#include <algorithm>

#include "queries/asking.h"
#include "queries/lifting.h"
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

std::vector<Literal> literalsIn(const detail::LiteralSet& set) {
  std::vector<Literal> literals;
  set.forEach([&](Literal literal) { literals.push_back(literal); });
  return literals;
}

// A satisfiable formula, in which every literal of one model is a candidate.
struct BackboneTask {
  explicit BackboneTask(const Formula& formula)
      : graph(formula),
        components(tarjan(graph)),
        model(assignFrom(components).value()),
        candidates(formula.variableCount()) {
    for (Variable v = 0; v < formula.variableCount(); ++v) candidates.insert(model.trueLiteral(v));
  }

  std::vector<Variable> pivots() const { return frustratedVariables(graph, candidates); }
  std::vector<Literal> lift(const std::vector<Variable>& some) const {
    return literalsIn(forcedByLifting(graph, components, candidates, some));
  }
  std::optional<std::vector<Literal>> ask(std::size_t budget = SIZE_MAX) const {
    const auto forced = forcedByAsking(graph, components, model, candidates, budget);
    return forced ? std::optional(literalsIn(*forced)) : std::nullopt;
  }

  ImplicationGraph graph;
  Components components;
  Assignment model;
  detail::LiteralSet candidates;
};

TEST(Backbone, EachMethodFindsTheLiteralsThatFollowFromTheirNegations) {
  Rng rng(10);
  int withSeveralPasses = 0;
  for (int round = 0; round < 600; ++round) {
    Formula formula = round % 2 == 0 ? randomFormula(rng, 12) : chainyFormula(rng, 40);
    for (int unit = 0; round % 50 == 0 && unit < 70; ++unit)
      formula.addClause(formula.addVariable());
    if (solve(formula).unsatisfiable()) continue;
    const auto reaches = transitiveClosure(formula);
    std::vector<Literal> forced;
    for (std::uint32_t index = 0; index < reaches.size(); ++index) {
      if (reaches[index ^ 1][index]) forced.push_back(Literal::fromIndex(index));
    }
    const BackboneTask task(formula);
    withSeveralPasses += task.pivots().size() > kPivotsInAPass ? 1 : 0;
    ASSERT_TRUE(task.lift(task.pivots()) == forced) << clausesOf(formula);
    ASSERT_TRUE(task.ask() == forced) << clausesOf(formula);
  }
  EXPECT_GT(withSeveralPasses, 0);
}

TEST(Backbone, LiftingFindsWhatFollowsFromBothSignsOfAPivot) {
  Rng rng(11);
  for (int round = 0; round < 300; ++round) {
    const Formula formula = randomFormula(rng, 12);
    if (solve(formula).unsatisfiable()) continue;
    const auto reaches = transitiveClosure(formula);
    const std::vector pivots = {Variable{0},
                                randomLiteral(rng, formula.variableCount()).variable()};
    const std::vector<Literal> forced = BackboneTask(formula).lift(pivots);
    for (const Literal x : AllLiterals(formula.variableCount())) {
      const auto leadsThere = [&](Literal y) { return x == y || reaches[y.index()][x.index()]; };
      const auto settles = [&](Variable pivot) {
        return leadsThere(Literal::positive(pivot)) && leadsThere(Literal::negative(pivot));
      };
      ASSERT_EQ(std::ranges::count(forced, x) == 1, std::ranges::any_of(pivots, settles))
          << clausesOf(formula);
    }
  }
}

// Most literals of the upper layers fail, each after a long search.
TEST(Backbone, LayersAboveAFewConflictsNeedOnePass) {
  Rng rng(9);
  std::size_t forcedInAll = 0;
  for (int round = 0; round < 20; ++round) {
    const Variable width = 100 + rng() % 1500;
    const Variable variables = width * 20;
    std::vector<Literal> literals;
    for (Variable v = 0; v < variables; ++v)
      literals.push_back(round % 2 == 0 || rng() % 2 == 0 ? Literal::positive(v)
                                                          : Literal::negative(v));
    const auto inLayer = [&](Variable layer) -> Variable { return layer * width + rng() % width; };
    Formula formula(variables);
    // Only a conflict can stop a literal from being true. Bits 2c and 2c + 1 say that it implies
    // the first and the second literal of conflict c.
    std::vector<unsigned> implied(variables);
    for (int conflict = 0; conflict <= round % 5; ++conflict) {
      const Variable first = inLayer(variables / width - 1);
      const Variable second = inLayer(variables / width - 1);
      formula.addClause(~literals[first], ~literals[second]);
      implied[first] |= 1U << (2 * conflict);
      implied[second] |= 2U << (2 * conflict);
    }
    for (Variable v = variables - width; v-- > 0;) {
      for (int edge = 0; edge < 2; ++edge) {
        const Variable next = inLayer(v / width + 1);
        implies(formula, literals[v], literals[next]);
        implied[v] |= implied[next];
      }
    }
    std::vector<Literal> forced;
    for (Variable v = 0; v < variables; ++v) {
      if ((implied[v] & (implied[v] >> 1) & 0b01'01'01'01'01) != 0) forced.push_back(~literals[v]);
    }
    forcedInAll += forced.size();
    ASSERT_TRUE(backbone(formula) == forced) << round;
    const BackboneTask task(formula);
    EXPECT_LE(task.pivots().size(), kPivotsInAPass) << round;
    ASSERT_TRUE(task.ask() == forced) << round;
    EXPECT_FALSE(task.ask(width)) << round;
  }
  EXPECT_GT(forcedInAll, 10'000U);
}

}  // namespace
}  // namespace twosat::test
