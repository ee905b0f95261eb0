#include "tools/grade/grade.h"

#include <map>
#include <optional>
#include <string>

#include "tools/cli/course/commands_option.h"
#include "tools/cli/course/rules_options.h"
#include "tools/cli/course/update_grades.h"
#include "tools/sandbox/sandbox.h"

namespace twosat::cli {
namespace {

class Grade final : public Command {
  Description describe() override {
    RulesOptions rules;
    CommandsOption commands;
    return {
        {{"SUBMISSION", "FILE",
          "Students' folders or archives, or a platform's download of the whole class. Without "
          "any, the stored grades are brought up to date",
          &request_.paths},
         {"--out", "DIR",
          "Where the grades, the report and the feedback go. The folder keeps the work, the rules "
          "and all options but --replace and --sandbox",
          &request_.out, true},
         kept("--kit", "DIR",
              "Your copy of the kit, which has the cases, the language, the points and the limits. "
              "Other options overrule it"),
         kept("--cases", "DIR",
              "The folder of test cases; students do not see the cases in its subfolder hidden/"),
         kept(rules.points()),
         kept(rules.timeout()),
         kept(rules.memory()),
         kept(rules.stack()),
         kept("--libraries", "NAMES",
              "What a solver may use beyond its language's standard library, as in numpy,boost"),
         kept("--main", "FILE", "The course's own main program, such as its Main.cc"),
         kept(commands.runOption()),
         kept(commands.buildOption()),
         kept("--deadline", "TIME",
              "Grade each git clone as of its last commit by this time, as in "
              "2026-12-14T23:59+03:00"),
         kept("--gradebook", "FILE",
              "The gradebook that your platform exported; a filled copy is saved as gradebook.csv"),
         kept("--column", "NAME", "The gradebook's column to fill"),
         kept("--similarity", "",
              "Compare the students' code, and list the closest pairs in similarity.csv and the "
              "report"),
         kept("--no-debug", "",
              "Save time: do not look for each program's smallest failing formula"),
         kept("--locate", "",
              "Also search each C++ program that loses points for the line of its mistake. This "
              "makes grading slower"),
         kept("--jobs", "N", "How many submissions to grade at once (default: one per processor)"),
         kept("--relaxed", "",
              "Take test cases as they are, even with a wrong count or in another format than the "
              "handout's"),
         kept("--strict", "", "Treat every warning about a test case as an error"),
         {"--replace", "", "Let work from another place replace a student's scored work",
          &request_.replace},
         request_.sandboxOption()},
        {"twosat grade submissions/* --kit kit --out grades", "twosat grade --out grades",
         "twosat grade download.zip --kit kit --out grades --gradebook export.csv"},
        "0 if every submission got a score, 2 if you must look at some yourself or for an error"};
  }

  int run(support::Console& console) override {
    sandbox::requireLinux();
    for (const auto& [name, value] : kept_) {
      if (value) request_.options[name] = *value;
    }
    request_.triesAgain = true;
    return grade::needsAPerson(updateGrades(request_, console).results) ? kExitFailure : 0;
  }

  // An option that the folder keeps.
  Option kept(const std::string& name, const std::string& value, const std::string& help) {
    return {name, value, help, &kept_[name.substr(2)]};
  }
  Option kept(const Option& shared) { return kept(shared.name, shared.value, shared.help); }

  GradeRequest request_;
  std::map<std::string, std::optional<std::string>> kept_;
};

}  // namespace

std::unique_ptr<Command> gradeCommand() { return std::make_unique<Grade>(); }

}  // namespace twosat::cli
