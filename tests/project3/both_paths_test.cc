// SatSolver.cc solves a formula itself, unless it is huge. Repeating the clauses makes any formula
// huge without changing its graph, so both paths can be given the same work.
#include <algorithm>
#include <map>
#include <sstream>
#include <stdexcept>

#include "SatSolver.h"
#include "check/check.h"
#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using Parts = std::array<std::string, 3>;

class BothPaths : public Shell {
 protected:
  static Formula repeatedUntilHuge(const Formula& formula) {
    Formula huge = formula;
    while (!isHuge(huge)) huge.addClauses(formula.clauses());
    return huge;
  }

  // The three files, which must get full marks.
  Parts solved(const Formula& formula) const {
    support::writeFile(path("f.cnf"), [&](std::ostream& file) { writeDimacs(file, formula); });
    SatSolver solver(path("f.cnf"));
    solver.Part1(path("f_part1.txt"));
    solver.Part2(path("f_part2.txt"));
    solver.Part3(path("f_part3.txt"));
    EXPECT_EQ(check::checkFolder(formula, path("."), "f").score(), 100);
    return {read("f_part1.txt"), read("f_part2.txt"), read("f_part3.txt")};
  }

  static void expectTopologicalOrder(const Formula& formula, const std::string& part2) {
    std::map<int, int> lineOf;
    std::istringstream lines(part2);
    int number = 0;
    for (std::string line; std::getline(lines, line); ++number) {
      std::istringstream literals(line);
      for (int literal = 0; literals >> literal;) lineOf[literal] = number;
    }
    for (const Clause clause : formula.clauses()) {
      if (clause.isEmpty()) continue;
      ASSERT_LE(lineOf.at(-clause.first.toDimacs()), lineOf.at(clause.second.toDimacs()));
      ASSERT_LE(lineOf.at(-clause.second.toDimacs()), lineOf.at(clause.first.toDimacs()));
    }
  }

  void expectRightOnBoth(const Formula& formula) const {
    ASSERT_FALSE(isHuge(formula));
    const Parts plain = solved(formula);
    const Parts fast = solved(repeatedUntilHuge(formula));
    EXPECT_TRUE(plain[0] == fast[0]) << "part 1 has only one right order";
    expectTopologicalOrder(formula, plain[1]);
    expectTopologicalOrder(formula, fast[1]);
  }
};

TEST_F(BothPaths, WriteTheHandoutsExample) {
  const Formula example = readFile("testcases/input1.txt").formula;
  for (const Parts& parts : {solved(example), solved(repeatedUntilHuge(example))}) {
    EXPECT_EQ(parts[0], "-4 2 1\n-3\n-2 1 -3 4\n-1 2 4\n1\n2 -4\n3 2\n4 -2\n");
    EXPECT_EQ(parts[2], "1 1 0 0\n");
  }
}

TEST_F(BothPaths, GetFullMarksOnTheSameFormulas) {
  for (const auto& input : std::filesystem::directory_iterator("testcases"))
    expectRightOnBoth(readFile(input.path()).formula);
  Rng rng(23);
  for (int round = 0; round < 30; ++round) {
    Formula formula = round % 2 == 0 ? randomFormula(rng, 30) : chainyFormula(rng, 200);
    formula.addClause(round % 10 == 0 ? Clause::empty() : Clause{lit(1), lit(-1)});
    SCOPED_TRACE(clausesOf(formula));
    expectRightOnBoth(formula);
  }
  // Large enough for the accelerators, and still solved by SatSolver.cc.
  expectRightOnBoth(generate(Family::kPlanted, 20'000));
  expectRightOnBoth(generate(Family::kCycle, 60'000));
}

TEST_F(BothPaths, TheEmptyFormulaHasEmptyFiles) {
  EXPECT_EQ(solved(Formula()), (Parts{"", "", "\n"}));
}

// Without components, every formula would look unsatisfiable.
TEST_F(BothPaths, StageThreeRefusesToRunBeforeStageTwo) {
  SatSolver solver("testcases/input1.txt");
  std::ostringstream text;
  solver.buildImplicationGraph(text);
  EXPECT_THROW(solver.findAssignment(text), std::logic_error);
}

}  // namespace
}  // namespace twosat::test
