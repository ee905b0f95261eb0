#include "tools/grade/ledger.h"

#include <system_error>

#include "support/files.h"
#include "tools/grade/json.h"
#include "tools/grade/options.h"

namespace twosat::grade {
namespace {

// Version 1 had no ledger.
constexpr int kFolderVersion = 2;

}  // namespace

Ledger Ledger::of(const std::filesystem::path& folder) {
  const std::filesystem::path file = folder / kLedgerFile;
  if (!exists(file)) return {};
  try {
    const Json json = Json::parse(support::readAll(file));
    if (json.at("format_version") > kFolderVersion)
      throw FileError(
          {folder, 0, "a later release of twosat has graded into this folder; use that"});
    return {json.at("written"),      {json.at("settings"), json.at("checksums")},
            json.at("proven_rules"), json.at("named"),
            json.at("times"),        json.at("lacks_the_deadline")};
  } catch (const Json::exception&) {
    throw FileError({file, 0, "this is damaged; delete it, and the next run makes it again"});
  }
}

void Ledger::saveIn(const std::filesystem::path& folder) const {
  support::updateFile(folder / kLedgerFile, textOf({{"format_version", kFolderVersion},
                                                    {"settings", basis.settings},
                                                    {"checksums", basis.checksums},
                                                    {"proven_rules", provenRules},
                                                    {"named", named},
                                                    {"times", times},
                                                    {"lacks_the_deadline", lacksTheDeadline},
                                                    {"written", written}}));
}

bool isGradeFolder(const std::filesystem::path& folder) {
  std::error_code closed;
  return (exists(folder / kLedgerFile, closed) && exists(folder / kOptionsFile, closed)) ||
         (exists(folder / "grades.csv", closed) && exists(folder / "report.html", closed));
}

}  // namespace twosat::grade
