#include "tools/grade/grade.h"

#include <algorithm>
#include <iostream>

#include "base/text.h"
#include "tools/cli/formula_input.h"
#include "tools/cli/posix/commands_option.h"
#include "tools/cli/posix/fill_gradebook.h"
#include "tools/cli/posix/rules_options.h"
#include "tools/platforms/platforms.h"
#include "tools/sandbox/sandbox.h"
#include "tools/submission/submission.h"

namespace twosat::cli {
namespace {

class Grade final : public Command {
  Description describe() override {
    return {
        "grade",
        "Build, run and judge a class's submissions",
        {{"SUBMISSION", "FILE",
          "Students' folders or archives, or a platform's download of the whole class",
          &classroom_.sources, true},
         {"--kit", "DIR",
          "Your copy of the kit, which has the cases, the language, the points and the limits. "
          "Other options overrule it",
          &kit_},
         {"--cases", "DIR",
          "The folder of test cases; students do not see the cases in its subfolder hidden/",
          &cases_},
         {"--out", "DIR", "Where the grades, the report and the feedback go", &out_, true},
         rules_.points(),
         rules_.timeout(),
         rules_.memory(),
         rules_.stack(),
         {"--main", "FILE", "The course's own main program, such as its Main.cc", &main_},
         commands_.runOption(),
         commands_.buildOption(),
         {"--deadline", "TIME",
          "Grade each git clone as of its last commit by this time, as in 2026-12-14T23:59+03:00",
          &deadline_},
         {"--gradebook", "FILE",
          "The gradebook that your platform exported; a filled copy is saved as gradebook.csv",
          &gradebook_},
         {"--column", "NAME", "The gradebook's column to fill, if it has several", &column_},
         {"--similarity", "",
          "Compare the students' code, and list the closest pairs in similarity.csv and the report",
          &similarity_},
         {"--no-debug", "", "Save time: do not look for each program's smallest failing formula",
          &noDebug_},
         {"--locate", "",
          "Also search each C++ program that loses points for the line of its mistake. This makes "
          "grading slower",
          &classroom_.course.locates},
         {"--jobs", "N", "How many submissions to grade at once (default: one per processor)",
          &jobs_},
         {"--sandbox",
          "MODE",
          "auto (default) takes bubblewrap or else landlock, and refuses to grade if neither "
          "works. limits grades without a sandbox",
          &sandbox_,
          false,
          {"auto", "bubblewrap", "landlock", "limits"}},
         {"--relaxed", "", "Take test cases as they are, even in another format than the handout's",
          &relaxed_},
         {"--strict", "", "Treat every warning about a test case as an error", &strict_}},
        {"twosat grade submissions/* --kit kit --out grades",
         "twosat grade download.zip --kit kit --out grades --gradebook export.csv"},
        "0 if every submission got a score, 2 if you must look at some yourself or for an error"};
  }

  int run(support::Console& console) override {
    sandbox::requireLinux();
    if (jobs_ == 0U) throw std::invalid_argument("--jobs must be at least 1");
    setUpCourse(console);
    classroom_.jobs = jobs_.value_or(std::max(1U, std::thread::hardware_concurrency()));
    classroom_.comparesCode = similarity_;
    if (!deadline_.empty()) classroom_.deadline = submission::parseDeadline(deadline_);
    if (!column_.empty() && gradebook_.empty())
      throw std::invalid_argument("--column needs --gradebook");
    std::optional<platforms::Gradebook> gradebook;
    if (!gradebook_.empty()) gradebook.emplace(gradebook_, column_);
    const std::filesystem::path filled = std::filesystem::path(out_) / "gradebook.csv";
    if (gradebook) requireDistinctFiles(gradebook_, {filled});
    chooseIsolation();

    // The store keeps other runs out of the folder until its last file is written.
    grade::Store store(out_);
    const support::TemporaryFolder scratch;
    classroom_.submissions =
        platforms::findSubmissions(classroom_.sources, store.knownStudents(), scratch.path(),
                                   classroom_.course.toolchain.wantedFiles());
    std::size_t finished = 0;
    const grade::ClassResults results = grade::gradeClass(
        std::move(classroom_), store, [&](const grade::Grade& result, std::size_t count) {
          const std::optional<double> score = result.finalScore();
          std::cerr << '[' << ++finished << '/' << count << "] " << result.name << ": "
                    << (score ? kit::formatScore(*score) : result.whyNoScore()) << '\n';
        });
    saveMoodleZip(results.everyone, out_);
    if (gradebook) {
      fillAndSave(*gradebook, results.everyone, out_, console);
    } else if (std::filesystem::exists(filled)) {
      console.warn({{filled, 0,
                     "this lacks the grades of this run; run twosat gradebook to fill it again"}});
    }
    const std::filesystem::path pairs = std::filesystem::path(out_) / "similarity.csv";
    if (!similarity_ && std::filesystem::exists(pairs))
      console.warn(
          {{pairs, 0, "this lacks the code of this run; give --similarity to write it again"}});
    for (const std::string& name : results.notCompared)
      console.warn({{pairs, 0,
                     printableLine(name) +
                         " was not compared, because their code is not stored; grade them again"}});
    return summarise(results, console);
  }

  void setUpCourse(support::Console& console) {
    if (kit_.empty() && cases_.empty()) throw std::invalid_argument("give --kit or --cases");
    grade::Course& course = classroom_.course;
    kit::Settings settings;
    if (!kit_.empty()) {
      const kit::Kit kit = kit::openKit(kit_);
      console.warn(kit.warnings);
      settings = kit.settings;
      course.toolchain = {settings.edition, kit.main};
    }
    settings = rules_.appliedTo(settings);
    course.rules = {settings.points(), submission::limitsOf(settings)};
    if (!main_.empty()) course.toolchain.main = support::readAll(main_);
    if (const auto commands = commands_.commands()) {
      if (!main_.empty()) throw std::invalid_argument("--main does not go with --run");
      course.toolchain = {.commands = commands};
    }
    if (noDebug_ && course.locates)
      throw std::invalid_argument("--locate does not go with --no-debug");
    course.debugs = !noDebug_;
    classroom_.cases = cases_.empty() ? kit_ + "/testcases" : cases_;
    course.cases = kit::loadCases(
        classroom_.cases, {strict_, relaxed_ || !main_.empty() || course.toolchain.commands});
    for (const kit::TestCase& testCase : course.cases) console.warn(testCase.reading.warnings);
    if (kit_.empty()) warnIfTheCasesHaveOtherRules(settings, console);
  }

  // Students have checked their work under the rules of the kit that these cases belong to.
  void warnIfTheCasesHaveOtherRules(const kit::Settings& used, support::Console& console) const {
    const auto file = std::filesystem::canonical(cases_).parent_path() / kit::kSettingsFile;
    try {
      kit::Settings handedOut = kit::readSettings(file);
      handedOut.edition.interface = used.edition.interface;  // Either is recognised.
      if (handedOut != used)
        console.warn({{file, 0, "this run does not follow these rules; give --kit for that"}});
    } catch (const FileError&) {
      return;  // The cases belong to no kit.
    }
  }

  int summarise(const grade::ClassResults& results, support::Console& console) const {
    const std::vector<grade::Grade>& grades = results.run;
    const std::size_t count = grades.size();
    const auto graded = static_cast<std::size_t>(std::ranges::count_if(
        grades, [](const grade::Grade& result) { return result.finalScore().has_value(); }));
    std::cout << "Graded " << graded << " of " << counted(count, "submission")
              << ". See grades.csv and report.html in " << printableLine(out_) << ".\n";
    if (results.everyone.size() > count)
      std::cout << "class.csv and the report cover all " << results.everyone.size()
                << " who were graded into that folder.\n";
    const auto others = std::ranges::count_if(
        results.everyone, [](const grade::Grade& result) { return !result.otherRules.empty(); });
    if (others > 0)
      std::cout << others
                << " of them may have been graded under other rules than this run's; their notes "
                   "say how.\n";
    for (const grade::Grade& result : grades) {
      for (const std::string& remark : result.remarks())
        std::cout << result.name << ": " << remark << '\n';
      if (result.numberedCopiesOf)
        std::cout << result.name << " was graded as one student. "
                  << submission::noteOnNumberedCopies(*result.numberedCopiesOf) << '\n';
    }
    if (graded > 1 && std::ranges::none_of(grades, [](const grade::Grade& result) {
          return result.finalScore() > 0;
        }))
      std::cout << "Every score is 0. Before you hand these out, check the options and read one "
                   "student's feedback.\n";
    if (!results.lowered.empty()) std::cout << "These scores went down:\n";
    for (const auto& [name, before, after] : results.lowered)
      std::cout << "  " << name << ": from " << kit::formatScore(before) << " to "
                << kit::formatScore(after) << '\n';
    if (graded < count) std::cout << "These have no score, and need a person:\n";
    for (const grade::Grade& result : grades) {
      if (!result.finalScore())
        std::cout << "  " << result.name << ": " << result.whyNoScore() << '\n';
    }
    if (graded < count)
      std::cout << "Grade them again, or give them a score in adjustments.csv in that folder.\n";
    const bool noneWaits = warnOfNewDeadlines(results.everyone, out_, console);
    return graded == count && noneWaits ? 0 : kExitFailure;
  }

  void chooseIsolation() {
    sandbox::Isolation& isolation = classroom_.course.isolation;
    std::optional<sandbox::Method> wanted;
    for (const sandbox::Method method : sandbox::kMethods) {
      if (sandbox_ == nameOf(method)) wanted = method;
    }
    isolation.method = sandbox::requireMethod(wanted);
    if (const auto warning = submission::useOwnPython(classroom_.course.toolchain, isolation))
      std::cerr << "twosat: warning: " << *warning << '\n';
    std::cerr << (isolation.method != sandbox::Method::kLimits ? "" : "twosat: warning: ")
              << isolation.describe() << '\n';
  }

  grade::Classroom classroom_;
  std::string kit_;
  std::string cases_;
  std::string out_;
  RulesOptions rules_;
  CommandsOption commands_;
  std::string main_;
  std::string deadline_;
  std::string gradebook_;
  std::string column_;
  std::optional<std::uint64_t> jobs_;
  std::string sandbox_ = "auto";
  bool similarity_ = false;
  bool noDebug_ = false;
  bool strict_ = false;
  bool relaxed_ = false;
};

}  // namespace

std::unique_ptr<Command> gradeCommand() { return std::make_unique<Grade>(); }

}  // namespace twosat::cli
