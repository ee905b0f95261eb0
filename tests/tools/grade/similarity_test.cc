#include "tools/grade/similarity.h"

#include <array>
#include <cstdint>
#include <random>
#include <regex>
#include <set>

#include "tests/harness/classroom.h"
#include "tools/grade/migration.h"
#include "tools/grade/winnowing.h"

namespace twosat::test {
namespace {

using Similarity = Classroom;

std::vector<grade::CodeToken> someTokens(std::mt19937& dice, std::size_t count) {
  std::vector<grade::CodeToken> tokens(count);
  for (grade::CodeToken& token : tokens) token.kind = dice() % 4;
  return tokens;
}

TEST_F(Similarity, WinnowingFindsEverySharedPassageOfTheGuaranteedLength) {
  std::mt19937 dice(1);
  for (int round = 0; round < 500; ++round) {
    const auto passage = someTokens(dice, grade::kRunLength + grade::kWindow - 1);
    std::array<std::set<std::uint64_t>, 2> hashes;
    for (std::set<std::uint64_t>& found : hashes) {
      auto text = someTokens(dice, 100);
      text.insert(text.begin() + static_cast<int>(dice() % 101), passage.begin(), passage.end());
      for (const auto& [hash, start] : grade::winnow(grade::hashesOfRuns(text))) found.insert(hash);
      EXPECT_LT(found.size(), 65U);
    }
    EXPECT_NE(std::ranges::find_first_of(hashes[0], hashes[1]), hashes[0].end());
  }
}

// Its end is moved to the front, and it gets new names, comments and layout.
std::string disguised(const std::string& code, const std::string& comment) {
  std::string text = std::regex_replace(code, std::regex("(#|//) .*"), comment + " my own idea");
  for (const auto& [from, to] : {std::pair("[lL]ow_?[lL]ink", "best"),
                                 {"\\bv\\b", "node"},
                                 {"\\bint\\b", "long"},
                                 {"std::|const |final ", ""},
                                 {", ", " ,\n   "}})
    text = std::regex_replace(text, std::regex(from), to);
  const std::size_t end = text.rfind("\n\n");
  return text.substr(end) + text.substr(0, end);
}

TEST_F(Similarity, ADisguisedModelSolutionIsFoundInEachLanguageAndAnEmptyKitIsNot) {
  for (const kit::Language language : kit::kLanguages) {
    support::Files copy = kit::modelSolver({language});
    for (auto& [name, code] : copy)
      code = disguised(code, language == kit::Language::kPython ? "#" : "//");
    const support::Files empty = kit::emptySolver({language});
    const std::vector<grade::SimilarPair> pairs =
        grade::findSimilarities({{"copy", copy}, {"empty1", empty}, {"empty2", empty}}, {}).pairs;
    ASSERT_FALSE(pairs.empty());
    EXPECT_EQ(pairs[0].first + ' ' + pairs[0].second,
              std::string("copy (model solution in ") + nameOf(language) + ')');
    EXPECT_GE(pairs[0].percent, 90);
    EXPECT_TRUE(contains(pairs[0].passages.at(0).first.text, "my own idea"));
    for (const grade::SimilarPair& pair : pairs)
      EXPECT_FALSE(contains(pair.first + pair.second, "empty"));
  }
}

// Their row of similarity.csv, if they have one.
std::string likenessOf(const support::Files& ada, const support::Files& bob,
                       const support::Files& handedOut = {}) {
  for (const grade::SimilarPair& pair :
       grade::findSimilarities({{"ada", ada}, {"bob", bob}}, handedOut).pairs) {
    if (pair.second == "bob") return "ada,bob," + std::to_string(pair.percent);
  }
  return "";
}

TEST_F(Similarity, WhatWasHandedOutOrIsTooShortAccusesNobody) {
  std::string skeleton = kit::emptySolver({kit::Language::kPython}).at("sat_solver.py");
  skeleton = std::regex_replace(skeleton, std::regex("# Your code.*"), "pass");
  const std::string reader =
      "def read(path):\n  rows = [line.split() for line in open(path)]\n"
      "  return [[int(word) for word in row] for row in rows[1:] if row], int(rows[0][0])\n";
  const grade::Similarities begun = grade::findSimilarities(
      {{"ada", {{"a.py", skeleton + reader}}}, {"bob", {{"a.py", skeleton + reader}}}}, {});
  EXPECT_TRUE(begun.pairs.empty());
  EXPECT_EQ(begun.tooShort, (std::vector<std::string>{"ada", "bob"}));

  const std::string one = kit::modelSolver({kit::Language::kPython}).at("sat_solver.py");
  const std::string other = support::readAll("tests/tools/submission/solvers/solver.py");
  const std::string helpers = support::readAll("scripts/unicode_data.py");
  const std::string selfCheck = kit::kitFile("common/twosat_check/judge.py");
  EXPECT_EQ(likenessOf({{"a.py", one}}, {{"a.py", other}}), "");
  EXPECT_EQ(likenessOf({{"a.py", one + selfCheck}}, {{"a.py", other + selfCheck}}), "");
  EXPECT_NE(likenessOf({{"a.py", one + helpers}}, {{"a.py", other + helpers}}), "");
  EXPECT_EQ(likenessOf({{"a.py", one + helpers}}, {{"a.py", other + helpers}}, {{"h.py", helpers}}),
            "");
  // The instructor's copy of the kit was written with --solution.
  EXPECT_EQ(likenessOf({{"a.py", one}}, {{"a.py", one}}, {{"a.py", one}}), "ada,bob,100");
}

TEST_F(Similarity, NoPassageRunsFromOneFileIntoTheNext) {
  const std::string one = kit::modelSolver({kit::Language::kPython}).at("sat_solver.py");
  const std::string other = support::readAll("tests/tools/submission/solvers/solver.py");
  const std::string half = "a = b % c ^ d & e | f << g\n";
  EXPECT_NE(likenessOf({{"a.py", one + half + half}}, {{"a.py", other + half + half}}), "");
  EXPECT_EQ(
      likenessOf({{"a.py", one + half}, {"b.py", half}}, {{"a.py", other + half}, {"b.py", half}}),
      "");
}

TEST_F(Similarity, TheCodeOfAnEarlierReleaseIsSplitAndSiftedToo) {
  const support::Files code = grade::recoverCodeFrom(
      "// p3/SatSolver.cc\n// SatSolver.cc\n#include \"SatSolver.h\"\n// p3/SatSolver.h\nint a;\n"
      "// p3/build/CMakeFiles/id.c\nint b;\n// p3/test.cc\nint main() {}\n");
  EXPECT_EQ(code,
            (support::Files{{"p3/SatSolver.cc", "// SatSolver.cc\n#include \"SatSolver.h\"\n"},
                            {"p3/SatSolver.h", "int a;\n"}}));
}

TEST_F(Similarity, ACommentThatEndsInAFilesNameDoesNotCutThatCodeShort) {
  const std::string code = "int a;\n// uses Graph.h\nint b;\n";
  EXPECT_EQ(grade::recoverCodeFrom("// SatSolver (1).cc\n" + code),
            (support::Files{{"SatSolver (1).cc", code}}));
}

// The program is not built, so that the test needs no compiler.
TEST_F(Similarity, ARenamedCopyComesFirstAndIndependentSolversAreApart) {
  useOneCase();
  out(R"(set -e; mkdir -p class/{=ada,copy,other,stub1,stub2,py1,py2}; mkdir kit; cp $ROOT/{Main.cc,tools/kit/cpp/Makefile,tests/harness/solver/SatSolver.*} kit
      for s in =ada copy other stub1 stub2; do cp kit/{Main.cc,Makefile} class/$s; done
      cp kit/SatSolver.* class/=ada; cp $ROOT/tests/mistakes/second/* class/other
      for f in SatSolver.{h,cc}; do sed 's/vertex/node/g; s/lowLink/low/g; s/path/walk/g; s|//.*|// <b>|' kit/$f > class/copy/$f; done
      cp $ROOT/tests/tools/submission/solvers/solver.py class/py1; sed "s/reach/see/g; s/:$/:  # it's mine/" class/py1/solver.py > class/py2/a.py)");
  for (const auto& [name, text] : kit::emptySolver()) {
    for (const std::string stub : {"class/stub1/", "class/stub2/"}) write(stub + name, text);
  }
  const std::string grade = "twosat grade --cases cases --out out --no-debug --run true ";
  out(grade + "class/=ada class/o*; rm -r class/=ada class/o*; " + grade + "class/* --similarity");
  EXPECT_EQ(out("awk -F, '$3 >= 40' out/similarity.csv | sed 's/,9.$/,most/'"),
            "first,second,percent\n'=ada,copy,100\npy1,py2,100\n"
            "'=ada,(model solution in cpp),most\ncopy,(model solution in cpp),most\n");
  EXPECT_FALSE(contains(read("out/similarity.csv"), "stub"));

  const std::string report = read("out/report.html");
  EXPECT_TRUE(containsInOrder(report, "=ada and copy: 100%", "node(-a).successors"));
  EXPECT_TRUE(contains(report, "// &lt;b&gt;"));
  EXPECT_EQ(out("cat out/copy/{feedback.html,results.json} | grep -ci 'similar\\|=ada'", 1), "0\n");
}

TEST_F(Similarity, WhoeverWasGradedByAnEarlierReleaseIsNamed) {
  useOneCase();
  const support::ProcessResult result =
      run("cp -r $ROOT/tests/released/first/grades out; mkdir eve; twosat grade eve --cases cases "
          "--out out --run true --similarity");
  EXPECT_TRUE(contains(result.err, "warning: ada was not compared"));
  EXPECT_EQ(read("out/similarity.csv"), "first,second,percent\n");
}

TEST_F(Similarity, CodeThatALaterSubmissionReplacedIsNotCompared) {
  useOneCase();
  const std::string grade = "twosat grade eve --cases cases --out out --no-debug --run true ";
  out("mkdir eve; cp $ROOT/tests/tools/submission/solvers/solver.py eve; " + grade);
  EXPECT_TRUE(contains(read("out/eve/code.txt"), "reach"));
  EXPECT_TRUE(contains(run(grade + "--deadline 2026-01-01T00:00 --similarity").err,
                       "warning: eve was not compared"));
}

}  // namespace
}  // namespace twosat::test
