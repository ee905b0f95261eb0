#include <iostream>
#include <optional>
#include <stdexcept>

#include "base/strings.h"
#include "support/files.h"
#include "support/own_folder.h"
#include "tools/cli/course/rules_options.h"
#include "tools/kit/kit.h"
#include "tools/submission/submission.h"
#include "tools/web/web.h"

namespace twosat::cli {
namespace {

namespace fs = std::filesystem;

constexpr const char* kWithoutPlayground = R"(
twosat: warning: this kit has no playground.html. Your students will lack
  - the picture of their own mistake, which check.py offers after a wrong answer
  - the lesson that steps through the three stages, and the practice on the graph
  - the exercises in turning a problem into clauses
Run 'make playground' in twosat's source folder, and then 'make install' if you have
installed twosat. Then write the kit again, or copy build/playground.html into it.
)";

// It is not built in, since building it takes Emscripten. It lies in the checkout, or is installed.
std::optional<std::string> playgroundPage() {
  for (const char* place : {"build/playground.html", "../share/twosat/playground.html"}) {
    const fs::path page = support::ownFolder() / place;
    if (page.is_absolute() && fs::is_regular_file(page)) return support::readAll(page);
  }
  return std::nullopt;
}

class Starter final : public Command {
  Description describe() override {
    return {{{"DIR", "DIR", "A new or empty folder", &folder_, true},
             {"--solution", "", "Put a model solution in place of the empty stages", &solution_},
             {"--language", "NAME", "The language that students write in (default: cpp)",
              &language_, false, namesOf(kit::kLanguages)},
             {"--interface", "NAME",
              "How Main.cc calls the solver: streams gives each stage a stream, and course calls "
              "Part1, Part2 and Part3 (default: streams)",
              &interface_, false, namesOf(kit::kInterfaces)},
             {"--exercises", "DIR", "Add the exercise files in this folder to the kit's playground",
              &exercises_},
             rules_.points(),
             rules_.timeout(),
             rules_.memory(),
             rules_.stack()},
            {"twosat starter kit", "twosat starter kit --language python --points 20,50,30",
             "twosat starter model --solution"}};
  }

  int run(support::Console& console) override {
    kit::Settings usual;
    usual.set("language", language_);
    usual.set("interface", interface_);
    usual.seconds = kit::factsOf(usual.edition.language).usualSeconds;
    usual.set("version", submission::versionForANewKit(usual.edition.language));
    const kit::Settings settings = usual.overruledBy(rules_.given());
    std::optional<std::string> page = playgroundPage();
    if (!exercises_.empty()) {
      std::vector<Diagnostic> warnings;
      const std::string exercises = web::readExercises(exercises_, warnings);
      console.warn(warnings);
      if (!page)
        throw std::runtime_error("--exercises needs the playground: run 'make playground' first");
      page = web::withExercises(*page, exercises);
    }
    kit::writeStarter(
        folder_, settings,
        solution_ ? kit::modelSolver(settings.edition) : kit::emptySolver(settings.edition));
    std::cout << "The kit is in " << printableLine(folder_)
              << (solution_ ? ", with the model solution.\n"
                            : "; its README.md is the assignment.\n");
    if (page) support::writeFile(fs::path(folder_) / kit::kPlaygroundFile, *page);
    if (!page) std::cerr << kWithoutPlayground;
    return 0;
  }

  std::string folder_;
  std::string language_ = "cpp";
  std::string interface_ = "streams";
  std::string exercises_;
  RulesOptions rules_;
  bool solution_ = false;
};

}  // namespace

std::unique_ptr<Command> starterCommand() { return std::make_unique<Starter>(); }

}  // namespace twosat::cli
