// The model solution in the forms in which work arrives. Each must get its marks, or a person.
#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

struct Form {
  std::string name;
  std::string script;  // runs in the student's folder
  std::string note;    // in the student's row of grades.csv
};

class HandedIn : public Classroom {
 protected:
  // `right DIR` and `wrong DIR` copy a solver there, and `stub DIR` the kit's empty one.
  std::string gradeAll(const std::vector<Form>& forms, int exitCode,
                       const std::string& options = "") {
    useOneCase();
    submit("right");
    submit("wrong", "component < vertex(-x)", "component > vertex(-x)");
    for (const auto& [name, text] : kit::emptySolver()) write("stub/" + name, text);
    for (const Form& form : forms) {
      out(R"(set -e; top=$PWD; copy() { mkdir -p "$2"; cp $top/$1/* "$2"; }
             right() { copy right "$1"; }; wrong() { copy wrong "$1"; }; stub() { copy stub "$1"; }
             mkdir -p class/)" +
          form.name + "; cd class/" + form.name + "; " + form.script);
    }
    return out("twosat grade class/* --cases cases --out out --no-debug " + options, exitCode);
  }

  void expectScores(const std::vector<Form>& forms, const std::string& score) const {
    for (const Form& form : forms) {
      const std::string row = out("grep '^" + form.name + ",' out/grades.csv");
      EXPECT_TRUE(row.starts_with(form.name + ',' + score + ','))
          << row << out("head -12 out/" + form.name + "/results.json; true");
      EXPECT_TRUE(contains(row, form.note));
    }
  }
};

TEST_F(HandedIn, ARightSolverGetsFullMarksHoweverItIsPacked) {
  const std::vector<Form> forms = {
      {"nested", "right p; zip -qrm p.zip p; zip -qm final.zip p.zip", ""},
      {"beside",
       "right p; bsdtar -a -cf p.7z p; rm -r p; touch report.pdf; cp "
       "$ROOT/tools/kit/cpp/Makefile .",
       ""},
      {"lower", "right .; mv SatSolver.cc satsolver.cpp; mv SatSolver.h satsolver.h; stub .",
       "satsolver.cpp was graded"},
      {"include", "right .; sed -i 's/SatSolver.h/satsolver.h/' SatSolver.cc",
       "For #include 'satsolver.h', SatSolver.h was used."},
      {"utf16", "for f in SatSolver.{h,cc}; do iconv -f UTF-8 -t UTF-16 $top/right/$f > $f; done",
       "converted to UTF-8"},
      {"split",
       "stub .; right src; mkdir include lib; mv src/*.h include; echo 'int f();' > include/f.h; "
       "echo 'int f() { return 0; }' > 'lib/my f.cxx'; printf '%s\\n' '#include "
       "\"..\\include\\F.h\"' 'int x = f();' >> src/SatSolver.cc",
       "include/SatSolver.h was used"},
      {"backup", "wrong backup; right project3; wrong 'project3 - Copy'; wrong project3/old",
       "project3/SatSolver.cc was graded"},
      {"twice", "right .; zip -q all.zip *; head -c 40 all.zip > tests.zip",
       "This cost no points: 'tests.zip' cannot be opened"},
      {"renamed",
       "right project3; mkdir h; mv project3/*.h 'h/SatSolver (1).h'; mv project3/*.cc "
       "'project3/my solver.cpp'",
       "my solver.cpp was taken"},
      {"header",
       "cat $top/right/SatSolver.h > SatSolver.hpp; grep -v SatSolver.h $top/right/SatSolver.cc >> "
       "SatSolver.hpp",
       "SatSolver.hpp was taken"}};
  gradeAll(forms, 0);
  expectScores(forms, "100");
}

TEST_F(HandedIn, WhatAnotherCompilerAcceptsIsBuiltWithANote) {
  const std::vector<Form> forms = {
      {"headers", "right .; echo 'int most = INT_MAX;' >> SatSolver.cc", "It was built as C++20"},
      {"visual", "right .; sed -i 's/void search/void SatSolver::search/' SatSolver.h",
       "It was built as C++20"},
      {"older", "right .; echo 'extern int concept; void f() throw(int);' >> SatSolver.h",
       "It was built as C++14"}};
  gradeAll(forms, 0);
  expectScores(forms, "100");
}

TEST_F(HandedIn, EitherInterfaceIsRecognisedAndTheCoursesMainIsUsed) {
  out("twosat starter model --solution --interface course; twosat starter kit --interface course; "
      "make -sC kit && grep -q 'name of the file to write' kit/README.md");
  const std::string parts = "cp $top/model/SatSolver.* .; ";
  const std::vector<Form> forms = {
      {"parts", parts + "echo 'int main() {}' > Main.cc", "own Main.cc for Part1, Part2 and Part3"},
      {"streams", "right .", ""}};
  out("mkdir -p class/crash; cd class/crash; cp $ROOT/tests/mistakes/second/* .; "
      "sed -i 's|ofstream groups(name);|& groups << 1 << endl; abort();|' SatSolver.cc");
  gradeAll(forms, 0);
  expectScores(forms, "100");
  EXPECT_EQ(marksOf("crash"), "1--");
  EXPECT_TRUE(contains(messageOf("crash", 1, 2), "wrong or unfinished. Your program crashed"));

  // This one leans on the course's skeleton for its includes, and leaves a mark.
  write("Main.cc", R"(#include "SatSolver.h"
      int main(int, char** argv) {
        SatSolver solver(argv[1]);
        solver.Part1("input1_part1.txt"); solver.Part2("input1_part2.txt"); solver.Part3("input1_part3.txt");
        return 7;
      })");
  const std::string grade =
      "twosat grade class/{parts,streams} --cases cases --out out --no-debug --main ";
  out(grade + "Main.cc");
  EXPECT_TRUE(contains(messageOf("parts", 1, 3), "exit code 7"));
  expectScores(
      {{"parts", "", "Your Main.cc differs"}, {"streams", "", "own Main.cc for the three stages"}},
      "100");
  refuses("sed s/_part2/_two/ Main.cc > m.cc; " + grade + "m.cc",
          "the model solution loses points");
  refuses("echo oops | cat Main.cc - > m.cc; " + grade + "m.cc",
          "does not build with the model solution");
  refuses(grade + "cases/input1.txt", "calls neither");
}

TEST_F(HandedIn, WhatStaysDoubtfulGetsNoScoreAndAReason) {
  const std::vector<Form> forms = {
      {"two", "right v1; wrong v2", "two different solvers, v1/SatSolver.cc and v2/SatSolver.cc"},
      {"headers", "right a; right b; echo '#define X' >> b/SatSolver.h", "two different solvers"},
      {"numbered", "wrong .; cp $top/right/SatSolver.cc 'SatSolver (1).cc'",
       "two different solvers"},
      {"class", "right ada; right bob; right cy", "If this is a class"},
      {"torn", "stub .; right p; zip -qrm - p | head -c 300 > p.zip; rm -rf p",
       "'p.zip' cannot be opened"},
      {"link", "ln -s $top/right/* .", "it is a link"},
      {"program", "echo 'int main() {}' > twosat.cpp", "there is other code, such as twosat.cpp"},
      {"python", "echo 'print(1)' > solver.py", "such as solver.py. Use --kit or --run"},
      {"java", "stub .; touch Main.java; zip -qm p3.zip Main.java",
       "such as p3.zip/Main.java. Use --kit or --run"},
      {"library", "right .; echo '#include <conio.h>' >> SatSolver.cc", "it needs 'conio.h'"},
      {"versions", "wrong .; echo '#define X' | cat SatSolver.h - > SatSolver-1.h",
       "SatSolver-1.h differs"},
      {"copy", "wrong .; right 'final copy'", "SatSolver.cc and final copy/SatSolver.cc"},
      {"beside", "wrong .; cp $top/right/SatSolver.cc SatSolver_final.cc",
       "and SatSolver_final.cc"},
      {"lfs", "right .; echo 'version https://git-lfs.github.com/spec/v1' > SatSolver.cc",
       "pointer of Git LFS"},
      {"headless", "right .; rm SatSolver.h", "SatSolver.h is missing"}};
  const std::string summary = gradeAll(forms, 2);
  expectScores(forms, "");
  EXPECT_TRUE(contains(summary, "Graded 0 of 15 submissions"));
  for (const Form& form : forms) EXPECT_TRUE(contains(summary, form.note));
}

TEST_F(HandedIn, ACopyOrAPointerIsADoubtInPythonToo) {
  starter("kit --language python --solution");
  out(R"(set -e; mkdir -p class/{copy,beside,lfs,same,right}/'final copy'; cd class
      for name in copy beside same; do echo 'class SatSolver: pass' > $name/sat_solver.py; done
      cp ../kit/sat_solver.py copy/final*; cp ../kit/sat_solver.py beside/sat_solver_final.py
      cp same/*.py same/final*; cp same/*.py right/final*; cp ../kit/sat_solver.py right
      echo 'version https://git-lfs.github.com/spec/v1' > lfs/sat_solver.py)");
  out("twosat grade class/* --kit kit --out out --no-debug", 2);
  EXPECT_EQ(out("tail -n +2 out/class.csv | cut -d, -f1,2 | xargs"),
            "beside, copy, lfs, right,100 same,0\n");
}

TEST_F(HandedIn, FilesThatABrowserNumberedMayBeAClass) {
  const std::string summary =
      gradeAll({{"first-right", "right .; cp $top/wrong/SatSolver.cc 'SatSolver(1).cc'", ""},
                {"first-wrong", "wrong .; cp $top/right/SatSolver.cc 'SatSolver(2).cc'", ""}},
               2);
  EXPECT_TRUE(contains(summary,
                       "first-right was graded as one student. There are numbered copies of "
                       "SatSolver.cc. If these"));
  EXPECT_TRUE(
      contains(summary, "SatSolver(2).cc. If these are the files of several students, put each"));
}

TEST_F(HandedIn, NoCodeAndCodeThatCannotCompileGetZero) {
  const std::vector<Form> forms = {
      {"report", "touch report.pdf", "There is no SatSolver.cc"},
      {"typo", "right .; echo oops >> SatSolver.cc", "does not compile"},
      {"same-copy", "right .; echo oops >> SatSolver.cc; mkdir old; cp Sat* old; stub backup",
       "does not compile"},
      {"stub", "stub .", ""}};
  gradeAll(forms, 0);
  expectScores(forms, "0");
}

}  // namespace
}  // namespace twosat::test
