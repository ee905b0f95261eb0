#include "tools/platforms/roster.h"

#include <algorithm>
#include <set>

#include "support/files.h"
#include "tools/grade/grade.h"
#include "tools/platforms/class_download.h"
#include "tools/platforms/clones.h"
#include "tools/platforms/download.h"
#include "tools/platforms/other_platforms.h"
#include "tools/syntax/syntax.h"

namespace twosat::platforms {
namespace {

namespace fs = std::filesystem;

support::UnpackingLimit budgetOfAClass() { return {8192, 1'000'000}; }

fs::path withFileName(const fs::path& path) {
  const fs::path whole = fs::absolute(path).lexically_normal();
  return whole.has_filename() ? whole : whole.parent_path();
}

std::string nameOf(const fs::path& path) {
  const std::string name = withFileName(path).filename();
  return fs::is_directory(path) ? name : support::archiveStem(name).value_or(fs::path(name).stem());
}

// A grade folder holds copies of students' work, and may lie inside a class's folder.
std::vector<submission::Upload> withoutGradeFolders(std::vector<submission::Upload> listing) {
  std::vector<fs::path> folders;
  for (const submission::Upload& upload : listing) {
    if (upload.kind == support::FileKind::kFolder && grade::isGradeFolder(upload.file))
      folders.push_back(upload.name);
  }
  for (const fs::path& folder : folders)
    std::erase_if(listing, [&](const submission::Upload& upload) {
      return support::liesIn(upload.name, folder);
    });
  return listing;
}

// The files of a folder, or a single file, which keeps its name only if it is code.
std::vector<submission::Upload> uploadsAt(const fs::path& path) {
  if (fs::is_directory(path)) return withoutGradeFolders(submission::listFolder(path));
  const fs::path name = syntax::isCode(path) ? path.filename() : fs::path();
  return {{name, support::FileKind::kRegular, path}};
}

class SubmissionFinder {
 public:
  SubmissionFinder(const std::vector<submission::Student>& known, fs::path scratch,
                   submission::FileSelection wanted)
      : known_(known), scratch_(std::move(scratch)), wanted_(wanted) {}

  std::vector<submission::Submission> inPath(const std::string& path) {
    submission::Submission whole{nameOf(path), path};
    std::vector<submission::Submission> students;
    try {
      whole.uploads = uploadsAt(path);
      if (const auto refusal = unsupportedDownload(whole.uploads))
        throw submission::NeedsReview(*refusal);
      students = submissionsByStudent(whole.uploads, path, known_);
      if (students.empty() && whole.uploads.size() == 1 &&
          whole.uploads[0].kind == support::FileKind::kRegular && !syntax::isCode(path))
        students = inArchive(whole.uploads[0].file);
    } catch (const fs::filesystem_error& error) {
      whole.unreadable = error.path1().string() + " cannot be read: " + error.code().message();
    } catch (const submission::NeedsReview& refusal) {
      whole.unreadable = refusal.what();
    }
    if (students.size() == 1) students[0].name = whole.name;
    if (!students.empty()) return students;
    students = {whole};
    if (const fs::path folder = withFileName(path).parent_path();
        whole.unreadable.empty() && fs::exists(fs::path(path) / ".git") && isFolderOfClones(folder))
      nameOwners(students, folder, "");
    return students;
  }

 private:
  // The names come first, so that one student's archive is not unpacked twice.
  std::vector<submission::Submission> inArchive(const fs::path& archive) {
    std::vector<submission::Upload> listing;
    std::optional<std::string> damage = walk(archive, [&](const support::ArchiveMember& member) {
      listing.push_back({member.name, member.kind, ""});
    });
    if (const auto refusal = unsupportedDownload(listing)) throw submission::NeedsReview(*refusal);
    if (submissionsByStudent(listing, archive, known_).empty()) return {};

    auto upload = listing.begin();
    if (!damage)
      damage = walk(archive, [&](const support::ArchiveMember& member) {
        (upload++)->file = extract(member);
      });
    if (damage)
      throw FileError({archive, 0, "this holds a class, but cannot be unpacked: " + *damage});
    return submissionsByStudent(listing, archive, known_);
  }

  static std::optional<std::string> walk(const fs::path& archive,
                                         const support::VisitMember& visit) {
    support::UnpackingLimit budget = budgetOfAClass();
    try {
      support::forEachMemberOfFile(archive, budget, visit);
      return std::nullopt;
    } catch (const support::UnreadableArchive& error) {
      return error.what();
    } catch (const support::TooLargeToUnpack& error) {
      return error.what();
    }
  }

  // Under a number: no name from an archive ever reaches the disk.
  fs::path extract(const support::ArchiveMember& member) {
    const std::optional<submission::PlatformLabel> label =
        submission::readLabel(member.name.filename());
    const bool wanted = submission::isWorthReading(member.name, wanted_) ||
                        (label && (label->kind == submission::PlatformLabel::Kind::kReceipt ||
                                   submission::isWorthReading(label->rest, wanted_)));
    if (!wanted || member.kind != support::FileKind::kRegular || submission::isClutter(member.name))
      return {};
    fs::path file = scratch_ / std::to_string(++extracted_);
    support::writeFile(file, [&](std::ostream& out) {
      member.read([&](std::string_view chunk) { out << chunk; });
    });
    return file;
  }

  const std::vector<submission::Student>& known_;
  fs::path scratch_;
  submission::FileSelection wanted_;
  std::size_t extracted_ = 0;
};

// A label for each path that is one of a download's own entries.
std::vector<std::optional<submission::PlatformLabel>> labelsOf(
    const std::vector<std::string>& paths, const std::vector<submission::Student>& known) {
  std::vector<std::optional<submission::PlatformLabel>> labels;
  std::vector<submission::PlatformLabel> canvas;
  std::vector<std::string> names;
  for (const std::string& path : paths) {
    if (!fs::is_directory(path) && !fs::is_regular_file(path))
      throw FileError({path, 0, "there is no such folder or archive"});
    names.push_back(withFileName(path).filename());
  }
  const std::optional<double> usualFileId = submission::usualFileIdAmong(names);
  for (const std::string& name : names) {
    const auto& label = labels.emplace_back(submission::readLabel(name, usualFileId));
    if (label && label->student.platform == submission::kCanvas) canvas.push_back(*label);
  }
  if (areCanvasNames(canvas, known)) return labels;
  for (std::optional<submission::PlatformLabel>& label : labels) {
    if (label && label->student.platform == submission::kCanvas) label.reset();
  }
  return labels;
}

}  // namespace

std::vector<submission::Submission> findSubmissions(const std::vector<std::string>& paths,
                                                    const std::vector<submission::Student>& known,
                                                    const fs::path& scratch,
                                                    submission::FileSelection wanted) {
  const std::vector<std::optional<submission::PlatformLabel>> labels = labelsOf(paths, known);
  Download download;
  std::vector<std::size_t> places(paths.size());
  std::map<std::size_t, std::vector<std::string>> wholeWorks;  // by student: folders and archives
  for (std::size_t i = 0; i < paths.size(); ++i) {
    const std::optional<submission::PlatformLabel>& label = labels[i];
    if (!label) continue;
    const bool isFolder = fs::is_directory(paths[i]);
    places[i] = download.add(
        *label, {"", isFolder ? support::FileKind::kFolder : support::FileKind::kRegular, paths[i]},
        paths[i]);
    for (submission::Upload& upload :
         isFolder ? submission::listFolder(paths[i]) : std::vector<submission::Upload>())
      download.add(*label, std::move(upload), paths[i]);
    if (label->kind == submission::PlatformLabel::Kind::kUpload &&
        (isFolder || support::archiveStem(paths[i])))
      wholeWorks[places[i]].push_back(paths[i]);
  }

  std::vector<submission::Submission> labelled = download.submissions();
  SubmissionFinder finder(known, scratch, wanted);
  std::vector<submission::Submission> all;
  std::set<std::size_t> done;
  for (std::size_t i = 0; i < paths.size(); ++i) {
    if (paths.size() > 1 && isSheetOfClones(paths[i])) continue;
    if (!labels[i]) {
      for (submission::Submission& submission : finder.inPath(paths[i]))
        all.push_back(std::move(submission));
    } else if (done.insert(places[i]).second) {
      submission::Submission& submission = all.emplace_back(std::move(labelled[places[i]]));
      // A folder or archive that is named on the command line gives the submission its name.
      if (const auto& works = wholeWorks[places[i]]; works.size() == 1)
        submission.name = nameOf(submission.source = works[0]);
    }
  }
  return all;
}

}  // namespace twosat::platforms
