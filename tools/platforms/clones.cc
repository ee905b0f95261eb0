#include "tools/platforms/clones.h"

#include <optional>
#include <string_view>
#include <vector>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "support/course/sheet.h"
#include "support/files.h"

namespace twosat::platforms {
namespace {

namespace fs = std::filesystem;

// `gh teacher download` makes TITLE_submissions_TIME, and `gh classroom clone` TITLE-submissions.
std::optional<std::string> titleIn(const fs::path& folder) {
  constexpr std::string_view kOlderEnding = "-submissions";
  const std::string name = folder.filename();
  if (name.ends_with(kOlderEnding)) return name.substr(0, name.size() - kOlderEnding.size());
  const std::size_t end = name.rfind("_submissions_");
  return end == std::string::npos ? std::nullopt : std::optional(name.substr(0, end));
}

// In lower case, as the clones' names have them.
std::vector<std::string> loginsIn(const fs::path& folder) {
  const fs::path file = folder / "scores.csv";
  std::vector<std::string> logins;
  try {
    const support::Sheet sheet(support::readAll(file), file);
    for (std::size_t row = 1; row < sheet.rowCount() && sheet.cell(0, 0) == "username"; ++row)
      logins.push_back(lowerCase(sheet.cell(row, 0)));
  } catch (const FileError&) {
    return {};  // Only Classroom 50 writes that file.
  }
  return logins;
}

std::string loginOf(const fs::path& clone, const std::string& start,
                    const std::vector<std::string>& logins) {
  const std::string name = clone.filename();
  if (const auto title = titleIn(clone.parent_path()); title && name.starts_with(*title + '-'))
    return name.substr(title->size() + 1);
  static const support::Pattern team(R"(.*-(group-\d+))");
  if (const auto parts = team.match(name); !parts.empty()) return parts[1];
  std::string longest;
  for (const std::string& login : logins) {
    if (name.ends_with('-' + login) && login.size() > longest.size()) longest = login;
  }
  if (!longest.empty()) return longest;
  const std::string title = start.substr(0, start.rfind('-') + 1);
  return name.starts_with(title) ? name.substr(title.size()) : name;
}

}  // namespace

bool isFolderOfClones(const fs::path& folder) {
  return titleIn(folder) || !loginsIn(folder).empty();
}

bool isSheetOfClones(const fs::path& file) {
  return file.filename() == "scores.csv" && !loginsIn(file.parent_path()).empty();
}

void nameOwners(std::vector<submission::Submission>& clones, const fs::path& folder,
                const std::string& start) {
  const std::vector<std::string> logins = loginsIn(folder);
  for (submission::Submission& clone : clones) {
    const std::string login = loginOf(folder / clone.name, start, logins);
    clone.student = {submission::kGitHub, login, login};
  }
}

}  // namespace twosat::platforms
