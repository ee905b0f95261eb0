#include "tools/grade/intake.h"

#include <algorithm>
#include <functional>
#include <set>
#include <utility>

#include "base/strings.h"
#include "text/unicode.h"
#include "tools/grade/adjustments.h"
#include "tools/grade/ledger.h"
#include "tools/grade/options.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;
using submission::FileSelection;

std::string folderName(const std::string& name) {
  std::string printed = printableLine(name, 120);
  std::ranges::replace(printed, '/', '_');
  printed.erase(0, printed.find_first_not_of('.'));
  return printed.empty() ? "submission" : printed;
}

// A submission, as far as it can be compared with stored versions.
class Incoming {
 public:
  Incoming(const submission::Submission& submission, FileSelection wanted)
      : submission_(submission),
        wanted_(wanted),
        work_(Work::of(submission, filesToKeep(wanted))) {}

  const Work& work() const { return work_; }
  const submission::Student& student() const { return submission_.student; }
  std::string base() const { return folderName(submission_.name); }

  // Of two submissions that are both called ada, the second gets the folder ada-2. That may also be
  // another student's real name, so a stored version knows what it was called.
  bool hasTheNameOf(const Work& version, const std::string& folder) const {
    if (version.kept) return folderName(version.handedIn.name) == base();
    return folder == base() ||
           (folder.starts_with(base() + '-') &&
            folder.find_first_not_of("0123456789", base().size() + 1) == std::string::npos);
  }

  // An earlier release recorded the path as it was typed.
  bool comesFrom(const Work& version) const {
    return !version.place.empty() &&
           printable(fs::weakly_canonical(fs::absolute(version.place)).native()) ==
               printable(work_.place);
  }

  bool isSameAs(const Work& version) const {
    if (!work_.handedIn.unreadable.empty())
      return printable(work_.handedIn.unreadable) == printable(version.handedIn.unreadable);
    if (version.kept && version.commits != work_.commits) return false;
    const FileSelection files = version.kept.value_or(wanted_);
    return !version.checksum.empty() &&
           version.checksum ==
               (files == work_.kept ? work_.checksum : checksumOf(submission_, files));
  }

  // A login is only a guess from the name of a clone.
  bool mayBe(const StudentRecord& record) const {
    const submission::Student known = record.student();
    return known.id.empty() || student().id.empty() || known.id == student().id ||
           known.platform == submission::kGitHub;
  }

 private:
  const submission::Submission& submission_;
  FileSelection wanted_;
  Work work_;
};

// The student of each submission, by the best evidence first. Two submissions of one command are
// two students, unless each has been that one student's work before.
std::vector<std::string> ownersOf(const std::vector<Incoming>& all,
                                  const StudentRecords& students) {
  std::vector<std::string> owners(all.size());
  std::multimap<std::string, std::string> placesTaken;  // by student
  const auto match = [&](const std::function<bool(const Incoming&, const std::string&,
                                                  const StudentRecord&)>& fits) {
    for (std::size_t i = 0; i < all.size(); ++i) {
      for (auto known = students.begin(); owners[i].empty() && known != students.end(); ++known) {
        if (!fits(all[i], known->first, known->second) || !all[i].mayBe(known->second)) continue;
        owners[i] = known->first;
        placesTaken.emplace(known->first, all[i].work().place);
      }
    }
  };
  match([&](const Incoming& work, const std::string& name, const StudentRecord& record) {
    const auto [first, last] = placesTaken.equal_range(name);
    const auto isItsPlace = [&](const Work& version) {
      return (work.hasTheNameOf(version, name) || record.student().is(work.student())) &&
             work.comesFrom(version);
    };
    return std::none_of(first, last,
                        [&](const auto& taken) { return taken.second == work.work().place; }) &&
           std::ranges::any_of(record.versions, isItsPlace);
  });
  match([&](const Incoming& work, const std::string& name, const StudentRecord& record) {
    return !placesTaken.contains(name) && record.student().is(work.student());
  });
  match([&](const Incoming& work, const std::string& name, const StudentRecord& record) {
    return !placesTaken.contains(name) &&
           std::ranges::any_of(record.versions, [&](const Work& version) {
             return work.hasTheNameOf(version, name) && work.isSameAs(version);
           });
  });
  match([&](const Incoming& work, const std::string& name, const StudentRecord& /*record*/) {
    return !placesTaken.contains(name) && caseless(name) == caseless(work.base());
  });

  std::set<std::string> taken = namesInUse(students);
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (owners[i].empty()) owners[i] = unusedName(all[i].base(), taken);
  }
  return owners;
}

// Files that the instructor has mended are still that student's, and as late as they were.
void inheritFrom(const StudentRecord& record, submission::Submission& mended) {
  mended.student = record.student();
  if (record.versions.empty()) return;
  mended.time = record.versions.back().handedIn.time;
  mended.wordsOnLateness = record.versions.back().handedIn.wordsOnLateness;
}

Arrival::Kind kindOf(const Incoming& work, const StudentRecord& record) {
  using Kind = Arrival::Kind;
  if (record.versions.empty()) return Kind::kReplacement;
  const Work& latest = record.versions.back();
  if (work.isSameAs(latest)) {
    const bool tellsMore = work.work().kept > latest.kept ||
                           (record.student().id.empty() && !work.student().id.empty());
    return tellsMore ? Kind::kNewVersion : Kind::kUnchanged;
  }
  if (work.comesFrom(latest) && !latest.handedIn.unreadable.empty()) return Kind::kNewVersion;
  if (std::ranges::any_of(record.versions, [&](const Work& seen) { return work.isSameAs(seen); }))
    return Kind::kSuperseded;
  return work.comesFrom(latest) || record.student().is(work.student()) ? Kind::kNewVersion
                                                                       : Kind::kReplacement;
}

}  // namespace

// A name is also a folder, so it must be unique even where letter case does not count.
std::string unusedName(const std::string& name, std::set<std::string>& taken) {
  for (int copy = isFileOfAdjustments(name) ? 2 : 1;; ++copy) {
    std::string candidate = folderName(name) + (copy == 1 ? "" : '-' + std::to_string(copy));
    if (taken.insert(caseless(candidate)).second) return candidate;
  }
}

std::set<std::string> namesInUse(const StudentRecords& students) {
  std::set<std::string> names = {"grades.csv",     "grades.previous.csv", "class.csv",
                                 "report.html",    "gradebook.csv",       "moodle-feedback.zip",
                                 "similarity.csv", kMarkingSheet,         kPagesFolder,
                                 kOptionsFile,     kLedgerFile,           kStoredFolder};
  for (const auto& [name, record] : students) names.insert(caseless(name));
  return names;
}

FileSelection filesToKeep(FileSelection wanted) { return std::max(wanted, FileSelection::kCode); }

std::vector<Arrival> receive(std::vector<submission::Submission> submissions,
                             const StudentRecords& students, FileSelection wanted) {
  std::vector<Incoming> all;
  all.reserve(submissions.size());
  for (const submission::Submission& submission : submissions) all.emplace_back(submission, wanted);
  const std::vector<std::string> owners = ownersOf(all, students);

  std::vector<Arrival> arrivals;
  for (std::size_t i = 0; i < all.size(); ++i) {
    Arrival arrival{owners[i], Arrival::Kind::kNewStudent, {}};
    if (const auto known = students.find(owners[i]); known != students.end()) {
      const StudentRecord& record = known->second;
      arrival.kind = kindOf(all[i], record);
      if (submissions[i].student.id.empty()) inheritFrom(record, submissions[i]);
      if (!record.versions.empty()) {
        const Work& former = record.versions.back();
        arrival.formerSource = former.handedIn.source;
        arrival.formerFolder = former.folder;
        arrival.formerWasUnreadable =
            !former.handedIn.unreadable.empty() && all[i].comesFrom(former);
      }
    }
    arrival.submission = std::move(submissions[i]);
    arrivals.push_back(std::move(arrival));
  }
  return arrivals;
}

}  // namespace twosat::grade
