#include "tools/platforms/download.h"

#include <algorithm>
#include <set>

#include "base/strings.h"
#include "support/files.h"
#include "tools/syntax/syntax.h"

namespace twosat::platforms {

namespace fs = std::filesystem;

std::size_t Download::add(const submission::PlatformLabel& label, submission::Upload upload,
                          const std::string& source) {
  const submission::Student& student = label.student;
  if (student.platform == submission::kBlackboard)
    sharedStart_ = commonStart(sharedStart_.value_or(student.id), student.id);
  const auto [place, isNew] =
      places_.emplace(student.platform + '/' + student.name + '/' + student.id, students_.size());
  if (isNew) students_.emplace_back();
  students_[place->second].push_back({label, std::move(upload), source});
  return place->second;
}

// The receipt says where the title ends and the username begins. Failing that, the other students'
// labels do.
submission::Student Download::blackboardStudent(const std::vector<Item>& items) const {
  const std::string& whole = items.front().label.student.id;
  const std::size_t titleEnd = sharedStart_.value_or("").rfind('_');
  submission::Student student{
      submission::kBlackboard, "",
      whole.substr((titleEnd == std::string::npos ? whole.rfind('_') : titleEnd) + 1)};
  for (const Item& item : items) {
    if (item.label.kind != submission::PlatformLabel::Kind::kReceipt ||
        item.upload.kind != support::FileKind::kRegular || item.upload.file.empty())
      continue;
    const std::optional<submission::Student> named =
        submission::readReceipt(support::readAll(item.upload.file));
    if (!named) continue;
    student.name = named->name;
    if (whole.ends_with('_' + named->id)) student.id = named->id;
  }
  return student;
}

submission::Submission Download::submissionOf(const std::vector<Item>& items) const {
  const Item& first = items.front();
  const bool blackboard = first.label.student.platform == submission::kBlackboard;
  const submission::Student student = blackboard ? blackboardStudent(items) : first.label.student;
  const bool idAlone = blackboard || student.name.empty();
  submission::Submission submission{idAlone ? student.id : student.name + '_' + student.id,
                                    first.source, student};

  std::set<std::string> attempts;
  std::set<std::string> given;
  for (const Item& item : items) {
    attempts.insert(item.label.attempt);
    given.insert(item.label.rest);
  }
  if (first.label.late) submission.wordsOnLateness = "LATE";
  if (blackboard) {
    std::string& time = submission.time = *attempts.rbegin();  // 2026-12-14-23-59-00
    time.at(10) = ' ';
    time.at(13) = time.at(16) = ':';
  }
  if (attempts.size() > 1) {
    submission.notes.push_back("Of " + counted(attempts.size(), "attempt") +
                               ", the last was graded: " + *attempts.rbegin() + '.');
    submission.elsewhere = "an earlier attempt";
    submission.hasEarlierAttempts = true;
  }

  for (const auto& [label, upload, source] : items) {
    if (label.attempt != *attempts.rbegin()) continue;
    if (label.kind == submission::PlatformLabel::Kind::kText)
      submission.elsewhere = "the text that was handed in";
    if (label.kind != submission::PlatformLabel::Kind::kUpload) continue;
    fs::path name = label.rest;
    // Two files that would get one name both keep their own, and are compared later.
    if (student.platform == submission::kCanvas && upload.name.empty() &&
        given.insert(syntax::withoutCopyNumber(label.rest)).second)
      name = syntax::withoutCopyNumber(label.rest);
    if (!upload.name.empty()) name /= upload.name;
    const bool taken = student.platform == submission::kCanvas &&
                       std::ranges::find(submission.uploads, name, &submission::Upload::name) !=
                           submission.uploads.end();
    submission.uploads.push_back(
        {taken ? ("again-" + std::to_string(submission.uploads.size())) / name : name, upload.kind,
         upload.file});
  }
  if (submission.uploads.empty() && submission.elsewhere.empty())
    submission.elsewhere = "the text in the receipt";
  return submission;
}

std::vector<submission::Submission> Download::submissions() const {
  std::vector<submission::Submission> all;
  all.reserve(students_.size());
  for (const std::vector<Item>& items : students_) all.push_back(submissionOf(items));
  return all;
}

}  // namespace twosat::platforms
