#include <algorithm>
#include <sstream>

#include "base/strings.h"
#include "check/check.h"
#include "text/unicode.h"
#include "tools/explain/explain.h"

namespace twosat::explain {
namespace {

constexpr std::size_t kWidth = 80;
constexpr const char* kBold = "1";
constexpr const char* kFaint = "2";
constexpr const char* kRed = "31";
constexpr const char* kGreen = "32";
constexpr const char* kCyan = "36";

class Narrator {
 public:
  Narrator(std::ostream& out, const Explanation& explanation, bool colour)
      : out_(out), explanation_(explanation), colour_(colour) {}

  void tell() {
    if (!explanation_.lesson) {
      paragraph("There is no lesson: " + explanation_.note + '.', 0, kBold);
      for (int part = 1; part <= 3; ++part) tellVerdict(part);
      return;
    }
    if (!explanation_.note.empty()) paragraph(explanation_.note, 0, kBold);
    if (lesson().formula.hasNames())
      paragraph("The stage files use numbers: " + numbering() + '.', 0);
    for (int stage = 1; stage <= 3; ++stage) {
      if (stage > 1 || lesson().formula.hasNames()) out_ << '\n';
      tellStage(stage);
      tellVerdict(stage);
    }
    out_ << '\n';
    paragraph(lesson().steps.back().text, 0, kBold);
  }

 private:
  const Lesson& lesson() const { return explanation_.lesson.value(); }

  void tellStage(int stage) {
    paragraph("Stage " + std::to_string(stage) + ": " + check::kPartNames.at(stage - 1), 0, kBold);
    const std::optional<std::size_t> settling = explanation_.settlingStep(stage);
    for (std::size_t i = 0; i < lesson().steps.size(); ++i) {
      // The last step is the answer, which comes after everything else.
      if (lesson().steps[i].stage == stage && i + 1 < lesson().steps.size())
        tellStep(lesson().steps[i]);
      if (i == settling)
        paragraph(
            std::string(i + 1 < lesson().steps.size() ? ">> This step" : ">> The answer below") +
                " settles a fault in your part " + std::to_string(stage) + '.',
            0, kRed);
    }
    out_ << '\n';
    paragraph(check::stageFileName(explanation_.stem, stage) + ':', 0, kCyan);
    std::istringstream file(lesson().stageFile(stage));
    for (std::string line; std::getline(file, line);) out_ << "    " << line << '\n';
  }

  void tellVerdict(int part) {
    if (!explanation_.report) return;
    const check::PartVerdict& verdict = explanation_.report->parts.at(part - 1);
    out_ << '\n';
    paragraph("Your " + verdict.headline(), 0, verdict.ok() ? kGreen : kRed);
    std::istringstream message(verdict.ok() ? "" : verdict.message());
    for (std::string line; std::getline(message, line);) paragraph(line, 2);
  }

  std::string numbering() const {
    std::string text;
    for (Variable variable = 0; variable < lesson().formula.variableCount(); ++variable) {
      text += (variable == 0 ? "" : ", ") + std::to_string(variable + 1) + " is " +
              lesson().variableName(variable);
    }
    return text;
  }

  // The indentation follows the depth of the search.
  void tellStep(const Step& step) {
    constexpr std::size_t kDeepest = 8;
    const bool standsApart = step.line == "start" || step.line == "root" ||
                             step.line == "collect" || step.line == "second" ||
                             step.line == "write" || (step.stage == 1 && step.clause == 0U);
    if (standsApart) out_ << '\n';
    const bool leaving = step.line == "test" || step.line == "component" || step.line == "finish";
    const std::size_t depth =
        leaving || step.path.empty() ? step.path.size() : step.path.size() - 1;
    const std::size_t indent = 2 + 2 * std::min(depth, kDeepest);
    paragraph(step.text, indent, step.line == "component" ? kGreen : "");
    if (step.stage == 2 && (step.stack != stack_ || step.roots != roots_)) {
      std::string state =
          (lesson().algorithm == Algorithm::kKosaraju ? "finished: [" : "stack: [") +
          lesson().names(step.stack) + ']';
      if (lesson().algorithm == Algorithm::kGabow)
        state += " roots: [" + lesson().names(step.roots) + ']';
      paragraph(state, indent + 2, kFaint);
    }
    stack_ = step.stack;
    roots_ = step.roots;
  }

  // Lines after the first hang a little further in.
  void paragraph(const std::string& text, std::size_t indent, std::string_view style = "") {
    const bool styled = colour_ && !style.empty();
    out_ << std::string(indent, ' ');
    if (styled) out_ << "\033[" << style << 'm';
    std::istringstream words(printableLine(text));
    std::size_t column = 0;
    for (std::string word; words >> word;) {
      const std::size_t length = displayWidth(word);
      if (column != 0 && indent + column + 1 + length > kWidth) {
        out_ << '\n' << std::string(indent + 1, ' ');
        column = 1;
      }
      out_ << (column == 0 ? "" : " ") << word;
      column += length + (column == 0 ? 0 : 1);
    }
    out_ << (styled ? "\033[0m\n" : "\n");
  }

  std::ostream& out_;
  const Explanation& explanation_;
  bool colour_;
  std::vector<Literal> stack_;
  std::vector<Literal> roots_;
};

}  // namespace

void narrate(std::ostream& out, const Explanation& explanation, bool colour) {
  Narrator(out, explanation, colour).tell();
}

}  // namespace twosat::explain
