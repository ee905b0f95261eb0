#include "tools/grade/grader.h"

#include <algorithm>
#include <csignal>
#include <cstdint>
#include <system_error>

#include "base/strings.h"
#include "tools/debug/debug.h"
#include "tools/grade/disguise.h"
#include "tools/kit/kit.h"
#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;
using Progress = StageGrade::Progress;

// With full marks, the project's doubts cannot have cost anything. An objection stands even then.
void resolveDoubts(const submission::Project& project, std::vector<std::string> objections,
                   Grade& grade) {
  constexpr std::size_t kShown = 3;
  const bool isHarmless = objections.empty() && grade.isFlawless();
  objections.insert(objections.end(), project.doubts.begin(), project.doubts.end());
  std::string reasons;
  for (std::size_t i = 0; i < std::min(objections.size(), kShown); ++i)
    reasons += (i == 0 ? "" : "; ") + objections[i];
  if (reasons.empty()) return;
  if (isHarmless) return grade.notes.push_back("This cost no points: " + reasons + '.');
  if (grade.score() > 0)
    grade.warnings.push_back("The code that was tried earns " + kit::formatScore(grade.score()) +
                             '.');
  grade.unscored = {
      project.missesSoftware ? Unscored::Reason::kMissingSoftware : Unscored::Reason::kNeedsReview,
      printableLine(reasons, 700)};
  grade.cases.clear();
  grade.buildFailure.reset();
  grade.numberedCopiesOf.reset();
}

// Our Main.cc saves only finished files. A solver that opens its own may die in the middle of one.
CaseGrade judge(const kit::TestCase& testCase, const check::Report& report,
                const std::optional<submission::Cause>& cause, bool printed,
                kit::Interface interface) {
  CaseGrade result{testCase.name(), testCase.hidden, {}};
  for (std::size_t i = 0; i < result.stages.size(); ++i) {
    const check::PartVerdict& verdict = report.parts.at(i);
    StageGrade& stage =
        result.stages.at(i) = {verdict.ok(), verdict.mistake, printable(verdict.message(), 4000)};
    if (verdict.empty && printed)
      stage.message += ". Your program printed to the terminal, which is not graded.";
    if (!cause) continue;
    const bool isLast = verdict.part == 3 || report.parts.at(i + 1).missing;
    if (verdict.missing) {
      stage = {false, nameOf(cause->kind), "This file was not written. " + cause->message(),
               Progress::kNotWritten};
    } else if (isLast && !stage.ok && interface == kit::Interface::kCourse) {
      stage = {false, nameOf(cause->kind),
               "This file is wrong or unfinished. " + cause->message() +
                   "\nAs it stands: " + stage.message,
               Progress::kCutOff};
    } else if (verdict.part == 3) {
      stage.message += "\nAfter writing this file: " + cause->message();
    }
  }
  return result;
}

CaseGrade gradeCase(sandbox::Sandbox& sandbox, const kit::TestCase& testCase,
                    sandbox::Limits limits, submission::Project& project) {
  limits = submission::limitsFor(project, limits);
  const Formula& formula = testCase.reading.formula;
  limits.makeRoomFor(formula.variableCount() + formula.clauseCount());
  const std::string file = testCase.path.filename();
  sandbox.put("testcases", {{file, testCase.bytes}});
  const auto run = [&](const sandbox::Limits& allowed) {
    return sandbox.runFairly({"../build/project3", "../testcases/" + file}, "run", {}, allowed);
  };

  const sandbox::Outcome outcome = run(limits);
  if (project.commands && !project.missesSoftware) {
    if (const std::optional<std::string> doubt = submission::doubtAboutTheStart(outcome)) {
      // It quotes what the program printed, which may be the case itself.
      project.doubts.push_back(testCase.hidden ? "on a hidden case, its code could not be loaded"
                                               : *doubt);
      project.missesSoftware = true;
    }
  }
  const check::Report report =
      check::checkFolder(formula, sandbox.path("run"), testCase.path.stem(), check::Links::kRefuse);
  submission::RunEvidence evidence;
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(sandbox.path("run"), error))
    evidence.stageLeftOpen |= !project.commands && entry.path().extension() == ".partial";
  if (outcome.process.signal == SIGSEGV) {
    // Another kind of crash would suggest corrupted memory rather than a full stack.
    const sandbox::Outcome roomy = run(sandbox::withLargerStack(limits));
    evidence.stackOverflowed = roomy.exceeded || roomy.process.signal == 0;
  }
  return judge(testCase, report, submission::causeOfRun(outcome, limits, evidence),
               !outcome.process.out.empty(), project.interface);
}

// Why the points that a built program has earned may not be its author's own.
std::vector<std::string> objectionsTo(submission::Project project, const Grade& grade,
                                      const Course& course, sandbox::Sandbox& sandbox) {
  std::vector<std::string> objections;
  std::vector<std::string> libraries =
      submission::forbiddenLibrariesOf(project, course.policy.libraries, sandbox);
  std::ranges::transform(libraries, libraries.begin(), quote);
  if (!libraries.empty())
    objections.push_back("it uses " + listed(libraries) +
                         ", which the course's libraries do not include");
  // The seed follows from the work, so that no table can hold the disguises too.
  std::uint64_t seed = 0;
  for (const char c : grade.checksum) seed = 131 * seed + static_cast<unsigned char>(c);
  const auto run = [&](const kit::TestCase& disguise) {
    return gradeCase(sandbox, disguise, course.rules.limits, project);
  };
  if (const auto doubt = doubtAboutStoredAnswers(course.cases, grade.cases, seed, run))
    objections.push_back(*doubt);
  return objections;
}

submission::Cause nothingToBuild(const Course& course) {
  if (!course.toolchain.isCpp())
    return {submission::Cause::Kind::kNoCode, "There is no code in your submission."};
  return {submission::Cause::Kind::kNoSolver, "There is no SatSolver.cc in your submission."};
}

// The score is settled by now, and nothing here may cost it.
void addFindings(sandbox::Sandbox& sandbox, const submission::BuildCache& cache,
                 const submission::Project& project, bool locates, Grade& grade) {
  try {
    debug::Harness harness(sandbox, cache, project, grade.rules.limits);
    const debug::SearchProgress silently = [](std::size_t, std::size_t) {};
    grade.findings = grade.isFlawless() ? debug::diagnose(harness, debug::FormulaSizes::kSmall)
                                        : debug::diagnose(harness, debug::FormulaSizes::kAll,
                                                          locates ? silently : nullptr);
    // A large formula would add megabytes to each student's results.
    for (debug::Finding& finding : grade.findings) {
      if (std::ranges::count(finding.formula, '\n') > 10'000) finding.formula.clear();
    }
  } catch (const sandbox::Interrupted&) {
    throw;
  } catch (const std::exception& error) {
    grade.diagnosisFailure = printableLine(error.what(), 300);
  }
}

support::Files modelFor(const submission::Toolchain& toolchain) {
  if (!toolchain.isCpp()) return kit::modelSolver(toolchain.edition);
  const std::optional<kit::Interface> interface =
      submission::interfaceCalledBy(toolchain.main.value());
  if (!interface)
    throw std::runtime_error("the course's Main.cc calls neither Part1 nor buildImplicationGraph");
  support::Files solver = kit::modelSolver({.interface = *interface});
  // The course's skeleton may have provided these.
  solver["SatSolver.h"] += "#include <fstream>\n#include <iostream>\nusing namespace std;\n";
  return solver;
}

// A commit that earns no more than an earlier one never counts, and needs no findings.
void gradeSubmission(Grade& grade, const submission::Submission& submission,
                     submission::Unpacked sources, double toBeat, const Course& course,
                     const submission::BuildCache& cache) {
  submission::Project project = course.toolchain.arrange(std::move(sources));
  if (project.files.empty() && !submission.elsewhere.empty())
    project.doubts.push_back("no solver was found: look at " + submission.elsewhere);
  sandbox::Sandbox sandbox(course.isolation);
  const std::optional<submission::Cause> cause =
      project.files.empty() ? nothingToBuild(course) : submission::build(sandbox, cache, project);
  if (!project.files.empty()) grade.code = project.ownCode;
  grade.numberedCopiesOf = project.numberedCopiesOf;
  grade.notes = submission.notes;
  grade.notes.insert(grade.notes.end(), project.notes.begin(), project.notes.end());
  if (!cause) {
    for (const kit::TestCase& testCase : course.cases)
      grade.cases.push_back(gradeCase(sandbox, testCase, course.rules.limits, project));
  } else {
    grade.buildFailure = cause;
    const StageGrade notRun{
        false, nameOf(cause->kind),
        std::string("Not run (") + nameOf(cause->kind) + "): see the note on the whole submission.",
        Progress::kNotRun};
    for (const kit::TestCase& testCase : course.cases)
      grade.cases.push_back({testCase.name(), testCase.hidden, {notRun, notRun, notRun}});
  }
  for (std::size_t i = 0; i < course.cases.size(); ++i)
    grade.cases[i].weight = course.policy.weightOf(course.cases[i].path);
  resolveDoubts(project,
                cause ? std::vector<std::string>() : objectionsTo(project, grade, course, sandbox),
                grade);
  if (course.debugs && !cause && grade.isGraded() && grade.score() > toBeat)
    addFindings(sandbox, cache, project, course.locates, grade);
}

Grade withoutAScore(Grade grade, const std::string& doubt) {
  grade.unscored = {Unscored::Reason::kNeedsReview, printableLine(doubt, 700)};
  return grade;
}

Grade gradeSnapshot(Grade grade, const Work& work, const submission::Snapshot& snapshot,
                    double toBeat, const Course& course, const submission::BuildCache& cache) {
  grade.lateness = {snapshot.daysLate, snapshot.lastCommitTooLate};
  if (!snapshot.unreadable.empty()) return withoutAScore(grade, snapshot.unreadable);
  grade.warnings = snapshot.sources.warnings;
  try {
    gradeSubmission(grade, work.handedIn, snapshot.sources, toBeat, course, cache);
  } catch (const submission::NeedsReview& doubt) {
    grade = withoutAScore(grade, doubt.what());
  }
  if (!grade.code) grade.code = submission::ownCodeOf(snapshot.sources.files);
  return grade;
}

bool isTheSameWork(const submission::Snapshot& a, const submission::Snapshot& b) {
  return a.sources.files == b.sources.files && a.sources.doubts == b.sources.doubts &&
         a.unreadable == b.unreadable;
}

}  // namespace

std::vector<Grade> gradeWork(const Grade& blank, const Work& work,
                             const std::optional<submission::CommitWindow>& window,
                             const Course& course, const submission::BuildCache& cache) {
  std::vector<submission::Snapshot> snapshots;
  try {
    snapshots = work.snapshots(window, course.toolchain.wantedFiles());
  } catch (const submission::NeedsReview& doubt) {
    return {withoutAScore(blank, doubt.what())};
  }
  snapshots.erase(std::unique(snapshots.begin(), snapshots.end(), isTheSameWork), snapshots.end());
  std::vector<Grade> commits;
  double best = -1;
  for (const submission::Snapshot& snapshot : snapshots) {
    Grade commit = gradeSnapshot(blank, work, snapshot, best, course, cache);
    if (commit.isGraded() && commit.score() <= best) continue;
    if (commit.isGraded()) best = commit.score();
    if (commits.emplace_back(std::move(commit)).isFlawless()) break;
  }
  putTheBestFirst(commits);
  return commits;
}

void requireToolchain(const Course& course, const submission::BuildCache& cache) {
  sandbox::Sandbox sandbox(course.isolation);
  course.toolchain.requireInstalled(sandbox, cache, course.rules.limits);
}

// The model reads only the handout's format, and says nothing about another language's speed.
void requireTheModelPasses(const Course& course, const submission::BuildCache& cache) {
  if (course.toolchain.commands || !course.toolchain.main) return;
  sandbox::Sandbox sandbox(course.isolation);
  const std::string main =
      std::string("the course's ") + kit::factsOf(course.toolchain.edition.language).mainFile;
  submission::Project model = course.toolchain.arrange({modelFor(course.toolchain)});
  if (const std::optional<submission::Cause> cause = submission::build(sandbox, cache, model))
    throw std::runtime_error(main + " does not build with the model solution.\n" +
                             cause->evidence());
  const auto requirePasses = [&](const kit::TestCase& testCase, const std::string& circumstance) {
    for (const StageGrade& stage :
         gradeCase(sandbox, testCase, course.rules.limits, model).stages) {
      if (!stage.ok)
        throw std::runtime_error("nobody was graded, because " + circumstance +
                                 ", the model solution loses points: " + stage.message);
    }
  };
  const std::string text = "2 2\n1 2\n-1 2\n";
  requirePasses({"input1.txt", false, text, readText(text)}, "with " + main + " and limits");
  for (const kit::TestCase& testCase : course.cases) {
    if (course.hasKit && testCase.followsTheHandout)
      requirePasses(testCase, "on the case " + printableLine(testCase.path.native()));
  }
}

}  // namespace twosat::grade
