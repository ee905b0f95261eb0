// The incremental solver and what is built on it, against brute force and CaDiCaL.
#ifndef TWOSAT_NO_CADICAL
#include <cadical.hpp>
#endif

#include <algorithm>
#include <numeric>

#include "bench/shapes.h"
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

std::vector<Literal> someLiterals(Rng& rng, Variable variables, std::size_t most) {
  std::vector<Literal> literals(rng() % (most + 1));
  for (Literal& literal : literals) literal = randomLiteral(rng, variables);
  return literals;
}

// The answer, once its model or its refutation has been checked.
bool provenAnswer(Solver& solver, const std::vector<Literal>& assumptions) {
  const Formula assumed = withAssumptions(solver.formula(), assumptions);
  if (solver.solve(assumptions)) {
    EXPECT_TRUE(isModel(assumed, bitsOf(solver.model()))) << clausesOf(assumed);
    for (const Literal literal : assumptions)
      EXPECT_TRUE(solver.value(literal) && !solver.value(~literal));
    return true;
  }
  const std::vector<Literal> failed = solver.failedAssumptions();
  EXPECT_EQ(failed.empty(), solve(solver.formula()).unsatisfiable());
  EXPECT_TRUE(failed.size() <= 2 &&
              solve(solver.formula(), {.assumptions = failed}).unsatisfiable());
  auto place = assumptions.begin();
  for (const Literal literal : failed) place = std::find(place, assumptions.end(), literal);
  EXPECT_TRUE(failed.empty() || place != assumptions.end());

  const Refutation refutation = solver.refutation();
  EXPECT_TRUE(refutes(refutation, assumed));
  for (const auto* path : {&refutation.toNegation, &refutation.fromNegation}) {
    for (const Implication& step : *path)
      EXPECT_EQ(step.assumed, step.clause >= solver.formula().clauseCount());
  }
  return false;
}

TEST(Solver, AgreesWithBruteForceOverMixedCalls) {
  Rng rng(41);
  std::array<int, 2> answers{};
  for (int round = 0; round < 400 && !HasFailure(); ++round) {
    Solver solver = round % 2 == 0 ? Solver() : Solver(randomFormula(rng, 6));
    for (int call = 0; call < 30; ++call) {
      if (solver.formula().variableCount() < 2 + rng() % 7) solver.addVariable();
      const Variable n = solver.formula().variableCount();
      while (rng() % 3 == 0) {
        const Literal first = randomLiteral(rng, n);
        solver.addClause(first, randomLiteral(rng, n));
      }
      const std::vector<Literal> assumptions = someLiterals(rng, n, 3);
      const bool expected = !allModels(withAssumptions(solver.formula(), assumptions)).empty();
      ASSERT_EQ(provenAnswer(solver, assumptions), expected) << clausesOf(solver.formula());
      ++answers.at(expected ? 1 : 0);
    }
  }
  EXPECT_GT(std::min(answers[0], answers[1]), 3000);
}

TEST(Solver, KeepsItsLastAnswerAndRefusesWrongQuestions) {
  Solver solver;
  const Literal a = solver.addVariable("a");
  EXPECT_THROW(solver.value(a), std::logic_error);
  ASSERT_TRUE(solver.solve({a}));
  solver.addClause(~a);
  EXPECT_THROW(solver.solve({lit(2)}), std::out_of_range);
  EXPECT_THROW(solver.addClause(a, lit(2)), std::out_of_range);
  EXPECT_THROW(solver.value(lit(2)), std::out_of_range);
  EXPECT_THROW(solver.refutation(), std::logic_error);
  EXPECT_TRUE(solver.value(a));

  ASSERT_FALSE(solver.solve({a}));
  EXPECT_THROW(solver.model(), std::logic_error);
  const Formula asked = withAssumptions(solver.formula(), {a});
  solver.addClause(Clause::empty());
  EXPECT_TRUE(refutes(solver.refutation(), asked));
  ASSERT_FALSE(solver.solve());
  EXPECT_EQ(solver.refutation().emptyClause, 1U);
}

bool holds(const std::string& bits, Literal literal) {
  return (bits[literal.variable()] == '1') != literal.isNegative();
}

TEST(Solver, PreferencesPickAmongAllModelsInTurn) {
  Rng rng(43);
  for (int round = 0; round < 1000; ++round) {
    const Formula formula = randomFormula(rng, 8);
    const std::vector<Literal> preferred = someLiterals(rng, formula.variableCount(), 10);
    std::vector<std::string> models = allModels(formula);
    for (const Literal literal : preferred) {
      const auto lacks = [&](const std::string& bits) { return !holds(bits, literal); };
      if (!std::ranges::all_of(models, lacks)) std::erase_if(models, lacks);
    }
    const std::optional<Assignment> model = preferredModel(formula, preferred);
    ASSERT_TRUE(model ? std::ranges::count(models, bitsOf(*model)) == 1 : models.empty())
        << clausesOf(formula);
  }
}

std::vector<Variable> someVariables(Rng& rng, Variable variables, std::size_t most) {
  std::vector<Variable> chosen;
  for (const Literal literal : someLiterals(rng, variables, most))
    chosen.push_back(literal.variable());
  return chosen;
}

std::vector<std::string> projections(const Formula& formula,
                                     const std::vector<Variable>& variables) {
  std::vector<std::string> found;
  const std::uint64_t count =
      forEachProjection(formula, variables, [&](const std::vector<Literal>& choice) {
        found.emplace_back();
        for (const Literal literal : choice) found.back() += literal.isNegative() ? '0' : '1';
        return true;
      });
  EXPECT_EQ(count, found.size());
  return found;
}

TEST(Solver, ProjectionsAreThoseOfAllModelsInOrder) {
  Rng rng(45);
  for (int round = 0; round < 1000; ++round) {
    const Formula formula = randomFormula(rng, 8);
    const std::vector<Variable> variables = someVariables(rng, formula.variableCount(), 5);
    std::set<std::string> expected;
    for (const std::string& bits : allModels(formula)) {
      std::string choice;
      for (const Variable variable : variables) choice += bits[variable];
      expected.insert(choice);
    }
    ASSERT_EQ(projections(formula, variables), std::vector(expected.begin(), expected.end()))
        << clausesOf(formula);
  }
}

TEST(Solver, ProjectionHidesTheHelpersOfAtMostOne) {
  Formula formula(7);
  atMostOne(formula, {lit(1), lit(2), lit(3), lit(4), lit(5), lit(6), lit(7)});
  EXPECT_EQ(projections(formula, {0, 1, 2, 3, 4, 5, 6}).size(), 8U);
  EXPECT_THROW(projections(formula, {99}), std::out_of_range);
}

// The helpers between the two items are one component, which each other item would walk again.
TEST(Solver, ARequestForOneOfTwoItemsRulesOutAllOthers) {
  constexpr Variable kItems = 20'000;
  Formula formula(kItems);
  std::vector<Literal> items;
  std::vector<Literal> ruledOut;
  for (Variable item = 0; item < kItems; ++item) items.push_back(Literal::positive(item));
  for (Variable item = 1; item + 1 < kItems; ++item) ruledOut.push_back(~items[item]);
  atMostOne(formula, items);
  formula.addClause(items.front(), items.back());
  std::vector<Literal> forced = backbone(formula).value();
  std::erase_if(forced, [](Literal literal) { return literal.variable() >= kItems; });
  EXPECT_TRUE(forced == ruledOut);
}

#ifndef TWOSAT_NO_CADICAL
class Peer {
 public:
  explicit Peer(const Formula& formula) {
    solver_.set("quiet", 1);
    solver_.set("factor", 0);  // It would invent variables.
    for (const Clause clause : formula.clauses()) add(clause);
  }
  void add(Clause clause) {
    for (const int number : {clause.first.toDimacs(), clause.second.toDimacs(), 0})
      solver_.add(number);
  }
  bool solve(const std::vector<Literal>& assumptions) {
    for (const Literal literal : assumptions) solver_.assume(literal.toDimacs());
    return solver_.solve() == 10;
  }

 private:
  CaDiCaL::Solver solver_;
};

TEST(Solver, AgreesWithCadicalOnEveryShape) {
  Rng rng(42);
  for (const std::string_view shape : bench::shapeNames()) {
    Solver solver(bench::makeShape(shape, 400));
    Peer peer(solver.formula());
    const Variable n = solver.formula().variableCount();
    for (int call = 0; call < 150; ++call) {
      const std::vector<Literal> assumptions = someLiterals(rng, n, 4);
      const bool satisfiable = peer.solve(assumptions);
      ASSERT_EQ(provenAnswer(solver, assumptions), satisfiable) << shape << ' ' << call;
      // Until near the end, only clauses that leave a model.
      if (assumptions.empty() || (!satisfiable && call < 140)) continue;
      const Clause clause{randomLiteral(rng, n), assumptions[0]};
      solver.addClause(clause);
      peer.add(clause);
    }
  }
}

TEST(Solver, BackbonesAreCadicals) {
  for (const std::string_view shape : bench::shapeNames()) {
    const Formula formula = bench::makeShape(shape, 300);
    Peer peer(formula);
    std::vector<Literal> expected;
    for (std::uint32_t index = 0; index < 2 * formula.variableCount(); ++index) {
      if (!peer.solve({~Literal::fromIndex(index)})) expected.push_back(Literal::fromIndex(index));
    }
    EXPECT_TRUE(backbone(formula) == (peer.solve({}) ? std::optional(expected) : std::nullopt))
        << shape;
  }
}

TEST(Solver, PreferencesAreCadicalsInTurn) {
  Rng rng(44);
  for (const std::string_view shape : bench::shapeNames()) {
    const Formula formula = bench::makeShape(shape, 300);
    const std::vector<Literal> preferred = someLiterals(rng, formula.variableCount(), 300);
    const std::optional<Assignment> model = preferredModel(formula, preferred);
    Peer peer(formula);
    ASSERT_EQ(model.has_value(), peer.solve({}));
    if (!model) continue;
    EXPECT_TRUE(isModel(formula, bitsOf(*model)));
    for (const Literal literal : preferred) {
      ASSERT_EQ((*model)[literal], peer.solve({literal})) << shape;
      if ((*model)[literal]) peer.add({literal, literal});
    }
  }
}

TEST(Solver, ProjectionsAreWhatCadicalAllows) {
  Rng rng(46);
  for (const std::string_view shape : bench::shapeNames()) {
    const Formula formula = bench::makeShape(shape, 300);
    const std::vector<Variable> variables = someVariables(rng, 40, 7);
    Peer peer(formula);
    std::vector<std::string> expected;
    for (unsigned number = 0; number < 1U << variables.size(); ++number) {
      std::string bits;
      std::vector<Literal> choice;
      for (const Variable variable : variables) {
        bits += (number >> (variables.size() - 1 - bits.size()) & 1) != 0 ? '1' : '0';
        choice.push_back(bits.back() == '1' ? Literal::positive(variable)
                                            : Literal::negative(variable));
      }
      if (peer.solve(choice)) expected.push_back(bits);
    }
    EXPECT_EQ(projections(formula, variables), expected) << shape;
  }
}
#endif

// Large enough that repairs run out of their first budgets. Union-find with parities is the oracle.
TEST(Solver, AgreesWithUnionFindOnParityConstraints) {
  Rng rng(47);
  constexpr Variable kCount = 1500;
  Solver solver(kCount);
  std::vector<std::uint32_t> group(2 * kCount);  // by literal
  std::iota(group.begin(), group.end(), 0U);
  for (Variable call = 0; call < 2 * kCount; ++call) {
    const Literal a = randomLiteral(rng, kCount);
    const Literal b = randomLiteral(rng, kCount);
    const bool possible = group[a.index()] != group[(~b).index()];
    ASSERT_EQ(call % 10 == 0 ? provenAnswer(solver, {a, b}) : solver.solve({a, b}), possible);
    if (!possible) continue;
    solver.solve({~a});
    equal(solver, a, b);
    std::ranges::replace(group, +group[a.index()], +group[b.index()]);
    std::ranges::replace(group, +group[(~a).index()], +group[(~b).index()]);
    ASSERT_TRUE(solver.solve() && solver.value(a) == solver.value(b));
  }
}

TEST(Solver, TakesTheSameConstraintsAsAFormula) {
  Formula formula(9);
  Solver solver(9);
  const auto constrain = [](auto& target) {
    atMostOne(target, {lit(1), lit(2), lit(3), lit(4), lit(5), lit(6)});
    implies(target, lit(7), lit(6));
    differ(target, lit(7), lit(8));
    equal(target, lit(8), lit(9));
    force(target, lit(-9));
    EXPECT_THROW(atMostOne(target, {lit(1), lit(2), lit(99)}), std::out_of_range);
  };
  constrain(formula);
  constrain(solver);
  EXPECT_EQ(clausesOf(solver.formula()), clausesOf(formula));
  EXPECT_TRUE(solver.solve() && solver.value(lit(6)) && !solver.solve({lit(1)}));
  ASSERT_TRUE(solver.solve());
  EXPECT_FALSE(solver.value(solver.addVariable()));
}

}  // namespace
}  // namespace twosat::test
