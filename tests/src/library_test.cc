#include <algorithm>
#include <map>
#include <sstream>
#include <utility>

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

// Unit propagation on plain numbers, from the definitions of the two proof formats.
class ProofChecker {
 public:
  explicit ProofChecker(const Formula& formula) {
    for (const Clause c : formula.clauses())
      clauses_.push_back(c.isEmpty() ? Numbers()
                                     : Numbers{c.first.toDimacs(), c.second.toDimacs()});
  }

  bool accepts(const std::string& proof, ProofFormat format) {
    std::istringstream in(proof);
    for (std::size_t id = 0; in >> std::ws && !in.eof();) {
      if (format == ProofFormat::kLrat && (!(in >> id) || id != clauses_.size() + 1)) return false;
      const std::vector<int> lemma = upToZero(in);
      isFalse_ = {lemma.begin(), lemma.end()};
      if (!(format == ProofFormat::kLrat ? followHints(upToZero(in)) : propagate())) return false;
      if (lemma.empty()) return true;
      clauses_.emplace_back(lemma.begin(), lemma.end());
    }
    return false;
  }

 private:
  using Numbers = std::set<int>;

  static std::vector<int> upToZero(std::istream& in) {
    std::vector<int> numbers;
    for (int number = 0; in >> number && number != 0;) numbers.push_back(number);
    return numbers;
  }

  Numbers open(Numbers clause) const {
    std::erase_if(clause, [&](int number) { return isFalse_.contains(number); });
    return clause;
  }

  bool followHints(const std::vector<int>& hints) {
    for (const int& hint : hints) {
      const Numbers rest = open(clauses_.at(hint - 1));
      if (rest.empty()) return &hint == &hints.back();
      if (rest.size() != 1 || !isFalse_.insert(-*rest.begin()).second) return false;
    }
    return false;
  }

  bool propagate() {
    for (bool changed = true; std::exchange(changed, false);) {
      for (const Numbers& clause : clauses_) {
        const Numbers rest = open(clause);
        if (rest.empty()) return true;
        if (rest.size() == 1) changed |= isFalse_.insert(-*rest.begin()).second;
      }
    }
    return false;
  }

  std::vector<Numbers> clauses_;
  Numbers isFalse_;
};

TEST(Proofs, PassAnIndependentCheck) {
  Rng rng(6);
  int proofs = 0;
  for (int round = 0; round < 1000; ++round) {
    Formula formula = randomFormula(rng, 25);
    if (round % 50 == 0) formula.addClause(Clause::empty());
    const std::vector assumptions(round % 2, randomLiteral(rng, formula.variableCount()));
    const Result result = solve(formula, {.assumptions = assumptions});
    if (result.satisfiable()) continue;
    const Formula whole = withAssumptions(formula, assumptions);
    for (const ProofFormat format : {ProofFormat::kDrat, ProofFormat::kLrat}) {
      std::ostringstream proof;
      writeProof(proof, whole, result.refutation(), format);
      ASSERT_TRUE(ProofChecker(whole).accepts(proof.str(), format)) << clausesOf(whole) << '\n'
                                                                    << proof.str();
      ++proofs;
    }
  }
  EXPECT_GT(proofs, 400);
  EXPECT_FALSE(ProofChecker(generate(Family::kChain, 3)).accepts("-1 0\n0\n", ProofFormat::kDrat));
}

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
