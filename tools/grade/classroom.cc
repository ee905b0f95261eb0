#include "tools/grade/classroom.h"

#include <cstdlib>
#include <set>

#include "base/text.h"
#include "tools/grade/grader.h"
#include "tools/grade/intake/roster.h"
#include "tools/grade/sandbox/workers.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

// A name is also a folder of OUT, so it must be unique even where letter case does not count.
std::vector<Grade> blankGrades(const std::vector<Submission>& submissions, const Rules& rules) {
  std::set<std::string> taken = {"grades.csv", "grades.previous.csv", "report.html"};
  std::vector<Grade> grades;
  for (const Submission& submission : submissions) {
    std::string base = printableLine(submission.name, 120);
    std::ranges::replace(base, '/', '_');
    if (base.find_first_not_of('.') == std::string::npos) base = "submission";
    std::string name = base;
    for (int copy = 2; !taken.insert(lowerCase(name)).second; ++copy)
      name = base + '-' + std::to_string(copy);
    grades.push_back({name,
                      submission.source,
                      {"Not graded: the run was interrupted."},
                      {},
                      rules,
                      submission.student});
  }
  return grades;
}

void addSecrets(Classroom& classroom) {
  std::vector<fs::path> paths(classroom.submissions.begin(), classroom.submissions.end());
  paths.insert(paths.end(), {classroom.out, classroom.cases.front().path,
                             classroom.cases.front().path.parent_path() / "../expected"});
  if (const char* home = std::getenv("HOME")) paths.emplace_back(home);
  for (const fs::path& path : paths) {
    if (!fs::exists(path)) continue;
    classroom.isolation.secrets.push_back(
        fs::is_directory(path) ? fs::canonical(path) : fs::canonical(path).parent_path());
  }
}

void saveSummaries(const Classroom& classroom, const std::vector<Grade>& grades) {
  // Grading one late submission into the same folder must not lose the rest of the class.
  const fs::path csv = classroom.out / "grades.csv";
  if (fs::exists(csv))
    support::writeFile(classroom.out / "grades.previous.csv", support::readAll(csv));
  support::writeFile(csv, toCsv(grades));
  support::writeFile(classroom.out / "report.html",
                     toReport(grades, classroom.isolation.describe()));
}

}  // namespace

std::vector<Grade> gradeClass(Classroom classroom,
                              const std::function<void(const Grade&, std::size_t)>& finished) {
  const support::TemporaryFolder scratch;
  const std::vector<Submission> submissions =
      findSubmissions(classroom.submissions, {}, scratch.path());
  std::vector<Grade> grades = blankGrades(submissions, classroom.rules);
  support::createFolders(classroom.out);
  addSecrets(classroom);
  runInWorkers(
      1, 1, [&](std::size_t) { requireToolchain(classroom.isolation, classroom.rules); },
      [](std::size_t, const std::string& failure) {
        if (!failure.empty()) throw std::runtime_error(failure);
      });

  const auto results = [&](std::size_t i) {
    return classroom.out / grades[i].name / "results.json";
  };
  runInWorkers(
      grades.size(), classroom.jobs,
      [&](std::size_t i) {
        const Grade grade =
            gradeSubmission(grades[i], submissions[i], classroom.cases, classroom.isolation);
        support::createFolders(results(i).parent_path());
        support::writeFile(results(i), toResultsJson(grade));
      },
      [&](std::size_t i, const std::string& failure) {
        if (failure.empty()) {
          Grade saved = fromResultsJson(support::readAll(results(i)));
          grades[i] = std::move(saved);
        } else {
          grades[i].notes = {"Not graded: " + printableLine(failure, 500)};
        }
        finished(grades[i], grades.size());
      });
  saveSummaries(classroom, grades);
  return grades;
}

}  // namespace twosat::grade
