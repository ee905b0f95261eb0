#include <algorithm>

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
