#include "tools/platforms/class_download.h"

#include <algorithm>
#include <iterator>
#include <set>
#include <utility>

#include "base/strings.h"
#include "tools/platforms/clones.h"
#include "tools/platforms/download.h"
#include "tools/syntax/syntax.h"

namespace twosat::platforms {
namespace {

namespace fs = std::filesystem;

bool isFile(const submission::Upload& upload) {
  return upload.kind != support::FileKind::kFolder && !submission::isClutter(upload.name);
}

fs::path joined(fs::path::iterator first, const fs::path::iterator& last) {
  fs::path path;
  for (; first != last; ++first) path /= *first;
  return path;
}

// The folders that unpacking wrapped around everything, with a final slash.
std::string wrapperOf(const std::vector<submission::Upload>& listing) {
  std::optional<std::string> start;
  for (const submission::Upload& upload : listing) {
    if (isFile(upload)) start = commonStart(start.value_or(upload.name), upload.name.native());
  }
  return start ? start->substr(0, start->rfind('/') + 1) : "";
}

std::vector<std::string> entriesOf(const std::vector<submission::Upload>& listing) {
  const std::size_t skipped = wrapperOf(listing).size();
  std::set<std::string> names;
  for (const submission::Upload& upload : listing) {
    if (isFile(upload)) names.insert(*fs::path(upload.name.native().substr(skipped)).begin());
  }
  return {names.begin(), names.end()};
}

bool isCanvasDownload(const std::vector<std::string>& names, const std::string& source,
                      const std::vector<submission::Student>& known) {
  const std::optional<double> usualFileId = submission::usualFileIdAmong(names);
  std::vector<submission::PlatformLabel> labels;
  for (const std::string& name : names) {
    const std::optional<submission::PlatformLabel> label = submission::readLabel(name, usualFileId);
    if (label && label->student.platform == submission::kCanvas) labels.push_back(*label);
    if (!label && kit::isNamedLikeASolver(name)) return false;
  }
  if (2 * labels.size() <= names.size()) return false;
  return fs::path(source).filename().native().starts_with("submissions") ||
         areCanvasNames(labels, known);
}

// Each entry of the folder that holds code is a submission of its own.
std::vector<submission::Submission> byEntry(const std::vector<submission::Upload>& listing,
                                            const std::string& folder, const std::string& source) {
  std::map<std::string, submission::Submission> entries;
  for (const submission::Upload& upload : listing) {
    if (!upload.name.native().starts_with(folder)) continue;
    const fs::path path = upload.name.native().substr(folder.size());
    if (path.empty() || submission::isClutter(*path.begin())) continue;
    const fs::path inside = joined(std::next(path.begin()), path.end());
    const std::string name = *path.begin();
    if (inside.empty() && (upload.kind == support::FileKind::kFolder ||
                           !submission::isWorthReading(path, submission::FileSelection::kCode)))
      continue;
    // It must be the same place whether the command names this entry or the whole folder.
    const std::string place =
        fs::is_directory(source) ? (fs::path(source) / folder / name).native() : source;
    entries
        .try_emplace(name,
                     submission::Submission{
                         inside.empty() ? support::archiveStem(name).value_or(name) : name, place})
        .first->second.uploads.push_back(
            {inside.empty() ? path : inside, upload.kind, upload.file});
  }
  std::vector<submission::Submission> submissions;
  submissions.reserve(entries.size());
  for (auto& [name, submission] : entries) submissions.push_back(std::move(submission));
  return submissions;
}

std::vector<submission::Submission> byLabel(const std::vector<submission::Upload>& listing,
                                            const std::string& source,
                                            const std::vector<submission::Student>& known) {
  const std::vector<std::string> entries = entriesOf(listing);
  const bool canvas = isCanvasDownload(entries, source, known);
  const std::optional<double> usualFileId = submission::usualFileIdAmong(entries);
  Download download;
  std::vector<submission::Upload> strays;
  for (const submission::Upload& upload : listing) {
    if (submission::isClutter(upload.name)) continue;
    std::optional<submission::PlatformLabel> label;
    auto part = upload.name.begin();
    for (; !label && part != upload.name.end(); ++part) {
      label = submission::readLabel(*part, usualFileId);
      if (label && label->student.platform == submission::kCanvas && !canvas) label.reset();
    }
    if (label) {
      download.add(*label, {joined(part, upload.name.end()), upload.kind, upload.file}, source);
    } else if (isFile(upload) &&
               submission::isWorthReading(upload.name, submission::FileSelection::kCode)) {
      strays.push_back(upload);
    }
  }
  std::vector<submission::Submission> submissions = download.submissions();
  if (submissions.empty()) return {};
  // Work that came by mail, say, and was put in with the rest.
  for (submission::Submission& stray : byEntry(strays, wrapperOf(listing), source))
    submissions.push_back(std::move(stray));
  return submissions;
}

// One student may have a copy of a clone, or clones of libraries. Two clones side by side, each
// with a solver and neither called a backup, are a class.
std::vector<submission::Submission> byClone(const std::vector<submission::Upload>& listing,
                                            const std::string& source) {
  std::set<fs::path> clones;
  for (const submission::Upload& upload : listing) {
    const auto git = std::find(upload.name.begin(), upload.name.end(), ".git");
    if (git != upload.name.end()) clones.insert(joined(upload.name.begin(), git));
  }
  const auto isCppSolver = [](const submission::Upload& upload) {
    return syntax::looseName(upload.name) == "satsolver.cc";
  };
  const bool cpp = std::ranges::any_of(listing, isCppSolver);
  std::map<fs::path, std::set<fs::path>> withSolver;  // by the folder they are in
  for (const submission::Upload& upload : listing) {
    if (!isFile(upload) || !(cpp ? isCppSolver(upload) : syntax::isOtherLanguage(upload.name)))
      continue;
    fs::path clone = upload.name.parent_path();
    while (clone.has_relative_path() && !clones.contains(clone)) clone = clone.parent_path();
    if (clone.has_relative_path() && !syntax::looksLikeBackup(clone.filename()))
      withSolver[clone.parent_path()].insert(clone);
  }
  for (const auto& [folder, solved] : withSolver) {
    if (solved.size() < 2) continue;
    std::vector<submission::Submission> submissions =
        byEntry(listing, folder.empty() ? "" : folder.native() + '/', source);
    const std::string start =
        commonStart(solved.begin()->filename().native(), solved.rbegin()->filename().native());
    nameOwners(submissions, source / folder, start);
    return submissions;
  }
  return {};
}

}  // namespace

bool areCanvasNames(const std::vector<submission::PlatformLabel>& labels,
                    const std::vector<submission::Student>& known) {
  std::map<std::string, std::string> nameOfId;
  std::set<std::string> names;
  bool telling = false;
  for (const submission::PlatformLabel& label : labels) {
    const submission::Student& student = label.student;
    if (nameOfId.emplace(student.id, student.name).first->second != student.name) return false;
    names.insert(student.name.empty() ? student.id : student.name);
    telling |= label.late || syntax::isCode(label.rest) ||
               std::ranges::any_of(known, [&](const submission::Student& other) {
                 return other.is(student) && other.name == student.name;
               });
  }
  return telling || names.size() >= 2;
}

std::vector<submission::Submission> submissionsByStudent(
    const std::vector<submission::Upload>& listing, const std::string& source,
    const std::vector<submission::Student>& known) {
  std::vector<submission::Submission> submissions = byLabel(listing, source, known);
  return submissions.empty() ? byClone(listing, source) : submissions;
}

}  // namespace twosat::platforms
