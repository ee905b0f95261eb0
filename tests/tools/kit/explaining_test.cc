// What check.py says after the score. `make test-mistakes` runs its search on many more mistakes.
#include <algorithm>
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class WholeExplainingSelfCheck : public Classroom {
 protected:
  void useStyle(const std::string& language, const std::string& style, const std::string& edit,
                const std::string& cases = "[1-9]", const std::string& options = "") const {
    starter("kit --language " + language + ' ' + options, cases);
    out("cd kit; for f in $ROOT/tests/mistakes/" + language + '/' + style + "/*; do sed '" + edit +
        "' $f > ${f##*/}; done");
  }

  // In one line, wherever it was wrapped.
  std::string check(const std::string& environment = "", int status = 1) const {
    return out("cd kit; " + environment + " /usr/bin/python3 check.py > ../printed; s=$?; " +
                   "tr '\\n' ' ' < ../printed; exit $s",
               status);
  }

  // "SatSolver.cc:52:", for the first line that has these words.
  std::string placeOf(const std::string& file, const std::string& words) const {
    const std::string source = read("kit/" + file);
    return file + ':' +
           std::to_string(1 + std::ranges::count(source.substr(0, source.find(words)), '\n')) + ':';
  }

  Formula smallest() const { return readFile(path("kit/failing/smallest.txt")).formula; }
};

TEST_F(WholeExplainingSelfCheck, TellsEachFaultOnceAndFindsTheLineInPython) {
  starter("kit --language python --solution", "[1-9]|1[0-47-9]");
  out("sed -i 's/in self.on_stack:/in self.index:/' kit/sat_solver.py");
  const std::string before = read("kit/sat_solver.py");
  const std::string line = placeOf("sat_solver.py", "elif w in self.index");
  const std::string printed = check();
  EXPECT_TRUE(containsInOrder(printed, "score: 58.82/100", "Stage 2 is wrong"));
  EXPECT_TRUE(containsInOrder(printed, "A small change in this line", line));
  EXPECT_TRUE(containsInOrder(printed, line, "raises KeyError"));
  EXPECT_EQ(printed.find("raises"), printed.rfind("raises"));
  EXPECT_FALSE(contains(printed, "on_stack"));
  EXPECT_LE(std::ranges::count(read("printed"), '\n'), 40);
  EXPECT_EQ(smallest().clauseCount(), 1U);
  EXPECT_EQ(read("kit/sat_solver.py"), before);

  const debug::Finding finding = debug::findingsFrom(out("twosat debug kit --json", 1)).at(0);
  EXPECT_EQ(finding.linesFound.at(0) + ':', line);
}

TEST_F(WholeExplainingSelfCheck, StoppingTheSearchKeepsTheScore) {
  useStyle("python", "contest", "s/u <= n/u < n/", "1");
  const std::string printed =
      out("cd kit; mkfifo progress; set -m; /usr/bin/python3 check.py 2>progress & "
          "{ grep -qm1 Searching; sleep 0.5; kill -INT $!; cat >rest; } <progress; wait $!",
          1);
  EXPECT_TRUE(printed.ends_with("\nscore: 30/100\n")) << printed;
  EXPECT_FALSE(contains(printed, "small change") || contains(read("kit/rest"), "Traceback"));
}

TEST_F(WholeExplainingSelfCheck, ASolverInALoopEndsWithIt) {
  starter("kit --language python", "1");
  write("kit/sat_solver.py",
        "import os\nwith open('../../pid', 'w') as f: print(os.getpid(), file=f)\nwhile True: "
        "pass\n");
  out("cd kit; /usr/bin/python3 check.py & until [ -s pid ]; do sleep 0.1; done; kill $!; wait $!",
      143);
  EXPECT_NE(run("kill -9 $(cat kit/pid)").exitCode, 0);
}

// Each of these statements is reached when its condition is changed.
TEST_F(WholeExplainingSelfCheck, AChangedProgramThatLoopsOrEatsMemoryOrWritesDoesNoHarm) {
  useStyle("python", "path-based", "s/difference > 0/difference < 0/");
  write("precious.txt", "mine");
  const std::string file = path("precious.txt").native();
  out("cat >> kit/sat_solver.py <<'END'\n        if not out: sum(itertools.repeat(0))\n"
      "        if not out: list(itertools.repeat(0))\n"
      "        if not out: open('" +
      file +
      "', 'w')\n"
      "        if not out: __import__('os').remove('" +
      file + "')\nEND");
  EXPECT_TRUE(contains(check(), placeOf("sat_solver.py", "difference < 0")));
  EXPECT_EQ(read("precious.txt"), "mine");
}

TEST_F(WholeExplainingSelfCheck, QuotesAClauseAsTheFormulaHasIt) {
  useStyle("python", "closures", "s/self.adj.-clause.0...append.*/pass/", "3");
  EXPECT_TRUE(containsInOrder(check(), "N = 1, (-1).", "the clause (-1) gives it"));
}

TEST_F(WholeExplainingSelfCheck, ShrinksToTheFewestVariables) {
  useStyle("python", "closures", "s/print(.scc, file/print(*(x for x in scc if x != 65), file/",
           "11");
  write("kit/playground.html", "");
  EXPECT_FALSE(contains(check(), ".html"));  // The playground draws up to 60 variables.
  EXPECT_EQ(smallest().variableCount(), 65U);
  EXPECT_EQ(smallest().clauseCount(), 1U);
}

TEST_F(WholeExplainingSelfCheck, NamesTheLineOfAnExceptionInJava) {
  useStyle("java", "vertices", "s/< successors.size/<= successors.size/", "1");
  const std::string printed = check();
  EXPECT_TRUE(containsInOrder(printed, "raises IndexOutOfBoundsException",
                              placeOf("SatSolver.java", "v.nextEdge++")));
  EXPECT_TRUE(containsInOrder(printed, "A small change", placeOf("Vertex.java", "<= successors")));
}

TEST_F(WholeExplainingSelfCheck, FindsOnASmallCaseWhatCrashesOnlyOnALargeOne) {
  starter("kit", "1|16");
  submitWith("kit", kStage2,
             "std::vector<int> list(100 * n_); volatile int& first = list[0]; list.push_back(0);\n"
             "const int copy = first; (void)copy;");
  const std::string printed = check();
  EXPECT_TRUE(contains(printed, "score: 65/100"));
  EXPECT_TRUE(containsInOrder(printed, "a second build", "after it was freed"));
  EXPECT_TRUE(contains(printed, placeOf("SatSolver.cc", "copy = first")));
}

// tools/web/playground/tests/files.test.js opens such a page in a browser.
TEST_F(WholeExplainingSelfCheck, WritesAPageOnlyForAWrongAnswerThatThePlaygroundCanShow) {
  starter("kit", "1");
  submitWith("kit", kStage3, "out << 7; return;");
  write("kit/playground.html", "");
  EXPECT_TRUE(contains(check(), "open failing/smallest.html"));
  EXPECT_TRUE(
      containsInOrder(read("kit/failing/smallest.html"), "url=../playground.html#", "part3=7"));
  out("rm kit/playground.html");
  EXPECT_FALSE(contains(check(), ".html"));
  out("test ! -e kit/failing/smallest.html");
}

TEST_F(WholeExplainingSelfCheck, TellsASecondFreeFromAUseAfterIt) {
  starter("kit", "1");
  submitWith("kit", kStage2, "int* volatile cell = new int; delete cell;\ndelete (cell);");
  EXPECT_TRUE(
      containsInOrder(check(), "freed a second time", placeOf("SatSolver.cc", "delete (cell)")));
}

TEST_F(WholeExplainingSelfCheck, NamesTheLineOfAnExceptionInCppAlsoWithoutTheSanitizers) {
  starter("kit", "1");
  submitWith("kit", kStage3, "\nout << std::vector<int>(n_).at(n_);");
  const std::string line = placeOf("SatSolver.cc", ".at(n_)");
  EXPECT_TRUE(containsInOrder(check(), "lies outside", line));
  write("plain", "case $* in *-fsanitize*) exit 1;; esac; exec g++ \"$@\"");
  const std::string printed = check("CXX=\"sh $PWD/../plain\"");
  EXPECT_TRUE(contains(printed, "lies outside"));
  EXPECT_EQ(contains(printed, line) ? 0 : 1, run("command -v gdb").exitCode);
}

// macOS allows no more than this.
TEST_F(WholeExplainingSelfCheck, AnOverflowIsKnownWhereTheStackCannotBeMuchLarger) {
  starter("kit", "1");
  submitWith("kit", kStage2, "\nif (n_ > 0) findComponents(out); out << 1;");
  const std::string printed = check("ulimit -Hs 65532;");
  EXPECT_TRUE(
      containsInOrder(printed, "the stack overflows", placeOf("SatSolver.cc", "n_ > 0) find")));
  EXPECT_FALSE(contains(printed, "not its own"));
}

TEST_F(WholeExplainingSelfCheck, FindsBoostWhereHomebrewKeepsIt) {
  starter("kit --solution");
  write("prefix/include/boost/filesystem/brewed.hpp", "");
  write("bin/brew", "#!/bin/sh\necho " + path("prefix").native());
  out("chmod +x bin/brew; echo '#include <boost/filesystem/brewed.hpp>' >> kit/SatSolver.cc");
  EXPECT_TRUE(contains(check("PATH=$PWD/../bin:$PATH", 0), "score: 100/100"));
}

TEST_F(WholeExplainingSelfCheck, ShowsWhereAnEndlessLoopIs) {
  useStyle("python", "closures", "s/value = {}/while self.n: pass/", "9", "--timeout 0.5");
  EXPECT_TRUE(containsInOrder(check(), "it was at", placeOf("sat_solver.py", "while self.n")));
}

}  // namespace
}  // namespace twosat::test
