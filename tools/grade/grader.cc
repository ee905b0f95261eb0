#include "tools/grade/grader.h"

#include <algorithm>
#include <csignal>

#include "base/text.h"
#include "tools/grade/build.h"
#include "tools/grade/intake/choose_solver.h"
#include "tools/grade/intake/project.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

constexpr Variable kLargeCase = 1000;

struct Run {
  Outcome outcome;
  Limits limits;
  check::Report report;
};

Cause unpackAndBuild(Sandbox& sandbox, Grade& grade, std::vector<std::string>& doubts) {
  Project project =
      arrangeProject(unpack(fs::is_directory(grade.source)
                                ? listFolder(grade.source)
                                : std::vector<Upload>{{"", FileKind::kRegular, grade.source}}));
  Cause cause = project.files.empty()
                    ? Cause{"no SatSolver.cc", "There is no SatSolver.cc in your submission."}
                    : build(sandbox, project);
  grade.notes = project.notes;
  doubts = project.doubts;
  return cause;
}

// With full marks, no doubt can have cost anything.
void settle(const std::vector<std::string>& doubts, Grade& grade) {
  constexpr std::size_t kShown = 3;
  std::string reasons;
  for (std::size_t i = 0; i < std::min(doubts.size(), kShown); ++i)
    reasons += (i == 0 ? "" : "; ") + doubts[i];
  if (reasons.empty()) return;
  if (!grade.isFlawless()) throw Doubtful(reasons);
  grade.notes.push_back("This cost no points: " + reasons + '.');
}

Run runCase(Sandbox& sandbox, const TestCase& testCase, Limits limits) {
  const Formula& formula = testCase.reading.formula;
  // A right answer takes at most about 10 bytes for each literal and edge. Allow double, and more.
  limits.outputBytes += 40 * (formula.variableCount() + formula.clauseCount());
  const std::string file = testCase.path.filename();
  sandbox.put("testcases", {{file, testCase.bytes}});
  Outcome outcome =
      sandbox.runFairly({"../build/project3", "../testcases/" + file}, "run", {}, limits);
  return {std::move(outcome), limits,
          check::checkFolder(formula, sandbox.path("run"), testCase.path.stem(),
                             check::Links::kRefuse)};
}

bool segfaultsOnLargeCasesOnly(const std::vector<TestCase>& cases, const std::vector<Run>& runs) {
  bool ranSmallCase = false;
  for (std::size_t i = 0; i < cases.size(); ++i) {
    if (cases[i].reading.formula.variableCount() >= kLargeCase) continue;
    if (runs[i].outcome.process.signal == SIGSEGV) return false;
    ranSmallCase = true;
  }
  return ranSmallCase;
}

StageGrade gradeStage(const check::PartVerdict& verdict, const Cause& cause) {
  if (verdict.missing && !cause.kind.empty())
    return {false, cause.kind, "This file was not written. " + cause.message};
  StageGrade stage{verdict.ok(), verdict.mistake, printable(verdict.message(), 4000)};
  if (verdict.part == 3 && !cause.kind.empty())
    stage.message += "\nAfter writing this file: " + cause.message;
  return stage;
}

}  // namespace

Grade gradeSubmission(Grade blank, const std::vector<TestCase>& cases, const Isolation& isolation) {
  Grade grade = std::move(blank);
  Sandbox sandbox(isolation);
  std::vector<std::string> doubts;
  if (const Cause cause = unpackAndBuild(sandbox, grade, doubts); !cause.kind.empty()) {
    grade.notes.push_back(cause.message);
    const StageGrade notRun{false, cause.kind,
                            "Not run (" + cause.kind + "): see the note on the whole submission."};
    for (const TestCase& testCase : cases)
      grade.cases.push_back({testCase.name(), testCase.hidden, {notRun, notRun, notRun}});
    settle(doubts, grade);
    return grade;
  }

  std::vector<Run> runs;
  runs.reserve(cases.size());
  for (const TestCase& testCase : cases)
    runs.push_back(runCase(sandbox, testCase, grade.rules.limits));
  const bool suspectRecursion = segfaultsOnLargeCasesOnly(cases, runs);
  for (std::size_t i = 0; i < cases.size(); ++i) {
    const Cause cause = causeOfRun(runs[i].outcome, runs[i].limits, suspectRecursion);
    const auto& parts = runs[i].report.parts;
    grade.cases.push_back(
        {cases[i].name(),
         cases[i].hidden,
         {gradeStage(parts[0], cause), gradeStage(parts[1], cause), gradeStage(parts[2], cause)}});
  }
  settle(doubts, grade);
  return grade;
}

void requireToolchain(const Isolation& isolation, const Limits& limits) {
  Project kit = arrangeProject({emptySolver()});
  Sandbox sandbox(isolation);
  const std::string advice =
      "; grading needs the packages g++, make and libboost-filesystem-dev, and a temporary folder "
      "(TMPDIR) that other users can enter and programs can run in\n";
  if (const Cause cause = build(sandbox, kit); !cause.kind.empty()) {
    throw std::runtime_error("the starter kit itself does not build" + advice +
                             cause.message.substr(cause.message.find('\n') + 1));
  }
  const Outcome outcome =
      sandbox.run({"./project3", "--help"}, "build", {.stackBytes = limits.stackBytes});
  if (outcome.process.exitCode != 0)
    throw std::runtime_error("the starter kit itself does not run" + advice + outcome.process.err);
}

}  // namespace twosat::grade
