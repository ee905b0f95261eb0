#include "tools/grade/store.h"

#include <system_error>
#include <utility>

#include "base/strings.h"
#include "support/files.h"
#include "support/number.h"
#include "support/temporary_folder.h"
#include "tools/grade/json.h"
#include "tools/grade/migration.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

constexpr const char* kVersionsFolder = "handed-in";
constexpr const char* kCodeFile = "code.txt";
constexpr const char* kCodeOfCommitsFile = "code.json";

std::string asOneText(const support::Files& code) {
  std::string text;
  for (const auto& [path, source] : code)
    text.append("// " + printableLine(path) + '\n')
        .append(source)
        .append(source.ends_with('\n') ? "" : "\n");
  return text;
}

void saveCodeOf(const std::vector<Grade>& commits, const fs::path& folder) {
  Json all = Json::array();
  for (const Grade& commit : commits) all.push_back(commit.code ? Json(*commit.code) : Json());
  support::updateFile(folder / kCodeOfCommitsFile, textOf(all));
  const Grade& grade = commits.front();
  if (grade.code) support::updateFile(folder / kCodeFile, asOneText(*grade.code));
  if (!grade.code) fs::remove(folder / kCodeFile);
}

// A score does not depend on it, so it may be missing or damaged.
void loadCodeOf(std::vector<Grade>& commits, const fs::path& folder) {
  if (!fs::exists(folder / kCodeOfCommitsFile)) {
    if (fs::exists(folder / kCodeFile))
      commits[0].code = recoverCodeFrom(support::readAll(folder / kCodeFile));
    return;
  }
  const Json all = Json::parse(support::readAll(folder / kCodeOfCommitsFile), nullptr, false);
  if (!all.is_array() || all.size() != commits.size()) return;
  for (std::size_t i = 0; i < commits.size(); ++i) {
    if (all[i].is_object()) commits[i].code = all[i].get<support::Files>();
  }
}

}  // namespace

std::map<std::size_t, fs::path> numberedEntriesOf(const fs::path& folder) {
  std::map<std::size_t, fs::path> entries;
  if (!fs::is_directory(folder)) return entries;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (const auto number = support::numberIn<std::size_t>(entry.path().stem()))
      entries[*number] = entry;
  }
  return entries;
}

std::string nextNumberIn(const fs::path& folder) {
  const std::map<std::size_t, fs::path> entries = numberedEntriesOf(folder);
  return std::to_string(entries.empty() ? 1 : entries.rbegin()->first + 1);
}

submission::Student StudentRecord::student() const {
  if (!versions.empty()) return versions.back().handedIn.student;
  return grade ? grade->student : submission::Student();
}

Store::Store(fs::path folder) : folder_(std::move(folder)) {
  for (const fs::directory_entry& entry : fs::directory_iterator(folder_)) {
    const std::string name = entry.path().filename();
    std::error_code closed;
    if (fs::exists(entry.path() / kResultsFile, closed)) reloadGrade(name);
    if (!fs::exists(entry.path() / kVersionsFolder, closed)) continue;
    for (const auto& [number, version] : numberedEntriesOf(entry.path() / kVersionsFolder))
      students_[name].versions.push_back(Work::load(version));
  }
}

// A version gets its number only when it is whole. Like the hidden cases, it is closed to others.
fs::path Store::draftFor(const std::string& name) const {
  const fs::path versions = folder_ / name / kVersionsFolder;
  support::createPrivateFolder(versions);
  return versions / "draft";
}

void Store::add(const std::string& name, const submission::Submission& submission,
                submission::FileSelection kept) {
  const fs::path draft = draftFor(name);
  support::removeTree(draft);
  add(name, Work::of(submission, kept, draft));
}

void Store::add(const std::string& name, const Work& work) {
  const fs::path draft = draftFor(name);
  work.saveFactsIn(draft);
  const fs::path version = draft.parent_path() / nextNumberIn(draft.parent_path());
  fs::rename(draft, version);
  students_[name].versions.push_back(Work::load(version));
}

void Store::removeLatestWork(const std::string& name) {
  support::removeTree(students_.at(name).versions.back().folder);
  students_.at(name).versions.pop_back();
}

void Store::save(const std::vector<Grade>& commits) const {
  const fs::path folder = folder_ / commits.at(0).name;
  const std::string json = toResultsJson(commits[0], std::span(commits).subspan(1));
  if (fs::exists(folder / kResultsFile) && !support::holds(folder / kResultsFile, json))
    support::updateFile(folder / "earlier" / (nextNumberIn(folder / "earlier") + ".json"),
                        support::readAll(folder / kResultsFile));
  saveCodeOf(commits, folder);
  support::updateFile(folder / kResultsFile, json);
}

void Store::reloadGrade(const std::string& name) {
  std::vector<Grade> commits;
  try {
    commits = commitsInResultsJson(support::readAll(folder_ / name / kResultsFile));
    loadCodeOf(commits, folder_ / name);
  } catch (const std::exception& error) {
    commits = {Grade{name, ""}};
    commits[0].unscored = {Unscored::Reason::kUnreadableRecord,
                           "its results.json cannot be read: " + printableLine(error.what(), 200)};
  }
  for (Grade& commit : commits) commit.name = name;
  students_[name].grade = commits[0];
  students_[name].otherCommits.assign(commits.begin() + 1, commits.end());
}

}  // namespace twosat::grade
