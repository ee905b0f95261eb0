#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "support/files.h"
#include "support/input.h"
#include "tools/cli/formula_input.h"
#include "tools/explain/views.h"

namespace twosat::cli {
namespace {

bool wantsColour() {
  const auto setting = [](const char* name) {
    const char* const value = std::getenv(name);
    return std::string(value == nullptr ? "" : value);
  };
  return isatty(STDOUT_FILENO) != 0 && setting("NO_COLOR").empty() && setting("TERM") != "dumb";
}

class Explain final : public Command {
  Description describe() override {
    return {"explain",
            "Teach the three stages step by step, on your own formula",
            {input_.pathOption(true),
             {"--algorithm", "A", "The component search to show (default: tarjan)", &algorithm_,
              false, namesOf(explain::kLessonAlgorithms)},
             {"--html", "FILE", "Write an interactive page that needs no network", &html_},
             {"--svg", "FILE", "Draw the graph with its components", &svg_},
             {"--dot", "FILE", "The same drawing, as Graphviz source", &dot_},
             {"--condensed", "", "With --svg or --dot, draw the condensation instead", &condensed_},
             input_.strictOption()},
            {"twosat explain testcases/input1.txt",
             "twosat explain testcases/input2.txt --html lesson.html",
             "twosat explain testcases/input6.txt --svg slide.svg --condensed"}};
  }

  int run(support::Console& console) override {
    if (condensed_ && svg_.empty() && dot_.empty() && html_.empty())
      throw std::invalid_argument("--condensed needs --svg or --dot");
    requireDistinctFiles(input_.path, {html_, svg_, dot_});
    const bool draws = !html_.empty() || !svg_.empty() || !dot_.empty();
    const explain::Lesson lesson =
        record(input_.read(console), draws ? explain::kPictureLimit : explain::kNarrationLimit);
    const std::string stem =
        input_.path == "-" ? "input" : std::filesystem::path(input_.path).stem();
    if (!draws) {
      console.stop();
      explain::narrate(std::cout, lesson, stem, wantsColour());
      return 0;
    }
    if (!lesson.note.empty()) console.warn({{support::inputName(input_.path), 0, lesson.note}});
    console.status("drawing");
    if (!dot_.empty()) support::writeFile(dot_, explain::toDot(lesson, condensed_));
    if (!svg_.empty()) support::writeFile(svg_, explain::toSvg(lesson, condensed_));
    if (!html_.empty()) support::writeFile(html_, explain::toHtml(lesson, stem));
    return 0;
  }

  explain::Lesson record(const Formula& formula, explain::SizeLimit limit) const {
    try {
      return explain::recordLesson(formula, algorithmNamed(algorithm_), limit);
    } catch (const std::length_error& error) {
      throw FileError({support::inputName(input_.path), 0, error.what()});
    }
  }

  FormulaInput input_;
  std::string algorithm_ = "tarjan";
  std::string html_;
  std::string svg_;
  std::string dot_;
  bool condensed_ = false;
};

}  // namespace

std::unique_ptr<Command> explainCommand() { return std::make_unique<Explain>(); }

}  // namespace twosat::cli
