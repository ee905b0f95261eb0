// The kit in each language, from starter to the score.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class KitLanguage : public Classroom, public testing::WithParamInterface<kit::Language> {
 protected:
  static std::string options() { return std::string(" --language ") + nameOf(GetParam()); }
  static kit::LanguageFacts facts() { return kit::factsOf(GetParam()); }

  void handInTheModel(const std::string& folder) const {
    support::writeFiles(path("class/" + folder), kit::modelSolver({GetParam()}));
  }
};

// These run the large cases.
using WholeKit = KitLanguage;

TEST_P(WholeKit, TheEmptySolverGetsNothingAndTheModelEverything) {
  out("twosat starter kit" + options() + "; twosat starter class/empty" + options());
  handInTheModel("model");
  out("twosat grade class/* --kit kit --out out --no-debug");
  EXPECT_EQ(gradeOf("empty").score(), 0);
  EXPECT_EQ(gradeOf("model").score(), 100);
  EXPECT_EQ(gradeOf("model").cases.size(), 21U);
  for (const char* name : {"empty", "model"}) {
    EXPECT_TRUE(gradeOf(name).allNotes().empty()) << name;
    expectTheSelfCheckAgrees(name, "kit");
  }
}

using OtherKit = KitLanguage;

TEST_P(OtherKit, TheSolverIsFoundAndTheMainProgramReplacedAndADoubtGoesToAPerson) {
  starter("kit" + options());
  const std::string solver = facts().solverFile;
  const std::string main = facts().mainFile;
  const std::string model = kit::modelSolver({GetParam()}).at(solver);
  write("class/nested/project/src/" + solver, model);
  write("class/own-main/" + solver, model);
  write("class/own-main/" + main, "nonsense (");
  write("class/broken/" + solver, model + "nonsense (");
  write("class/renamed/my-" + solver, model);
  write("class/beside/my-" + solver, model);
  write("class/beside/" + solver, read("kit/" + solver));
  write("class/two/a/" + solver, model);
  write("class/two/b/" + solver, model + "nonsense (");
  out("twosat grade class/* --kit kit --out out --no-debug", 2);
  for (const char* name : {"nested", "renamed", "beside"}) EXPECT_EQ(marksOf(name), "123") << name;
  EXPECT_EQ(marksOf("own-main"), "123");
  EXPECT_TRUE(contains(gradeOf("own-main").notes.at(0), "differs from the official one"));
  if (GetParam() == kit::Language::kPython) {
    EXPECT_TRUE(containsInOrder(gradeOf("broken").whyNoScore(), "sat_solver.py", "SyntaxError"));
  } else {
    EXPECT_EQ(gradeOf("broken").buildFailure.value().kind,
              submission::Cause::Kind::kDoesNotCompile);
    expectTheSelfCheckAgrees("broken", "kit");
  }
  EXPECT_TRUE(contains(gradeOf("two").whyNoScore(), "there are two different solvers"));
  expectTheSelfCheckAgrees("own-main", "kit");
  refuses("twosat starter other --interface course" + options(), "--interface must be streams");
}

using WholeOtherKit = KitLanguage;

TEST_P(WholeOtherKit, DebugKnowsTheLanguageAndFindsTheFirstEmptyStage) {
  starter("kit" + options());
  EXPECT_TRUE(contains(out("cd kit; twosat debug --json", 1), R"("part":1)"));
}

std::string nameOfTest(const testing::TestParamInfo<kit::Language>& language) {
  return nameOf(language.param);
}

const auto kOtherLanguages = testing::Values(kit::Language::kPython, kit::Language::kJava);
INSTANTIATE_TEST_SUITE_P(In, WholeKit, testing::ValuesIn(kit::kLanguages), nameOfTest);
INSTANTIATE_TEST_SUITE_P(In, OtherKit, kOtherLanguages, nameOfTest);
INSTANTIATE_TEST_SUITE_P(In, WholeOtherKit, kOtherLanguages, nameOfTest);

}  // namespace
}  // namespace twosat::test
