#include "tools/schedule/schedule.h"

#include <iostream>

#include "support/files.h"
#include "support/input.h"
#include "tools/cli/formula_input.h"

namespace twosat::cli {
namespace {

class Schedule final : public Command {
  Description describe() override {
    return {
        {{"FILE", "FILE", "The school as JSON or CSV; - is standard input", &path_, true},
         {"--columns", "ROLES",
          "The roles of a sheet's columns, as in teacher=Lehrer,cohort=Klasse,hours=Stunden; also "
          "available= and ignore=",
          &columns_},
         {"--strict", "", "Treat every warning about the file as an error", &strict_},
         {"--relaxed", "",
          "Accept names in a sheet that look alike or joined, and rows that look like sums",
          &relaxed_},
         {"--json", "", "Print the lessons as JSON, or [] if there is no timetable", &json_},
         {"--csv", "", "Print the lessons as CSV, one in each row", &csv_},
         {"--by",
          "WHOM",
          "Print a timetable for each cohort, or for each teacher",
          &by_,
          false,
          {"cohort", "teacher"}},
         {"--emit", "FILE",
          "Also write the 2-SAT formula, if no teacher is free in more than two slots", &emit_},
         {"--algorithm", "A",
          "The algorithm for a school that is a 2-SAT problem (default: tarjan)", &algorithm_,
          false, namesOf(kAlgorithms)},
         {"--timeout", "SECONDS",
          "After this time, print the best timetable found so far (default: 60)", &timeout_}},
        {"twosat schedule examples/schools/week.json", "twosat schedule examples/schools/sheet.csv",
         "twosat schedule examples/schools/two-slots.json --emit school.txt"},
        "10 if there is a timetable, 20 if there is none, 0 if unknown, 2 for an error"};
  }

  int run(support::Console& console) override {
    if ((json_ && csv_) || ((json_ || csv_) && !by_.empty()))
      throw std::invalid_argument("choose one of --json, --csv and --by");
    requireDistinctFiles(path_, {emit_});
    const std::string name = support::inputName(path_);
    const std::string bytes =
        support::readAll(*support::openInput(path_), name, schedule::kMaxSchoolBytes);
    console.status("scheduling");
    console.start();
    const schedule::School school =
        schedule::readSchool(bytes, name, {schedule::parseColumns(columns_), relaxed_});
    if (strict_ && !school.warnings.empty()) throw FileError(school.warnings.front());
    console.warn(school.warnings);
    console.stop();
    std::cerr << "Read " << schedule::summaryOf(school) << ".\n";
    if (!school.columns.empty())
      std::cerr << "Columns: " << schedule::notationOf(school.columns) << '\n';
    console.start();
    if (!emit_.empty())
      support::writeFile(emit_,
                         [&](std::ostream& out) { schedule::writeTwoSlotFormula(out, school); });
    const schedule::Plan plan = schedule::plan(school, timeout_, algorithmNamed(algorithm_));
    console.stop();
    return print(school, plan);
  }

  int print(const schedule::School& school, const schedule::Plan& plan) const {
    // Beside data for a program, words for a person go to stderr.
    std::ostream& words = json_ || csv_ ? std::cerr : std::cout;
    if (csv_) schedule::writeCsv(std::cout, school, plan.timetable.value_or(schedule::Timetable()));
    if (plan.timetable) {
      if (json_) schedule::writeJson(std::cout, plan);
      if (!by_.empty()) {
        schedule::writeGrids(std::cout, school, plan,
                             by_ == "teacher" ? &schedule::Duty::teacher : &schedule::Duty::cohort);
      } else if (!json_ && !csv_) {
        schedule::writeGrid(std::cout, school, plan);
      }
      if (csv_ || (json_ && !plan.fewestDaysProven)) words << schedule::summaryOf(plan) << '\n';
      return kExitSatisfiable;
    }
    if (json_) std::cout << (plan.conflict ? "[]" : R"({"status": "unknown"})") << '\n';
    words << (plan.conflict ? schedule::explainConflict(plan)
                            : "The answer is unknown: " + plan.doubt +
                                  " before a timetable was found or ruled out. Try " +
                                  (algorithm_ == "random-walk" ? "another --algorithm.\n"
                                                               : "a longer --timeout.\n"));
    return plan.conflict ? kExitUnsatisfiable : 0;
  }

  std::string path_;
  std::string columns_;
  bool strict_ = false;
  bool relaxed_ = false;
  bool json_ = false;
  bool csv_ = false;
  std::string algorithm_ = "tarjan";
  std::string by_;
  std::string emit_;
  double timeout_ = 60;
};

}  // namespace

std::unique_ptr<Command> scheduleCommand() { return std::make_unique<Schedule>(); }

}  // namespace twosat::cli
