#include "tools/grade/preflight.h"

#include <cstdlib>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <system_error>

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

// All that a student's program must not see, even if the course lies below /usr.
std::vector<fs::path> secretsOf(const CourseSetUp& setUp, const Store& store,
                                const std::vector<Arrival>& arrivals) {
  std::set<fs::path> paths = {store.folder()};
  for (const std::optional<CourseFile>& file : {setUp.kit, setUp.cases, setUp.gradebook}) {
    if (file) paths.insert({file->path, file->path / "../expected"});
  }
  for (const Arrival& arrival : arrivals) paths.insert(arrival.submission.source);
  for (const auto& [name, record] : store.students()) {
    for (const Work& version : record.versions) paths.insert(version.place);
  }
  if (const char* home = std::getenv("HOME")) paths.insert(home);
  std::vector<fs::path> secrets;
  for (const fs::path& path : paths) {
    std::error_code gone;
    const fs::path real = fs::canonical(path, gone);
    if (!gone) secrets.push_back(fs::is_directory(real) ? real : real.parent_path());
  }
  return secrets;
}

}  // namespace

std::optional<std::string> chooseIsolation(CourseSetUp& setUp,
                                           std::optional<sandbox::Method> method,
                                           const Store& store,
                                           const std::vector<Arrival>& arrivals) {
  Course& course = setUp.course;
  course.isolation = {sandbox::requireMethod(method), secretsOf(setUp, store, arrivals)};
  return submission::useOwnPython(course.toolchain, course.isolation);
}

void requireAFairCourse(const Course& course, const submission::BuildCache& cache,
                        bool triesTheModel) {
  std::string failure = sandbox::Interrupted().what();
  sandbox::runInWorkers(
      1, 1,
      [&](std::size_t) {
        requireToolchain(course, cache);
        if (triesTheModel) requireTheModelPasses(course, cache);
      },
      [&](std::size_t, const std::string& message) { failure = message; });
  if (!failure.empty()) throw std::runtime_error(failure);
}

}  // namespace twosat::grade
