#include <algorithm>

#include "queries/lifting.h"
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

Formula subset(const Formula& formula, const std::vector<std::size_t>& positions,
               std::size_t without = SIZE_MAX) {
  Formula result(formula.variableCount());
  for (const std::size_t position : positions) {
    if (position != without) result.addClause(formula.clauses()[position]);
  }
  return result;
}

TEST(Queries, EnumerationAndBackboneAgreeWithExhaustiveSearch) {
  Rng rng(4);
  for (int round = 0; round < 1500; ++round) {
    const Formula formula = randomFormula(rng, 9);
    const std::vector<std::string> models = allModels(formula);
    std::vector<std::string> listed;
    const std::uint64_t count = forEachModel(formula, [&](const Assignment& model) {
      listed.push_back(bitsOf(model));
      return true;
    });
    ASSERT_EQ(listed, models) << clausesOf(formula);
    ASSERT_EQ(count, models.size());

    std::vector<Literal> forced;
    for (Variable v = 0; v < formula.variableCount() && !models.empty(); ++v) {
      if (std::ranges::any_of(models,
                              [&](const std::string& model) { return model[v] != models[0][v]; }))
        continue;
      forced.push_back(models[0][v] == '1' ? Literal::positive(v) : Literal::negative(v));
    }
    ASSERT_TRUE(backbone(formula) == (models.empty() ? std::nullopt : std::optional(forced)))
        << clausesOf(formula);
  }
}

// Most literals of the upper layers fail, each after a long search, so lifting settles them.
TEST(Queries, BackboneOfLayersAboveAFewConflicts) {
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
  }
  EXPECT_GT(forcedInAll, 10'000U);
}

TEST(Queries, LiftingFindsWhatImpliesBothSignsOfAPivot) {
  Rng rng(10);
  for (int round = 0; round < 300; ++round) {
    const Formula formula = randomFormula(rng, 12);
    const auto reaches = transitiveClosure(formula);
    const std::vector pivots = {Variable{0},
                                randomLiteral(rng, formula.variableCount()).variable()};
    const std::vector<Literal> failed = Lifting(formula).failedLiterals(pivots);
    for (const Literal x : AllLiterals(formula.variableCount())) {
      const auto implies = [&](Literal y) { return x == y || reaches[x.index()][y.index()]; };
      ASSERT_EQ(std::ranges::count(failed, x) == 1,
                std::ranges::any_of(pivots,
                                    [&](Variable pivot) {
                                      return implies(Literal::positive(pivot)) &&
                                             implies(Literal::negative(pivot));
                                    }))
          << clausesOf(formula);
    }
  }
}

TEST(Queries, EnumerationStopsWhenAsked) {
  int calls = 0;
  EXPECT_EQ(forEachModel(Formula(1000), [&](const Assignment&) { return ++calls < 3; }), 3U);
}

TEST(Queries, CoreIsUnsatisfiableAndMinimal) {
  Rng rng(5);
  int cores = 0;
  for (int round = 0; round < 2000; ++round) {
    const Formula formula = randomFormula(rng, 9);
    const auto core = minimalCore(formula);
    ASSERT_EQ(core.has_value(), allModels(formula).empty());
    if (!core) continue;
    ++cores;
    ASSERT_TRUE(allModels(subset(formula, *core)).empty()) << clausesOf(formula);
    for (const std::size_t dropped : *core)
      ASSERT_FALSE(allModels(subset(formula, *core, dropped)).empty()) << clausesOf(formula);
  }
  EXPECT_GT(cores, 200);
}

// Solving once for each clause would not finish.
TEST(Queries, CoreOfLongCycles) {
  constexpr int kLength = 50'000;
  Formula twisted(kLength);
  for (int i = 1; i <= kLength; ++i) equal(twisted, lit(i), i < kLength ? lit(i + 1) : lit(-1));
  EXPECT_EQ(minimalCore(twisted).value().size(), twisted.clauseCount());

  const Formula cycle = generate(Family::kCycle, kLength);
  const std::vector<std::size_t> core = minimalCore(cycle).value();
  EXPECT_TRUE(solve(subset(cycle, core)).unsatisfiable());
  for (std::size_t i = 0; i < core.size(); i += core.size() / 10)
    EXPECT_TRUE(solve(subset(cycle, core, core[i])).satisfiable());
}

}  // namespace
}  // namespace twosat::test
