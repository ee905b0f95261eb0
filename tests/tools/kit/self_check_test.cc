// The kit's check.py, against the checker and the grader.
#include <array>
#include <sstream>
#include <string>

#include "base/strings.h"
#include "check/check.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/collection.h"
#include "tests/tools/kit/stage_file_writer.h"
#include "twosat/write.h"

namespace twosat::test {
namespace {

using SelfCheck = Classroom;

StageFileWriter::Lines numbersIn(const std::string& text) {
  StageFileWriter::Lines lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) {
    std::istringstream words(line);
    lines.emplace_back();
    for (int number = 0; words >> number;) lines.back().push_back(number);
  }
  return lines;
}

std::array<std::string, 3> rightStageFiles(const Formula& formula) {
  const ImplicationGraph graph(formula);
  const Components components = tarjan(graph);
  std::array<std::ostringstream, 3> files;
  writeGraph(files[0], graph);
  writeComponents(files[1], components);
  writeAssignment(files[2], assignFrom(components));
  return {files[0].str(), files[1].str(), files[2].str()};
}

std::string someFormula(StageFileWriter& dice, int variables) {
  const std::size_t clauses = dice.below(3 * variables + 1);
  std::string text = std::to_string(variables) + ' ' + std::to_string(clauses) + '\n';
  for (std::size_t clause = 0; clause < clauses; ++clause) {
    for (int left = dice.below(8) == 0 ? 1 : 2; left > 0; --left) {
      text += dice.below(2) == 0 ? " " : " -";
      text += std::to_string(1 + dice.below(variables));
    }
    text += '\n';
  }
  return text;
}

TEST_F(SelfCheck, JudgesThousandsOfStageFilesAsTheCheckerDoes) {
  constexpr int kFormulas = 3000;
  StageFileWriter writer(1);
  for (int i = 0; i < kFormulas; ++i) {
    const int variables = static_cast<int>(writer.below(i % 50 == 0 ? 400 : 7));
    const std::string text = someFormula(writer, variables);
    write(std::to_string(i) + ".txt", text);
    const std::array<std::string, 3> files = rightStageFiles(readText(text).formula);
    for (const int part : {1, 2, 3}) {
      if (writer.below(40) == 0) continue;
      write(check::stageFileName(std::to_string(i), part),
            writer.fileLike(numbersIn(files.at(part - 1)), part, variables));
    }
  }
  std::istringstream verdicts(
      out("PYTHONPATH=$ROOT/tools/kit/common /usr/bin/python3 -B "
          "$ROOT/tests/tools/kit/judge_folders.py " +
          std::to_string(kFormulas)));
  std::array<int, 3> right{};
  for (int i = 0; i < kFormulas; ++i) {
    const std::string stem = std::to_string(i);
    const check::Report report =
        check::checkFolder(readText(read(stem + ".txt")).formula, path(""), stem);
    std::string verdict;
    ASSERT_TRUE(verdicts >> verdict);
    for (const check::PartVerdict& part : report.parts) {
      ASSERT_EQ(verdict.at(part.part - 1) != '-', part.ok())
          << part.message() << '\n'
          << read(stem + ".txt")
          << testing::PrintToString(read(check::stageFileName(stem, part.part)));
      right.at(part.part - 1) += part.ok() ? 1 : 0;
    }
  }
  for (const int count : right) EXPECT_NEAR(count, kFormulas / 2.0, kFormulas / 4.0);
}

TEST_F(SelfCheck, FollowsAnEditedCourseAndRefusesABrokenOne) {
  starter("kit");
  out("cd kit; rm SatSolver.cc; sed -i 's/30,40,30/1,1,2/; s/^timeout = 10/timeout = 0.5/' "
      "course.txt");
  EXPECT_TRUE(contains(out("make -sC kit check", 2), "There is no SatSolver.cc.\n\nscore: 0/100"));
  out("twosat starter same --points 1,1,2 --timeout 0.5; cmp kit/README.md same/README.md");
  refuses("python3 kit/check.py input99", "'input99' is neither a case");
  refuses("echo 'time = 3' >> kit/course.txt; python3 kit/check.py", "error: 'time' is unknown");
}

TEST_F(SelfCheck, FoldersAndFilesOfAnyNameDoNotDisturbIt) {
  starter("kit --language python --solution");
  write("kit/v1.0/notes.py", "");
  write("kit/random.py", "raise SystemExit('this is not the standard library')\n");
  EXPECT_TRUE(out("/usr/bin/python3 kit/check.py").ends_with(" s\n\nscore: 100/100\n"));
  refuses("rm -r kit/twosat_check; /usr/bin/python3 kit/check.py", "twosat_check is missing");
}

TEST(SelfCheckParts, NameNoStepOfTheAlgorithms) {
  for (const auto& [name, text] : kit::selfCheck()) {
    for (const char* word :
         {"tarjan", "kosaraju", "low", "lowlink", "topological", "transpose", "dfs"})
      EXPECT_EQ(submission::findName(lowerCase(text), word), std::string::npos) << name;
  }
}

// These mostly wait for the compiler and for the limits.
using WholeSelfCheck = Classroom;

TEST_F(WholeSelfCheck, AgreesWhereAComparisonWithExpectedFilesWouldNot) {
  starter("kit", "1|2|21");
  submit("class/zero");
  out(R"(sed -i '/if (v == 0) continue;/d' class/zero/SatSolver.cc)");
  submit("class/count", "std::vector<int> lastSourceOf",
         "out << 2 * n_ << '\\n'; std::vector<int> lastSourceOf");
  submit("class/own-stack", "void SatSolver::search(int start) {",
         "#include <sys/resource.h>\nconst rlimit kLarge{1 << 29, 1 << 29};\n"
         "const int kRaised = setrlimit(RLIMIT_STACK, &kLarge);\n" +
             std::string(kRecursiveSearch));
  out("twosat grade class/* --kit kit --out out --no-debug");
  EXPECT_TRUE(contains(expectTheSelfCheckAgrees("zero", "kit", ""), "is not a literal"));
  expectTheSelfCheckAgrees("count", "kit");
  EXPECT_TRUE(
      contains(expectTheSelfCheckAgrees("own-stack", "kit", ""), "overflowed its stack of 8"));
}

TEST_F(WholeSelfCheck, AgreesOnEachLimitAndEachLenientBuild) {
  submitWithFaults("class/limits",
                   {{kStage2, "for (volatile int i = 0;; i = 1) {}"},
                    {kStage3, "sleep(100);"},
                    {kStage2, "for (;;) clauses_.emplace_back();"},
                    {kStage3, "for (;;) puts(std::string(9999, 'x').c_str());"},
                    {kStage2, "for (;;) out << std::string(9999, ' ');"},
                    {kStage3, "out << -1; exit(0);"},
                    {kStage2, "usleep(900000);"},
                    {kStage2, "if (!std::ifstream(\"../expected/input1_part1.txt\")) abort();"}});
  submit("class/cpp14");
  submit("class/helper", "SatSolver::SatSolver(",
         "int help();\nint h = help();\nSatSolver::SatSolver(");
  write("class/helper/my parts/help.cpp", "int help() { return 0; }");
  write("class/helper/test.cc", "int main() {}");
  write("class/helper/unfinished.cc", "oops");
  out("echo 'void f() throw(int);' >> class/cpp14/SatSolver.h");
  starter("kit --timeout 0.5 --memory 128", "none");
  out("cp cases/* kit/testcases; twosat grade class/* --kit kit --out out --no-debug");
  EXPECT_EQ(marksOf("limits"), "1-- 12- 1-- 12- 1-- 12- 123 1--");
  EXPECT_EQ(gradeOf("cpp14").score() + gradeOf("helper").score(), 200);
  for (const char* name : {"limits", "cpp14", "helper"}) expectTheSelfCheckAgrees(name, "kit");
}

}  // namespace
}  // namespace twosat::test
