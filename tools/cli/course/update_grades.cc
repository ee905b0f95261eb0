#include "tools/cli/course/update_grades.h"

#include <filesystem>
#include <iostream>
#include <stdexcept>

#include "base/strings.h"
#include "tools/platforms/platforms.h"
#include "tools/sandbox/sandbox.h"

namespace twosat::cli {
namespace {

std::optional<sandbox::Method> methodNamed(const std::string& name) {
  for (const sandbox::Method method : sandbox::kMethods) {
    if (name == nameOf(method)) return method;
  }
  return std::nullopt;
}

std::optional<platforms::Gradebook> openGradebook(grade::Classroom& classroom) {
  const grade::CourseSetUp& setUp = classroom.setUp();
  if (!setUp.gradebook) return std::nullopt;
  const std::string column = classroom.options()["column"];
  platforms::Gradebook gradebook({setUp.gradebookBytes, setUp.gradebook->path}, column);
  if (const auto chosen = gradebook.columnToKeep(); chosen && column.empty())
    classroom.keepColumn(*chosen);
  return gradebook;
}

std::vector<std::string> pathsOfWork(std::vector<std::string> paths,
                                     const grade::Classroom& classroom) {
  const std::size_t count = paths.size();
  std::erase_if(paths, [&](const std::string& path) {
    if (!classroom.isNoSubmission(path, count == 1)) return false;
    std::cerr << printableLine(path)
              << " is left out: it holds grades or the course's own files.\n";
    return true;
  });
  if (count > 0 && paths.empty()) throw std::invalid_argument("that leaves no submission");
  return paths;
}

grade::Listener listenerFor(support::Console& console) {
  return {[&console](const Diagnostic& warning) { console.warn({warning}); },
          [](const sandbox::Isolation& isolation) {
            std::cerr << (isolation.method == sandbox::Method::kLimits ? "twosat: warning: " : "")
                      << isolation.describe() << '\n';
          },
          [finished = 0](const grade::Grade& result, std::size_t count) mutable {
            const std::optional<double> score = result.finalScore();
            std::cerr << '[' << ++finished << '/' << count << "] " << result.name << ": "
                      << (score ? kit::formatScore(*score) : result.whyNoScore()) << '\n';
          }};
}

}  // namespace

Option GradeRequest::sandboxOption() {
  std::vector<std::string> choices = namesOf(sandbox::kMethods);
  choices.insert(choices.begin(), "auto");
  return {"--sandbox",
          "MODE",
          "auto (default) takes bubblewrap or else landlock, and refuses to grade if neither "
          "works. limits grades without a sandbox",
          &sandbox,
          false,
          choices};
}

GradeOutcome updateGrades(const GradeRequest& request, support::Console& console) {
  const std::filesystem::path out = request.out;
  if (request.paths.empty() && !is_directory(out))
    throw FileError({out, 0, "there is no such folder; name the submissions to grade into it"});
  grade::Classroom classroom(out, request.options);
  if (classroom.wasMigrated())
    std::cerr << "An earlier release wrote this folder, and kept no options. Its sheets and pages "
                 "are copied to "
              << printableLine((out / "stored/before-upgrade").native()) << ".\n";
  std::optional<platforms::Gradebook> gradebook = openGradebook(classroom);
  std::cerr << grade::describeRules(classroom.setUp(), classroom.options())
            << grade::describeChanges(classroom.lastBasis(), classroom.setUp().basis);
  console.warn(classroom.setUp().warnings);

  const support::TemporaryFolder scratch;
  std::cerr << grade::describeArrivals(classroom.admit(
      platforms::findSubmissions(pathsOfWork(request.paths, classroom), classroom.knownStudents(),
                                 scratch.path(), classroom.keptFiles()),
      request.replace, [&](const std::vector<grade::Grade>& submissions) {
        return gradebook ? gradebook->enrolments(submissions) : std::vector<grade::Enrolment>();
      }));
  GradeOutcome outcome{classroom.gradeWhatChanged(methodNamed(request.sandbox), request.triesAgain,
                                                  listenerFor(console))};
  const std::vector<grade::Grade>& everyone = outcome.results.everyone;

  support::Files uploads;
  if (const std::string zip = platforms::toMoodleZip(everyone); !zip.empty())
    uploads["moodle-feedback.zip"] = zip;
  platforms::Gradebook::Filling filling;
  if (gradebook) {
    filling = gradebook->fill(everyone);
    uploads["gradebook.csv"] = gradebook->bytes();
  }
  const bool hadGradebook = exists(out / "gradebook.csv");
  classroom.publish(outcome.results, uploads);

  std::cout << filling.summary << std::flush;
  if (hadGradebook && !gradebook)
    console.warn(
        {{out / "gradebook.csv", 0,
          exists(out / "gradebook.csv")
              ? "this run did not fill this file, so it may be out of date; give --gradebook to "
                "fill it"
              : "this was out of date, and is removed; give --gradebook to fill it again"}});
  for (const std::string& name : filling.unplaced)
    console.warn({{classroom.options()["gradebook"], 0,
                   "the score of " + name +
                       " was not written, because no row is certain to be theirs alone"}});
  for (const std::string& name : outcome.results.notCompared)
    console.warn({{out / "similarity.csv", 0,
                   name + " was not compared, because none of their code is stored"}});
  std::cout << grade::describeResults(outcome.results, out);
  outcome.allScoresArePlaced = filling.unplaced.empty();
  return outcome;
}

}  // namespace twosat::cli
