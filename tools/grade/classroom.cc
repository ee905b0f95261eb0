#include "tools/grade/classroom.h"

#include <cstdlib>
#include <map>
#include <utility>

#include "base/text.h"
#include "support/checksum.h"
#include "tools/grade/right_version.h"
#include "tools/grade/similar_pairs.h"
#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

void addSecrets(Classroom& classroom, const Store& store) {
  std::vector<fs::path> paths = {store.folder(), classroom.course.cases.front().path,
                                 classroom.course.cases.front().path.parent_path() / "../expected"};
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

// Runs in a worker. A doubt is a result like any other; a failure of the machine is not saved.
void gradeAndSave(Grade grade, const submission::Submission& submission, const Classroom& classroom,
                  const submission::BuildCache& cache, const Store& store) {
  const Course& course = classroom.course;
  std::optional<std::string> code;
  try {
    if (!submission.unreadable.empty()) throw submission::NeedsReview(submission.unreadable);
    const support::TemporaryFolder scratch;
    const submission::Versions versions(submission.uploads, classroom.deadline, scratch.path());
    grade.warnings = versions.warnings();
    const submission::FileSelection wanted = course.toolchain.wantedFiles();
    const submission::Unpacked first = versions.sourcesOf(versions.all().front(), wanted);
    grade.checksum = checksumOf(first);
    code = ownCode(first.files, course.toolchain.main);
    if (versions.all().size() == 1 && store.isDone(grade)) return;

    std::map<std::string, std::string> codeByChecksum;
    grade = gradeRightVersion(versions, wanted, [&](submission::Unpacked sources) {
      Grade blank = grade;
      blank.checksum = checksumOf(sources);
      codeByChecksum[blank.checksum] = ownCode(sources.files, course.toolchain.main);
      return gradeSubmission(blank, submission, std::move(sources), course, cache);
    });
    code = codeByChecksum[grade.checksum];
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

void saveSummaries(const Classroom& classroom, const Store& store, ClassResults& results) {
  for (Grade& grade : results.everyone)
    grade.otherRules = noteOnOtherRules(grade, classroom.course);
  support::writeFile(store.folder() / "class.csv", toCsv(results.everyone));
  const fs::path csv = store.folder() / "grades.csv";
  if (fs::exists(csv))
    support::writeFile(store.folder() / "grades.previous.csv", support::readAll(csv));
  support::writeFile(csv, toCsv(results.run));
  const std::string similarity =
      classroom.comparesCode && !sandbox::interrupted() ? compareCode(store, results) : "";
  support::writeFile(store.folder() / "report.html",
                     toReport(results.everyone, classroom.course.isolation.describe(), similarity));
}

}  // namespace

ClassResults gradeClass(Classroom classroom, Store& store,
                        const std::function<void(const Grade&, std::size_t)>& finished) {
  if (classroom.comparesCode) requireSimilarityTester();
  const std::vector<submission::Submission>& submissions = classroom.submissions;
  addSecrets(classroom, store);
  addChecksums(classroom.course);
  const submission::BuildCache cache(submissions.size());
  sandbox::runInWorkers(
      1, 1, [&](std::size_t) { requireToolchain(classroom.course, cache); },
      [](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw std::runtime_error(failure);
      });

  std::vector<Grade> grades = store.begin(submissions, classroom.course.rules);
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
        finished(grades[i], grades.size());
      });
  ClassResults results{grades, store.end(grades, sandbox::interrupted())};
  saveSummaries(classroom, store, results);
  return results;
}

}  // namespace twosat::grade
