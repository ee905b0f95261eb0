#include <algorithm>

#include "tools/cli/formula_input.h"
#include "tools/cli/posix/fill_gradebook.h"
#include "tools/grade/grade.h"

namespace twosat::cli {
namespace {

class Gradebook final : public Command {
  Description describe() override {
    return {
        "gradebook",
        "Fill a gradebook with the stored grades and your adjustments, without grading again",
        {{"OUT", "DIR", "The folder that you gave to grade --out", &out_, true},
         {"FILE", "FILE",
          "The gradebook that your platform exported; a filled copy is saved as OUT/gradebook.csv",
          &file_, true},
         {"--column", "NAME", "The gradebook's column to fill, if it has several", &column_}},
        {"twosat gradebook grades export.csv"},
        "0 if every score found its row, 2 if some did not or for an error"};
  }

  int run(support::Console& console) override {
    const std::filesystem::path out = out_;
    if (!std::filesystem::is_directory(out)) throw FileError({out, 0, "there is no such folder"});
    requireDistinctFiles(file_, {out / "gradebook.csv"});
    const grade::Store store(out);
    if (store.lastRunWasInterrupted())
      console.warn(
          {{out, 0,
            "the last run of twosat grade did not finish, so scores may be missing or old"}});
    const std::vector<grade::Grade> grades = grade::adjustStoredGrades(store);
    if (std::ranges::none_of(grades, [](const grade::Grade& result) {
          return result.isGraded() || result.finalScore();
        }))
      throw FileError(
          {out, 0, "this folder holds no scores; give the --out folder of twosat grade"});
    platforms::Gradebook gradebook(file_, column_);
    saveMoodleZip(grades, out);
    const bool allArePlaced = fillAndSave(gradebook, grades, out, console);
    return warnOfNewDeadlines(grades, out, console) && allArePlaced ? 0 : kExitFailure;
  }

  std::string out_;
  std::string file_;
  std::string column_;
};

}  // namespace

std::unique_ptr<Command> gradebookCommand() { return std::make_unique<Gradebook>(); }

}  // namespace twosat::cli
