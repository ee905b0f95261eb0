#include "tools/grade/own_files.h"

#include <algorithm>

#include "base/strings.h"
#include "support/course/checksum.h"
#include "tools/grade/sheet_edits.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

bool isSheet(const std::string& name) { return name.ends_with(".csv") && !mentions(name, "/"); }

fs::path copyOfSheet(const fs::path& folder, const std::string& name) {
  return folder / kStoredFolder / "written" / name;
}

}  // namespace

std::vector<std::string> OwnFiles::names() const {
  std::vector<std::string> all;
  for (const auto& [name, checksums] : ledger_.written) all.push_back(name);
  return all;
}

bool OwnFiles::wasWrittenWith(const std::string& name, const std::string& content) const {
  const auto entry = ledger_.written.find(printableLine(name));
  return entry != ledger_.written.end() &&
         std::ranges::count(entry->second, support::checksumOf(content)) > 0;
}

std::optional<std::string> OwnFiles::found(const std::string& name) const {
  if (!fs::is_regular_file(folder_ / name)) return std::nullopt;
  return support::readAll(folder_ / name);
}

bool OwnFiles::isAsWritten(const std::string& name) const {
  const std::optional<std::string> content = found(name);
  return content && wasWrittenWith(name, *content);
}

std::optional<std::string> OwnFiles::writtenSheet(const std::string& name) const {
  const fs::path copy = copyOfSheet(folder_, name);
  return isSheet(name) && fs::exists(copy) ? std::optional(support::readAll(copy)) : std::nullopt;
}

void OwnFiles::requireReplaceable(const std::string& name) const {
  const fs::path file = folder_ / name;
  if (!fs::exists(file) || isAsWritten(name)) return;
  if (!ledger_.written.contains(printableLine(name)))
    throw FileError({file, 0,
                     "this would be replaced, but twosat did not write it. Move it away, or grade "
                     "into another folder"});
  if (name == kMarkingSheet)
    throw FileError({file, 0,
                     "this sheet is for copying, and is never read. If you have filled it in, "
                     "rename it to adjustments-YOUR-NAME.csv; otherwise delete it"});
  // Other changes to grades.csv live on in grades.previous.csv.
  if (const std::optional<std::string> sheet = writtenSheet(name))
    return requireSameCells(file, *sheet, name == "grades.csv" ? Cells::kScores : Cells::kAll);
  throw FileError({file, 0,
                   std::string("this file was edited, and would be replaced. ") +
                       (support::liesIn(name, kStoredFolder)
                            ? "It is only a copy, so make your change in the original."
                            : "Put scores and notes for students into adjustments.csv.") +
                       " Then move or delete this file"});
}

void OwnFiles::update(const support::Files& files, const std::vector<std::string>& obsolete) {
  for (const std::string& name : obsolete) requireReplaceable(name);
  for (const auto& [name, content] : files) {
    if (!support::holds(folder_ / name, content)) requireReplaceable(name);
  }
  // If we are killed in between, the old content and the new one must both pass for ours.
  for (const auto& [name, content] : files) {
    if (!wasWrittenWith(name, content))
      ledger_.written[printableLine(name)].push_back(support::checksumOf(content));
  }
  ledger_.saveIn(folder_);

  for (const std::string& name : obsolete) {
    fs::remove(folder_ / name);
    if (isSheet(name)) fs::remove(copyOfSheet(folder_, name));
    ledger_.written.erase(printableLine(name));
  }
  for (const auto& [name, content] : files) {
    support::updateFile(folder_ / name, content);
    if (isSheet(name)) support::updateFile(copyOfSheet(folder_, name), content);
    ledger_.written[printableLine(name)] = {support::checksumOf(content)};
  }
  ledger_.saveIn(folder_);
}

}  // namespace twosat::grade
