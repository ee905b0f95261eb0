#include "tools/grade/classroom.h"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <utility>

#include "base/text.h"
#include "support/checksum.h"
#include "tools/grade/adjustments.h"
#include "tools/grade/similar_pairs.h"
#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

void addSecrets(Classroom& classroom, const Store& store) {
  std::vector<fs::path> paths = {store.folder(), classroom.cases, classroom.cases / "../expected"};
  paths.insert(paths.end(), classroom.sources.begin(), classroom.sources.end());
  if (const char* home = std::getenv("HOME")) paths.emplace_back(home);
  for (const fs::path& path : paths) {
    if (!fs::exists(path)) continue;
    classroom.course.isolation.secrets.push_back(
        fs::is_directory(path) ? fs::canonical(path) : fs::canonical(path).parent_path());
  }
}

void addChecksums(Course& course) {
  std::string all;
  for (const kit::TestCase& testCase : course.cases)
    all += testCase.name() + ' ' + support::checksumOf(testCase.bytes) + '\n';
  course.rules.cases = support::checksumOf(all);
  if (course.toolchain.main && (course.toolchain.hasOwnMain() || !course.toolchain.isCpp()))
    course.rules.main = support::checksumOf(*course.toolchain.main);
  if (course.toolchain.commands)
    course.rules.main = support::checksumOf(course.toolchain.commands->build + '\n' +
                                            course.toolchain.commands->run);
}

std::string checksumOf(const submission::Unpacked& sources) {
  std::string all;
  for (const auto& [path, source] : sources.files)
    all += path + ' ' + support::checksumOf(source) + '\n';
  for (const std::string& doubt : sources.doubts) all += doubt + '\n';
  return support::checksumOf(all);
}

submission::Unpacked sourcesOf(const std::vector<submission::Upload>& uploads,
                               std::optional<std::time_t> deadline,
                               submission::FileSelection wanted) {
  const support::TemporaryFolder scratch;
  if (deadline) {
    const std::vector<fs::path> gitFolders = submission::gitFoldersOf(uploads);
    if (gitFolders.empty())
      throw submission::NeedsReview(
          "--deadline needs a git clone, and this is none. If the clone is in an archive, unpack "
          "it first");
    return submission::Clone(gitFolders, scratch.path()).filesAt(*deadline, wanted);
  }
  submission::Unpacked sources = submission::unpack(uploads, wanted);
  try {
    if (const auto gitFolders = submission::gitFoldersOf(uploads); !gitFolders.empty())
      submission::Clone(gitFolders, scratch.path()).addDoubtsTo(sources, wanted);
  } catch (const std::runtime_error&) {
    return sources;  // The files can be graded even if their history is damaged or git is missing.
  }
  return sources;
}

// Runs in a worker. A doubt is a result like any other; a failure of the machine is not saved.
void gradeAndSave(Grade grade, const submission::Submission& submission, const Classroom& classroom,
                  const submission::BuildCache& cache, const Store& store) {
  const Course& course = classroom.course;
  std::optional<std::string> code;
  try {
    if (!submission.unreadable.empty()) throw submission::NeedsReview(submission.unreadable);
    const bool usesDeadline =
        classroom.deadline ||
        (grade.ownDeadline && !submission::gitFoldersOf(submission.uploads).empty());
    const std::optional<std::time_t> deadline =
        grade.ownDeadline ? grade.ownDeadline : classroom.deadline;
    submission::Unpacked sources = sourcesOf(
        submission.uploads, usesDeadline ? deadline : std::nullopt, course.toolchain.wantedFiles());
    grade.warnings = sources.warnings;
    if (deadline && !usesDeadline)
      grade.warnings.emplace_back(
          "Its deadline in adjustments.csv has no effect without a git clone.");
    grade.checksum = checksumOf(sources);
    code = ownCode(sources.files, course.toolchain.main);
    if (store.isDone(grade)) return;
    grade = gradeSubmission(grade, submission, std::move(sources), course, cache);
  } catch (const submission::NeedsReview& doubt) {
    grade.unscored = {Unscored::Reason::kNeedsReview, printableLine(doubt.what(), 700)};
  }
  store.saveCode(grade.name, code);
  store.save(std::move(grade));
}

// How the rules of a grade differ from the course's, as a note; or empty.
std::string noteOnOtherRules(const Grade& grade, const Course& course) {
  const Rules& rules = grade.rules;
  if (!grade.isGraded() || rules == course.rules) return "";
  const bool sameNames =
      std::ranges::equal(grade.cases, course.cases, {}, &CaseGrade::name, &kit::TestCase::name);
  if (rules.cases.empty()) {
    return std::string("Graded ") + (sameNames ? "" : "with other cases than the latest run, ") +
           "by an earlier version, which did not record its limits.";
  }
  std::string others;
  const auto add = [&](bool differs, const std::string& what) {
    if (differs) others += (others.empty() ? "other " : " and other ") + what;
  };
  add(rules.cases != course.rules.cases, "cases");
  add(rules.limits != course.rules.limits,
      "limits (" + kit::formatScore(rules.limits.seconds) + " s, " +
          std::to_string(rules.limits.memoryBytes >> 20) + " MiB, stack " +
          std::to_string(rules.limits.stackBytes >> 20) + " MiB)");
  add(rules.points != course.rules.points, "points");
  add(rules.main != course.rules.main, "Main.cc or commands");
  return "Graded with " + others + " than the latest run.";
}

// Returns the report's section.
std::string compareCode(const Store& store, ClassResults& results) {
  support::Files codeByName;
  for (const Grade& grade : results.everyone) {
    if (std::optional<std::string> code = store.loadCode(grade.name)) {
      codeByName[grade.name] = std::move(*code);
    } else {
      results.notCompared.push_back(grade.name);
    }
  }
  const std::vector<SimilarPair> pairs = findSimilarPairs(codeByName);
  support::writeFile(store.folder() / "similarity.csv", similarPairsAsCsv(pairs));
  return similarPairsAsHtml(pairs);
}

RunFacts factsOfRun(const Classroom& classroom, const Store& store, ClassResults& results) {
  RunFacts facts{{}, classroom.course.isolation.describe(), "", {}};
  for (const Grade& grade : results.run) facts.names.push_back(grade.name);
  for (Grade& grade : results.everyone) {
    grade.otherRules = noteOnOtherRules(grade, classroom.course);
    if (!grade.otherRules.empty()) facts.otherRules[grade.name] = grade.otherRules;
  }
  if (classroom.comparesCode && !sandbox::interrupted())
    facts.similarityHtml = compareCode(store, results);
  return facts;
}

// The adjustments may also name students whom only earlier runs graded.
std::vector<Grade> adjusted(std::vector<Grade> run, const Store& store,
                            const Adjustments& adjustments) {
  const std::size_t count = run.size();
  for (const Grade& earlier : store.earlierGrades()) {
    if (std::ranges::find(run, earlier.name, &Grade::name) == run.end())
      run.push_back({earlier.name, ""});
  }
  adjustments.applyTo(run);
  run.resize(count);
  return run;
}

// A run that was killed has stored grades that the class.csv of version 1.0 does not have yet.
Summaries uneditedSummaries(const Store& store) {
  Summaries summaries(store.folder());
  if (summaries.lastRun() || !store.lastRunWasInterrupted())
    summaries.requireUnedited(store.earlierGrades());
  return summaries;
}

}  // namespace

ClassResults gradeClass(Classroom classroom, Store& store,
                        const std::function<void(const Grade&, std::size_t)>& finished) {
  const std::vector<submission::Submission>& submissions = classroom.submissions;
  addSecrets(classroom, store);
  addChecksums(classroom.course);
  const Summaries summaries = uneditedSummaries(store);
  const Adjustments adjustments(store.folder());
  std::vector<Grade> grades = store.blankGrades(submissions, classroom.course.rules);
  const std::vector<Grade> withAdjustments = adjusted(grades, store, adjustments);
  for (std::size_t i = 0; i < grades.size(); ++i)
    grades[i].ownDeadline = withAdjustments[i].adjustment.deadline;

  const submission::BuildCache cache(submissions.size());
  sandbox::runInWorkers(
      1, 1, [&](std::size_t) { requireToolchain(classroom.course, cache); },
      [](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw std::runtime_error(failure);
      });

  store.begin();
  sandbox::runInWorkers(
      grades.size(), classroom.jobs,
      [&](std::size_t i) { gradeAndSave(grades[i], submissions[i], classroom, cache, store); },
      [&](std::size_t i, const std::string& failure) {
        if (failure.empty()) {
          grades[i] = store.load(grades[i].name);
        } else {
          grades[i].unscored = {sandbox::interrupted() ? Unscored::Reason::kInterrupted
                                                       : Unscored::Reason::kGraderFailed,
                                printableLine(failure, 500)};
        }
        Grade shown = grades[i];
        shown.adjustment = withAdjustments[i].adjustment;
        finished(shown, grades.size());
      });
  ClassResults results{adjusted(grades, store, adjustments),
                       store.end(grades, sandbox::interrupted())};
  adjustments.applyTo(results.everyone);
  results.lowered = summaries.loweredAmong(results.everyone);
  const RunFacts facts = factsOfRun(classroom, store, results);
  summaries.write(results.everyone, facts, results.run);
  return results;
}

std::vector<Grade> adjustStoredGrades(const Store& store) {
  const Summaries summaries = uneditedSummaries(store);
  const Adjustments adjustments(store.folder());
  std::vector<Grade> everyone = store.earlierGrades();
  adjustments.applyTo(everyone);
  // The pages of version 1.0 stay as they are while there is nothing to add to them.
  if (summaries.lastRun() || !adjustments.empty()) {
    store.end({}, store.lastRunWasInterrupted());
    summaries.write(everyone, summaries.lastRun().value_or(RunFacts()), std::nullopt);
  }
  return everyone;
}

}  // namespace twosat::grade
