#include <algorithm>
#include <map>
#include <sstream>

#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

TEST(Constraints, AtMostOneAllowsExactlyThoseAssignmentsAtLinearSize) {
  for (int size = 0; size <= 8; ++size) {
    Formula formula;
    std::vector<Literal> literals(size);
    for (Literal& literal : literals) literal = formula.addVariable();
    atMostOne(formula, literals);
    std::set<std::string> allowed;
    for (const std::string& model : allModels(formula)) allowed.insert(model.substr(0, size));
    EXPECT_EQ(allowed.size(), size + 1U);
    for (const std::string& bits : allowed) EXPECT_LE(std::ranges::count(bits, '1'), 1);
    EXPECT_LE(formula.clauseCount(), 3U * size);
  }
}

TEST(Constraints, HelpersMeanWhatTheySay) {
  const auto modelsOf = [](auto constrain) {
    Formula formula(2);
    constrain(formula, lit(1), lit(2));
    return allModels(formula);
  };
  using Models = std::vector<std::string>;
  EXPECT_EQ(modelsOf(implies), (Models{"00", "01", "11"}));
  EXPECT_EQ(modelsOf(twosat::equal), (Models{"00", "11"}));
  EXPECT_EQ(modelsOf(differ), (Models{"01", "10"}));
}

TEST(Library, BadArgumentsThrowAndChangeNothing) {
  Formula formula;
  const Literal a = formula.addVariable("a");
  EXPECT_THROW(formula.addVariable("a"), std::invalid_argument);
  EXPECT_THROW(formula.addClause(a, lit(2)), std::out_of_range);
  EXPECT_THROW(atMostOne(formula, {a, ~a, lit(2)}), std::out_of_range);
  EXPECT_THROW(formula.growTo(kMaxVariables + 1), std::length_error);
  EXPECT_EQ(dimacsOf(formula), "c 1 = a\np cnf 1 0\n");
  EXPECT_THROW(lit(0), std::out_of_range);
  EXPECT_THROW(solve(formula, {.assumptions = {lit(2)}}), std::out_of_range);
  EXPECT_THROW(solve(formula).refutation(), std::logic_error);
  EXPECT_THROW(solve(formula).model()[lit(2)], std::out_of_range);
  EXPECT_THROW(solve(Formula(26), {.algorithm = Algorithm::kBruteForce}), std::length_error);
  EXPECT_THROW(algorithmNamed("dpll"), std::invalid_argument);
  std::ostringstream proof;
  EXPECT_THROW(writeProof(proof, formula, solve(generate(Family::kCycle, 5)).refutation(),
                          ProofFormat::kDrat),
               std::invalid_argument);
}

TEST(Library, FormulaMayTakeItsOwnClauses) {
  Formula formula = generate(Family::kChain, 2);
  formula.addClauses(formula.clauses());
  EXPECT_EQ(clausesOf(formula), "-1 2;-2;-1 2;-2");
}

TEST(Generator, FamiliesKeepTheirPromises) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    const std::size_t n = 1 + seed % 8;
    EXPECT_FALSE(allModels(generate(Family::kPlanted, n, {.seed = seed})).empty());
    EXPECT_TRUE(allModels(generate(Family::kUnsat, n, {2 + seed % 11, seed})).empty());
    EXPECT_TRUE(allModels(generate(Family::kCycle, n, {.seed = seed})).empty());
    EXPECT_EQ(allModels(generate(Family::kChain, n)).size(), 1U);
  }
  EXPECT_THROW(generate(Family::kChain, 5, {.clauses = 6}), std::invalid_argument);
}

// SplitMix64 from seed 0 starts e220a839..., 6e789e6a..., 06c45d18..., f88bb8a8...
TEST(Generator, SeedGivesTheSameFormulaEverywhere) {
  EXPECT_EQ(clausesOf(generate(Family::kRandom, 256, {1, 0})), "-227 7");
}

TEST(Library, NamesAgreeWithAMapThroughRenamingInAnyOrder) {
  Rng rng(47);
  Formula formula(300);
  std::map<Variable, std::string> names;
  for (int round = 0; round < 3000; ++round) {
    const Variable variable = round < 50 ? round : rng() % 300;
    const std::string name = 'n' + std::to_string(rng() % 600);
    std::optional<Variable> holder;
    for (const auto& [each, text] : names) holder = text == name ? each : holder;
    ASSERT_EQ(formula.find(name), holder);
    if (!holder) formula.setName(variable, names[variable] = name);
    ASSERT_EQ(formula.name(variable),
              names.contains(variable) ? names[variable] : 'x' + std::to_string(variable + 1));
  }
}

}  // namespace
}  // namespace twosat::test
