#include "tests/harness/proof_checker.h"

namespace twosat::test {
namespace {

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

}  // namespace
}  // namespace twosat::test
