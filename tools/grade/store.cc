#include "tools/grade/store.h"

#include <fcntl.h>
#include <sys/file.h>

#include <cerrno>
#include <fstream>
#include <map>
#include <set>

#include "base/text.h"
#include "io/sources.h"
#include "support/files.h"
#include "tools/grade/adjustments.h"
#include "tools/grade/migration.h"
#include "tools/grade/summaries.h"
#include "tools/submission/submission.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

constexpr const char* kMarker = ".unfinished";
// Those whom the grader failed on, or did not get to. They have no results.json.
constexpr const char* kUnscored = ".unscored.json";

// The lock lasts until the descriptor is closed, here and in every worker.
support::Descriptor lockedFolder(const fs::path& folder) {
  support::createFolders(folder);
  support::Descriptor descriptor(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (descriptor.isOpen() && flock(descriptor.number(), LOCK_EX | LOCK_NB) == 0) return descriptor;
  throw FileError({folder, 0,
                   errno == EWOULDBLOCK
                       ? "another run is grading into this folder; try again when it has ended"
                       : "cannot lock the folder against other runs: " + io::lastSystemError()});
}

std::string folderName(const std::string& name) {
  std::string printed = printableLine(name, 120);
  std::ranges::replace(printed, '/', '_');
  return printed.find_first_not_of('.') == std::string::npos ? "submission" : printed;
}

bool samePath(const fs::path& a, const fs::path& b) {
  return (a / "").lexically_normal() == (b / "").lexically_normal();
}

// Nothing if the list is missing or damaged.
std::optional<std::vector<Grade>> loadUnscored(const fs::path& file) {
  try {
    return fromJsonList(support::readAll(file));
  } catch (const std::exception&) {
    return std::nullopt;
  }
}

std::vector<Grade> inOrder(std::map<std::string, Grade>&& byName) {
  std::vector<Grade> grades;
  grades.reserve(byName.size());
  for (auto& [name, grade] : byName) grades.push_back(std::move(grade));
  return grades;
}

}  // namespace

Store::Store(fs::path folder) : folder_(std::move(folder)), lock_(lockedFolder(folder_)) {
  // Only now that no other run can add to them are the grades worth reading.
  earlier_ = loadAll();
  if (std::size_t serial = 0; std::ifstream(folder_ / kMarker) >> serial) resumeFrom_ = serial;
}

Grade Store::load(const std::string& name) const {
  Grade grade{name, ""};
  try {
    grade = fromResultsJson(support::readAll(folder_ / name / "results.json"));
    grade.name = name;
  } catch (const std::exception& error) {
    grade.unscored = {Unscored::Reason::kUnreadableRecord,
                      "its results.json cannot be read: " + printableLine(error.what(), 200)};
  }
  // The first release knew no students, but named a submission after Moodle's folder.
  if (const std::optional<submission::PlatformLabel> label = submission::readLabel(name);
      grade.serial == 0 && label && label->student.platform == submission::kMoodle)
    grade.student = label->student;
  return grade;
}

std::vector<Grade> Store::loadAll() const {
  std::map<std::string, Grade> byName;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
    if (entry.is_directory() && fs::exists(entry.path() / "results.json"))
      byName[entry.path().filename()] = load(entry.path().filename());
  }
  const std::optional<std::vector<Grade>> unscored = loadUnscored(folder_ / kUnscored);
  for (const Grade& grade : unscored.value_or(std::vector<Grade>()))
    byName.emplace(grade.name, grade);
  recoverFromCsvFiles(folder_, !unscored, byName);
  return inOrder(std::move(byName));
}

std::vector<submission::Student> Store::knownStudents() const {
  std::vector<submission::Student> students;
  students.reserve(earlier_.size());
  for (const Grade& grade : earlier_) students.push_back(grade.student);
  return students;
}

const Grade* Store::earlierGradeNamed(const std::string& name) const {
  const auto found = std::ranges::lower_bound(earlier_, name, {}, &Grade::name);
  return found != earlier_.end() && found->name == name ? &*found : nullptr;
}

// By the student's id; or, where two paths had one name and this one became ada-2, by the path.
std::optional<std::string> Store::earlierNameOf(const submission::Submission& submission,
                                                const std::string& base) const {
  for (const Grade& grade : earlier_) {
    const bool numbered =
        grade.student.id.empty() && grade.name.starts_with(base + '-') &&
        grade.name.find_first_not_of("0123456789", base.size() + 1) == std::string::npos;
    if (grade.student.is(submission.student) ||
        (numbered && samePath(grade.source, submission.source)))
      return grade.name;
  }
  return std::nullopt;
}

std::size_t Store::nextSerial() const {
  std::size_t serial = 1;
  for (const Grade& grade : earlier_) serial = std::max(serial, grade.serial + 1);
  return serial;
}

void Store::begin() const {
  support::writeFile(folder_ / kMarker, std::to_string(resumeFrom_.value_or(nextSerial())));
}

std::vector<Grade> Store::blankGrades(const std::vector<submission::Submission>& submissions,
                                      const Rules& rules) const {
  std::size_t serial = nextSerial();
  // A name is also a folder, so it must be unique even where letter case does not count.
  std::set<std::string> taken = {
      "grades.csv",    "grades.previous.csv", "class.csv",      "report.html",
      "gradebook.csv", "moodle-feedback.zip", "similarity.csv", kMarker,
      kUnscored,       kAdjustmentsFile,      kLastRunFile};
  std::vector<Grade> grades;
  for (const submission::Submission& submission : submissions) {
    const std::string base = folderName(submission.name);
    const auto isFree = [&](const std::string& name) {
      const Grade* const holder = earlierGradeNamed(name);
      const bool anothers = holder != nullptr && !holder->student.id.empty() &&
                            !submission.student.id.empty() &&
                            holder->student.id != submission.student.id &&
                            holder->student.platform != submission::kGitHub;
      return !anothers && taken.insert(lowerCase(name)).second;
    };
    std::string name = earlierNameOf(submission, base).value_or(base);
    for (int copy = 2; !isFree(name); ++copy) name = base + '-' + std::to_string(copy);
    const Grade* const earlier = earlierGradeNamed(name);
    const submission::Student& student =
        submission.student.id.empty() && earlier != nullptr ? earlier->student : submission.student;
    grades.push_back(
        {.name = name,
         .source = submission.source,
         .rules = rules,
         .student = student,
         .serial = serial++,
         .unscored = Unscored{Unscored::Reason::kInterrupted, "the run was interrupted."}});
  }
  return grades;
}

bool Store::isDone(const Grade& blank) const {
  const Grade* const earlier = earlierGradeNamed(blank.name);
  return resumeFrom_ && earlier != nullptr && earlier->serial >= *resumeFrom_ &&
         earlier->isGraded() && earlier->rules == blank.rules &&
         earlier->checksum == blank.checksum && earlier->ownDeadline == blank.ownDeadline;
}

void Store::save(Grade grade) const {
  const fs::path folder = folder_ / grade.name;
  const Grade* const earlier = earlierGradeNamed(grade.name);
  if (earlier != nullptr && earlier->isGraded() && !grade.isGraded())
    grade.notes.push_back("An earlier run gave " + kit::formatScore(earlier->score()) + '.');
  if (fs::exists(folder / "results.json")) {
    support::createFolders(folder / "earlier");
    support::writeFile(folder / "earlier" / (std::to_string(grade.serial) + ".json"),
                       support::readAll(folder / "results.json"));
  }
  support::createFolders(folder);
  // The page gets its adjustments at the end. Even a run that is killed leaves no stale one.
  support::writeFile(folder / "feedback.html", toFeedback(grade));
  support::writeFile(folder / "results.json", toResultsJson(grade));
}

void Store::saveCode(const std::string& name, const std::optional<std::string>& code) const {
  const fs::path file = folder_ / name / "code.txt";
  if (!code) return void(fs::remove(file));
  support::createFolders(folder_ / name);
  support::writeFile(file, *code);
}

std::optional<std::string> Store::loadCode(const std::string& name) const {
  const fs::path file = folder_ / name / "code.txt";
  return fs::exists(file) ? std::optional(support::readAll(file)) : std::nullopt;
}

std::vector<Grade> Store::end(const std::vector<Grade>& run, bool interrupted) const {
  std::map<std::string, Grade> byName;
  for (const Grade& grade : earlier_) byName[grade.name] = grade;
  for (const Grade& grade : run) {
    // If the machine failed on a regrade, nothing was saved, and the earlier grade stands.
    const bool stands = !grade.isGraded() && byName.contains(grade.name) &&
                        byName[grade.name].isGraded() && load(grade.name).isGraded();
    if (!stands) byName[grade.name] = grade;
  }
  std::vector<Grade> withoutRecord;
  for (const auto& [name, grade] : byName) {
    if (!fs::exists(folder_ / name / "results.json")) withoutRecord.push_back(grade);
  }
  support::writeFile(folder_ / kUnscored, toJsonList(withoutRecord));
  if (!interrupted) fs::remove(folder_ / kMarker);
  return inOrder(std::move(byName));
}

}  // namespace twosat::grade
