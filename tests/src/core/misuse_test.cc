// What a program may easily do to the library. The sanitizers make the first test bite.
#include <cstdlib>
#include <tuple>

#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

TEST(Misuse, AccessorsOfATemporaryOutliveIt) {
  const Formula formula = readText("a & (a -> b) & (b -> a) & !b").formula;
  const ImplicationGraph graph(formula);
  static_assert(!std::is_reference_v<decltype(solve(formula).refutation())>);
  std::string seen;
  for (auto& step : solve(formula).refutation().toNegation) seen += toString(formula, step.to);
  for (const Clause clause : readText("1 1\n-1").formula.clauses())
    seen += toString(formula, clause);
  for (const Literal next : ImplicationGraph(formula).successors(lit(1)))
    seen += toString(formula, next);
  EXPECT_EQ(seen, "b¬b¬a(¬a)b");
  int members = 0;
  for (const Literal member : tarjan(graph).members(0)) members += std::abs(member.toDimacs());
  EXPECT_EQ(members, 6);
  const ImplicationGraph chain(readText("1 1\n1").formula);
  for (const Component next : Condensation(chain, tarjan(chain)).successors(1)) EXPECT_EQ(next, 0U);
  EXPECT_EQ(generate(Family::kChain, 5).clauses().subspan(2).size(), 3U);
}

TEST(Misuse, NoVariableWrapsRoundOrSharesAName) {
  EXPECT_THROW(Literal::negative(-1), std::out_of_range);
  EXPECT_THROW(Literal::positive(1U << 31), std::out_of_range);
  EXPECT_EQ(Literal::negative(kMaxVariables - 1).toDimacs(), -100'000'000);
  try {
    ADD_FAILURE() << Assignment(2)[lit(3)];
  } catch (const std::out_of_range& error) {
    EXPECT_STREQ(error.what(), "there is no variable 3: the assignment has 2");
  }
  Formula formula(1);
  formula.addVariable("x1");
  EXPECT_EQ(formula.name(0) + ' ' + formula.name(1), "x1_ x1");
}

TEST(Misuse, AnObjectThatWasMovedFromIsEmptyAndUsable) {
  const Formula full = readText("[[a, b], [n(b)], []]").formula;
  Formula formula = full;
  const Formula taker = std::move(formula);
  // NOLINTBEGIN(bugprone-use-after-move, clang-analyzer-cplusplus.Move)
  EXPECT_TRUE(formula.variableCount() == 0 && !formula.emptyClause() && !formula.hasNames());
  for (int i = 0; i < 100; ++i) formula.addClause(formula.addVariable('v' + std::to_string(i)));
  EXPECT_TRUE(solve(formula).satisfiable() && taker.emptyClause());

  Solver solver(taker);
  ASSERT_FALSE(solver.solve());
  Solver other(formula);
  ASSERT_TRUE(other.solve());
  solver = std::move(other);
  EXPECT_THROW(other.model(), std::logic_error);
  const Literal a = other.addVariable("a");
  other.addClause(a);
  EXPECT_TRUE(other.solve() && other.value(a) && !other.solve({~a}));

  ImplicationGraph graph(formula);
  Components components = tarjan(graph);
  Condensation dag(graph, components);
  Assignment model = solver.model();
  const auto takers =
      std::tuple(std::move(graph), std::move(components), std::move(dag), std::move(model));
  EXPECT_EQ(graph.variableCount() + graph.edgeCount() + components.count() + dag.count() +
                model.variableCount(),
            0U);
  EXPECT_EQ(Condensation(graph, kosaraju(graph)).count() + components.topologicalOrder().size(),
            0U);
  EXPECT_THROW(graph.successors(a), std::out_of_range);
  EXPECT_EQ(std::get<Condensation>(takers).count(), 200U);
  // NOLINTEND(bugprone-use-after-move, clang-analyzer-cplusplus.Move)
}

}  // namespace
}  // namespace twosat::test
