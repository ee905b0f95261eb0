#include "tools/grade/classroom.h"

#include <fcntl.h>
#include <sys/file.h>

#include <algorithm>
#include <cerrno>
#include <set>
#include <stdexcept>
#include <system_error>
#include <thread>
#include <utility>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "text/sources.h"
#include "text/unicode.h"
#include "tools/grade/messages.h"
#include "tools/grade/migration.h"
#include "tools/grade/preflight.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

// The lock lasts until the descriptor is closed, here and in every worker.
support::Descriptor lockedFolder(const fs::path& folder) {
  support::createFolders(folder);
  support::Descriptor descriptor(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (descriptor.isOpen() && flock(descriptor.number(), LOCK_EX | LOCK_NB) == 0) return descriptor;
  throw FileError({folder, 0,
                   errno == EWOULDBLOCK
                       ? "another run is grading into this folder; try again when it has ended"
                       : "cannot lock the folder against other runs: " + lastSystemError()});
}

}  // namespace

Classroom::Classroom(const fs::path& folder, const OptionValues& given)
    : folder_(folder),
      lock_(lockedFolder(folder)),
      wasMigrated_(migrate(folder)),
      ledger_(Ledger::of(folder)),
      ownFiles_(folder, ledger_),
      store_(folder),
      options_(folder, given),
      setUp_(setUpCourse(options_, folder)),
      calendar_(options_, setUp_.settings.policy, ledger_.times),
      adjustmentFiles_(folder, setUp_.settings.policy, ledger_.times) {
  setUp_.basis.checksums.insert(adjustmentFiles_.checksums().begin(),
                                adjustmentFiles_.checksums().end());
  for (const Diagnostic& warning : adjustmentFiles_.warnings()) setUp_.warnings.push_back(warning);
  std::error_code missing;
  if (setUp_.gradebook && fs::equivalent(setUp_.gradebook->path, folder / "gradebook.csv", missing))
    throw FileError({folder / "gradebook.csv", 0, "writing this would replace the input"});
  // Writing them finds this too, but only after the class has been graded.
  for (const char* sheet : {"class.csv", "grades.csv"}) ownFiles_.requireReplaceable(sheet);
  if (needsAMarkingSheet(setUp_.settings.policy)) ownFiles_.requireReplaceable(kMarkingSheet);
  if (setUp_.gradebook) ownFiles_.requireReplaceable("gradebook.csv");
  if (!ledger_.written.contains("report.html")) ownFiles_.requireReplaceable("report.html");
}

void Classroom::keepColumn(const std::string& heading) {
  options_.set("column", heading);
  setUp_.basis.settings["column"] = printable(heading);
}

bool Classroom::isNoSubmission(const fs::path& path, bool isTheOnlyPath) const {
  std::error_code missing;
  if (fs::equivalent(path, folder_, missing) || isGradeFolder(path)) return true;
  // A kit with a solver in it can be graded on its own.
  const auto isThis = [&](const std::optional<CourseFile>& file) {
    return file && fs::equivalent(path, file->path, missing);
  };
  return !isTheOnlyPath && (isThis(setUp_.kit) || isThis(setUp_.cases) || isThis(setUp_.gradebook));
}

std::vector<submission::Student> Classroom::knownStudents() const {
  std::vector<submission::Student> students;
  for (const auto& [name, record] : store_.students()) students.push_back(record.student());
  return students;
}

submission::FileSelection Classroom::keptFiles() const {
  return filesToKeep(setUp_.course.toolchain.wantedFiles());
}

const std::vector<Arrival>& Classroom::admit(std::vector<submission::Submission> submissions,
                                             bool mayReplace, const Register& gradebook) {
  if (submissions.empty() && store_.students().empty())
    throw FileError({folder_, 0, "this folder holds no scores, and no submissions were given"});
  if (!submissions.empty() && !setUp_.cases) throw std::invalid_argument("give --kit or --cases");
  arrivals_ =
      receive(std::move(submissions), store_.students(), setUp_.course.toolchain.wantedFiles());

  ledger_.lacksTheDeadline &= !options_.has("deadline") && setUp_.settings.policy.due.empty() &&
                              !options_.isRemovedNow("deadline");
  if (ledger_.lacksTheDeadline && std::ranges::any_of(arrivals_, &Arrival::bringsWork))
    throw FileError({folder_, 0,
                     "an earlier release graded into this folder with a deadline, and did not "
                     "record it. Give --deadline once more, or --deadline '' for none"});

  for (const Arrival& arrival : arrivals_) {
    if (std::ranges::count(named_, arrival.name) == 0) named_.push_back(arrival.name);
    if (std::error_code missing;
        fs::equivalent(arrival.submission.source, folder_ / arrival.name, missing))
      throw FileError({arrival.submission.source, 0,
                       "the results would be written into this submission; give another --out"});
  }
  readAdjustments(gradebook);

  // Whoever has not been graded yet may be about to get a score.
  std::vector<Arrival> refused;
  for (const Arrival& arrival : arrivals_) {
    if (mayReplace || arrival.kind != Arrival::Kind::kReplacement) continue;
    const std::optional<Grade>& grade = store_.students().at(arrival.name).grade;
    const Adjustment adjustment = adjustmentOf(arrival.name);
    if (!grade || grade->isGraded() || adjustment.score || adjustment.earned)
      refused.push_back(arrival);
  }
  if (!refused.empty()) throw std::runtime_error(describeRefusal(refused));
  return arrivals_;
}

void Classroom::readAdjustments(const Register& gradebook) {
  std::map<std::string, submission::Student> known;
  for (const auto& [name, record] : store_.students()) known[name] = record.student();
  for (const Arrival& arrival : arrivals_) {
    if (arrival.bringsWork()) known[arrival.name] = arrival.submission.student;
  }
  std::vector<Grade> students;
  std::set<std::string> taken = namesInUse({});
  for (const auto& [name, student] : known) {
    students.push_back({.name = name, .source = "", .student = student});
    taken.insert(caseless(name));
  }
  if (gradebook) enrolled_ = gradebook(students);

  for (auto& [person, adjustment] : adjustmentFiles_.of({students, enrolled_})) {
    if (!person.submission.empty()) {
      adjustments_[person.submission] = adjustment;
      continue;
    }
    if (!person.emails.empty()) adjustment.email = person.emails[0];
    added_.push_back(
        {.name = unusedName(person.label(), taken),
         .source = "",
         .student = {"", person.names.empty() ? "" : person.names[0],
                     person.ids.empty() ? "" : person.ids[0]},
         .unscored = Unscored{Unscored::Reason::kNoWork,
                              "the adjustments name this student, but there is no work."},
         .policy = setUp_.settings.policy,
         .adjustment = adjustment});
  }
}

Adjustment Classroom::adjustmentOf(const std::string& name) const {
  return adjustments_.contains(name) ? adjustments_.at(name) : Adjustment();
}

bool Classroom::hasSelfCheck() const {
  return setUp_.handedOut.contains("check.py") && !setUp_.course.toolchain.commands;
}

Grade Classroom::blankGrade(const std::string& name) const {
  const Work& work = store_.students().at(name).versions.back();
  const Course& course = setUp_.course;
  Grade blank{.name = name,
              .source = work.handedIn.source,
              .rules = course.rules,
              .student = work.handedIn.student,
              .checksum = work.checksum,
              .isolation = course.isolation.describe(),
              .ownDeadline = adjustmentOf(name).deadline,
              .policy = course.policy,
              .hasSelfCheck = hasSelfCheck()};
  std::string inputs = setUp_.checksum + ' ' + work.checksumAsStored();
  if (const auto window = calendar_.windowFor(work, adjustmentOf(name))) {
    for (const std::time_t number :
         std::initializer_list<std::time_t>{window->deadline, window->lateDays.value_or(-1),
                                            window->includesTheLast, window->isCertainlyGit})
      inputs += ' ' + std::to_string(number);
  }
  blank.inputs = support::checksumOf(inputs + (course.debugs ? " debug" : "") +
                                     (course.locates ? " locate" : ""));
  return blank;
}

std::vector<Grade> Classroom::storedGrades(const std::string& name) const {
  const StudentRecord& record = store_.students().at(name);
  Grade grade = record.grade.value_or(Grade{name, ""});
  std::vector<Grade> commits = record.otherCommits;
  if (record.work() != nullptr) {
    if (Grade blank = blankGrade(name); blank.inputs != grade.inputs) {
      grade = std::move(blank);
      grade.isolation.clear();
      commits.clear();
      grade.unscored = {Unscored::Reason::kInterrupted, "the run was interrupted."};
    }
  } else if (!record.versions.empty()) {
    const Work& facts = record.versions.back();
    if (!record.grade || (facts.checksum != grade.checksum && !grade.checksum.empty())) {
      commits.clear();
      grade = {.name = name,
               .source = "",
               .unscored = Unscored{Unscored::Reason::kNeedsReview,
                                    "the work that counts is not stored; give it again"}};
    }
    grade.source = facts.handedIn.source;
    grade.student = facts.handedIn.student;
  }
  commits.insert(commits.begin(), std::move(grade));
  return commits;
}

Grade Classroom::currentGrade(const std::string& name) const {
  const StudentRecord& record = store_.students().at(name);
  std::vector<Grade> commits = storedGrades(name);
  for (Grade& commit : commits) {
    commit.policy = setUp_.settings.policy;
    commit.hasSelfCheck = hasSelfCheck();
    commit.adjustment = adjustmentOf(name);
  }
  putTheBestFirst(commits);
  Grade grade = std::move(commits[0]);
  grade.lacksItsWork = record.work() == nullptr;
  if (!grade.lacksItsWork && !grade.lateness.days)
    grade.lateness = calendar_.latenessOf(record, grade.adjustment);
  for (const Enrolment& enrolment : enrolled_) {
    if (enrolment.submission == name && !grade.lateness.days && !enrolment.wordsOnLateness.empty())
      grade.lateness.platformsWords = enrolment.wordsOnLateness;
  }
  return grade;
}

std::vector<std::string> Classroom::studentsToGrade(bool triesAgain) const {
  const auto isDue = [&](const std::string& name, bool isConcerned) {
    if (store_.students().at(name).work() == nullptr) return false;
    const Grade grade = currentGrade(name);
    if (!grade.unscored) return false;
    return grade.unscored->reason == Unscored::Reason::kInterrupted ||
           (triesAgain && isConcerned && grade.unscored->mayBeTheMachine() &&
            grade.obstacle() == Obstacle::kUnscored);
  };
  std::vector<std::string> names;
  for (const std::string& name : named_) {
    const auto isNewWork = [&](const Arrival& one) { return one.name == name && one.bringsWork(); };
    if (std::ranges::any_of(arrivals_, isNewWork) || isDue(name, true)) names.push_back(name);
  }
  for (const auto& [name, record] : store_.students()) {
    if (std::ranges::count(named_, name) == 0 && isDue(name, named_.empty())) names.push_back(name);
  }
  return names;
}

ClassResults Classroom::gradeWhatChanged(std::optional<sandbox::Method> method, bool triesAgain,
                                         const Listener& listener) {
  const std::vector<std::string> names = studentsToGrade(triesAgain);
  if (!names.empty() && !setUp_.cases) throw std::invalid_argument("give --kit or --cases");
  Course& course = setUp_.course;
  if (setUp_.cases && (!names.empty() || setUp_.basis != ledger_.basis))
    course.cases = kit::loadCases(setUp_.cases->path, setUp_.caseOptions);
  for (const kit::TestCase& testCase : course.cases) {
    for (const Diagnostic& warning : testCase.reading.warnings) listener.warning(warning);
  }
  const submission::BuildCache cache(names.size());
  if (!names.empty()) {
    if (const auto warning = chooseIsolation(setUp_, method, store_, arrivals_))
      listener.warning({"twosat", 0, *warning});
    listener.isolated(course.isolation);
    requireAFairCourse(course, cache, ledger_.provenRules != setUp_.checksum);
    ledger_.provenRules = setUp_.checksum;
  }
  storeInputs();
  grade(names, cache, listener);
  return results();
}

void Classroom::storeInputs() {
  ledger_.basis = setUp_.basis;
  if (!named_.empty()) ledger_.named = named_;
  storeCopies(setUp_, folder_, ownFiles_);
  options_.save();

  for (const Arrival& arrival : arrivals_) {
    if (!arrival.bringsWork()) continue;
    if (arrival.formerWasUnreadable) store_.removeLatestWork(arrival.name);
    store_.add(arrival.name, arrival.submission, keptFiles());
  }
}

void Classroom::grade(const std::vector<std::string>& names, const submission::BuildCache& cache,
                      const Listener& listener) {
  const std::size_t jobs = options_.has("jobs") ? std::stoul(options_["jobs"])
                                                : std::max(1U, std::thread::hardware_concurrency());
  sandbox::runInWorkers(
      names.size(), jobs,
      [&](std::size_t i) {
        const Work& work = *store_.students().at(names[i]).work();
        store_.save(gradeWork(blankGrade(names[i]), work,
                              calendar_.windowFor(work, adjustmentOf(names[i])), setUp_.course,
                              cache));
      },
      [&](std::size_t i, const std::string& failure) {
        if (!failure.empty() && sandbox::interrupted()) return;
        if (!failure.empty()) {
          Grade failed = blankGrade(names[i]);
          failed.unscored = {Unscored::Reason::kGraderFailed, printableLine(failure, 500)};
          store_.save({failed});
        }
        store_.reloadGrade(names[i]);
        listener.graded(currentGrade(names[i]), names.size());
      });
}

ClassResults Classroom::results() const {
  ClassResults results;
  for (const auto& [name, record] : store_.students())
    results.everyone.push_back(currentGrade(name));
  results.everyone.insert(results.everyone.end(), added_.begin(), added_.end());
  results.policy = setUp_.settings.policy;
  results.timeMatters = calendar_.isInUse();
  results.hasGradebook = !enrolled_.empty();
  results.concerned = gradesNamed(named_, results.everyone);
  results.changes = changesSinceTheLastRun(results.everyone, ownFiles_);
  if (!options_.has("similarity")) return results;
  std::map<std::string, support::Files> codeByName;
  for (const Grade& grade : results.everyone) {
    if (grade.code) {
      codeByName[grade.name] = *grade.code;
    } else if (!grade.isAdded()) {
      results.notCompared.push_back(grade.name);
    }
  }
  results.similarities = findSimilarities(codeByName, setUp_.handedOut);
  return results;
}

void Classroom::publish(const ClassResults& results, support::Files forThePlatform) {
  writeSummaries(results, ledger_.named, std::move(forThePlatform), ownFiles_);
}

}  // namespace twosat::grade
