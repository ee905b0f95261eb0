// Makes submissions from a right solver, and reads their grades.
#pragma once

#include "tests/harness/shell.h"
#include "tools/grade/record.h"
#include "tools/kit/kit.h"

namespace twosat::test {

// Unlike the model solution, this never changes, so tests can edit its text.
inline support::Files rightSolver() {
  return {{"SatSolver.h", support::readAll("tests/harness/solver/SatSolver.h")},
          {"SatSolver.cc", support::readAll("tests/harness/solver/SatSolver.cc")}};
}

class Classroom : public Shell {
 protected:
  static constexpr const char* kStage2 = "void SatSolver::findComponents(std::ostream& out) {";
  static constexpr const char* kStage3 = "void SatSolver::findAssignment(std::ostream& out) {";

  // The right solver, with one piece of its text replaced.
  void submit(const std::string& folder, const std::string& from = "",
              const std::string& to = "") const {
    std::string source = rightSolver().at("SatSolver.cc");
    ASSERT_TRUE(contains(source, from));
    write(folder + "/SatSolver.cc",
          "#include <signal.h>\n#include <unistd.h>\n#include <sys/stat.h>\n" +
              source.replace(source.find(from), from.size(), to));
    write(folder + "/SatSolver.h", rightSolver().at("SatSolver.h"));
  }

  void submitWith(const std::string& folder, const std::string& stage,
                  const std::string& code) const {
    submit(folder, stage, stage + code);
  }

  // One solver with several faults, which saves compiling one for each. On the case with k
  // variables it runs the k-th piece of code at the start of its stage.
  void submitWithFaults(const std::string& folder,
                        const std::vector<std::pair<std::string, std::string>>& faults) const {
    submit(folder);
    std::string source = read(folder + "/SatSolver.cc");
    for (std::size_t i = 0; i < faults.size(); ++i) {
      const auto& [stage, code] = faults[i];
      const std::string k = std::to_string(i + 1);
      ASSERT_TRUE(contains(source, stage));
      source.insert(source.find(stage) + stage.size(),
                    ("if (n_ == " + k).append(") {").append(code).append("}"));
      write("cases/input" + k + ".txt", k + " 1\n1\n");
    }
    write(folder + "/SatSolver.cc", source);
  }

  // `twosat starter` with these arguments, of which the first is the folder. To save time, the kit
  // keeps only the cases whose numbers match the pattern.
  void starter(const std::string& arguments, const std::string& pattern = "1") const {
    out("set -- " + arguments + "; twosat starter $@; cd $1/testcases; ls | grep -Ev '^input(" +
        pattern + ")[.]' | xargs -r rm");
  }

  void useOneCase() const { write("cases/input1.txt", support::readAll("testcases/input1.txt")); }

  grade::Grade gradeOf(const std::string& name) const {
    return grade::fromResultsJson(read("out/" + name + "/results.json"));
  }

  // For each case, a digit for each part that is right: "123 1-- ...".
  std::string marksOf(const std::string& name) const {
    std::string marks;
    for (const grade::CaseGrade& result : gradeOf(name).cases) {
      if (!marks.empty()) marks += ' ';
      for (std::size_t stage = 0; stage < 3; ++stage)
        marks += result.stages.at(stage).ok ? static_cast<char>('1' + stage) : '-';
    }
    return marks;
  }

  // Runs check.py on the graded submission class/NAME, in a copy of the kit. It must give the
  // grader's verdict on every stage of every case, and the grader's score. Returns what it printed.
  std::string expectTheSelfCheckAgrees(const std::string& name, const std::string& kit,
                                       const std::string& options = "--score-only") const {
    const std::string score = kit::formatScore(gradeOf(name).score());
    std::string printed = out("rm -rf mine; cp -r " + kit + " mine; cp -r class/" + name +
                                  "/. mine; cd mine; /usr/bin/python3 check.py " + options,
                              score == "100" ? 0 : 1);
    EXPECT_TRUE(printed.ends_with("\nscore: " + score + "/100\n")) << name << '\n' << printed;
    if (gradeOf(name).buildFailure) return printed;
    write("printed", printed);
    EXPECT_EQ(
        out(R"(awk '/^score:/ { exit } $7 == "s" { if (n++) printf " "; )"
            R"(for (i = 1; i <= 3; i++) printf "%s", $(i + 1) == "right" ? i : "-" }' printed)"),
        marksOf(name))
        << name;
    return printed;
  }

  std::string messageOf(const std::string& name, std::size_t testCase, std::size_t part) const {
    return gradeOf(name).cases.at(testCase - 1).stages.at(part - 1).message;
  }
};

}  // namespace twosat::test
