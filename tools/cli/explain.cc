#include "tools/explain/explain.h"

#include <unistd.h>

#include <cstdlib>
#include <iostream>

#include "base/strings.h"
#include "support/files.h"
#include "support/input.h"
#include "tools/cli/formula_input.h"
#include "tools/web/web.h"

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
    return {
        {input_.pathOption(true),
         {"--algorithm", "A", "The algorithm that finds the components (default: tarjan)",
          &algorithm_, false, namesOf(explain::kLessonAlgorithms)},
         {"--dir", "DIR", "Compare your three stage files in DIR with the right ones", &folder_},
         {"--html", "FILE", "Write an interactive page that needs no network", &html_},
         {"--worksheet", "FILE", "Write an exercise to print, with the answers on a separate page",
          &worksheet_},
         {"--svg", "FILE", "Draw the graph with its components", &svg_},
         {"--dot", "FILE", "Write the same drawing as Graphviz source", &dot_},
         {"--condensed", "", "With --svg or --dot, draw each component as one vertex", &condensed_},
         input_.strictOption(),
         input_.relaxedOption()},
        {"twosat explain testcases/input1.txt",
         "twosat explain testcases/input2.txt --html lesson.html",
         "twosat explain testcases/input1.txt --dir expected --html review.html",
         "twosat explain testcases/input7.txt --worksheet sheet.html",
         "twosat explain testcases/input6.txt --svg slide.svg --condensed"}};
  }

  int run(support::Console& console) override {
    if (condensed_ && svg_.empty() && dot_.empty() && html_.empty())
      throw std::invalid_argument("--condensed needs --svg or --dot");
    requireDistinctFiles(input_.path, {html_, worksheet_, svg_, dot_});
    if (lowerCase(worksheet_).ends_with(".pdf"))
      throw std::invalid_argument(
          "--worksheet writes HTML: name the file .html, and print it to PDF from a browser");
    const bool draws = !html_.empty() || !worksheet_.empty() || !svg_.empty() || !dot_.empty();
    const explain::Explanation explanation =
        prepare(console, draws ? explain::kPictureLimit : explain::kNarrationLimit);
    if (!draws) {
      console.stop();
      explain::narrate(std::cout, explanation, wantsColour());
      return 0;
    }
    if (!explanation.note.empty())
      console.warn({{support::inputName(input_.path), 0, explanation.note}});
    console.status("drawing");
    if (!dot_.empty())
      support::writeFile(support::pathOf(dot_), explain::toDot(explanation, condensed_));
    if (!svg_.empty())
      support::writeFile(support::pathOf(svg_), explain::toSvg(explanation, condensed_));
    if (!worksheet_.empty())
      support::writeFile(support::pathOf(worksheet_),
                         explain::toWorksheet(explanation.lesson.value(), explanation.stem));
    if (!html_.empty()) support::writeFile(support::pathOf(html_), web::lessonPage(explanation));
    return 0;
  }

  // Without a lesson, the narration and the page can still give a verdict.
  explain::Explanation prepare(support::Console& console, explain::SizeLimit limit) const {
    std::string stem = input_.path == "-" ? "input" : support::pathOf(input_.path).stem().string();
    if (!folder_.empty()) stem = input_.stemIn(folder_);
    const Formula formula = input_.read(console);
    if (!worksheet_.empty() && !explain::kWorksheetLimit.admits(formula)) {
      throw FileError({support::inputName(input_.path), 0,
                       "a worksheet has room for " + explain::kWorksheetLimit.describe() +
                           ", and this formula is larger"});
    }
    std::optional<check::Report> report;
    if (!folder_.empty()) report = check::checkFolder(formula, support::pathOf(folder_), stem);
    explain::Explanation explanation =
        explain::explanationOf(formula, stem, algorithmNamed(algorithm_), limit, report);
    if (!explanation.lesson && (!report || !svg_.empty() || !dot_.empty())) {
      throw FileError(
          {support::inputName(input_.path), 0,
           explanation.note +
               ". Try a smaller input, or let 'twosat check' point at the fault in your files"});
    }
    return explanation;
  }

  FormulaInput input_;
  std::string algorithm_ = "tarjan";
  std::string folder_;
  std::string html_;
  std::string worksheet_;
  std::string svg_;
  std::string dot_;
  bool condensed_ = false;
};

}  // namespace

std::unique_ptr<Command> explainCommand() { return std::make_unique<Explain>(); }

}  // namespace twosat::cli
