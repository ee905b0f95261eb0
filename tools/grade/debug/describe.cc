#include "tools/grade/debug/describe.h"

#include <algorithm>
#include <csignal>
#include <sstream>

#include "base/text.h"
#include "io/sources.h"
#include "tools/grade/causes.h"
#include "tools/grade/debug/mistakes.h"
#include "tools/grade/debug/trace.h"
#include "twosat/write.h"

namespace twosat::grade {
namespace {

using Kind = Symptom::Kind;

constexpr double kPatience = 2;  // seconds, for a formula that needs microseconds

std::string rightFile(const Formula& formula, int part) {
  std::ostringstream text;
  const ImplicationGraph graph(formula);
  if (part == 1) writeGraph(text, graph);
  if (part == 2) writeComponents(text, tarjan(graph));
  if (part == 3) writeAssignment(text, assignFrom(tarjan(graph)));
  return text.str();
}

// Whether some run of the text's lines would be a right file for the part.
bool holdsRightFile(const std::string& text, const Formula& formula, int part) {
  std::vector<std::size_t> starts = {0};
  while (starts.back() < text.size() && starts.size() < 60)
    starts.push_back(std::min(text.find('\n', starts.back()), text.size() - 1) + 1);
  for (const std::size_t from : starts) {
    for (const std::size_t to : starts) {
      const auto open = [&](const std::string&) {
        return std::make_unique<io::MemorySource>(std::string_view(text).substr(from, to - from));
      };
      if (to > from && check::checkFiles(formula, "", open).parts.at(part - 1).ok()) return true;
    }
  }
  return false;
}

class Describer {
 public:
  Describer(Harness& harness, const Trial& trial)
      : harness_(harness), trial_(trial), finding_{trial.symptom.part} {
    constexpr std::size_t kLongestFormula = 10'000;
    if (trial.formula.lines.size() <= kLongestFormula) finding_.formula = trial.formula.text();
  }

  std::optional<Finding> run(std::span<const Trial> all) && {
    const std::optional<Explanation> named = nameMistake(finding_.part, all);
    if (trial_.symptom.kind == Kind::kWrongOutput) {
      wrongOutput(!named);
    } else if (trial_.symptom.kind == Kind::kNoOutput) {
      noOutput();
    } else if (trial_.symptom.kind == Kind::kCrash) {
      crash();
    } else if (!limitReached()) {
      return std::nullopt;
    }
    // A program in another language has no trace, but its runtime has often said what went wrong.
    if (isOtherLanguage_ && trial_.exitCode != 0)
      say("It stops with exit code " + std::to_string(trial_.exitCode) + '.' +
          lastWords(trial_.err));
    if (named) {
      finding_.mistake = named->name;
      say(named->advice);
    }
    return std::move(finding_);
  }

 private:
  void say(const std::string& sentence) {
    finding_.message += (finding_.message.empty() ? "" : "\n") + sentence;
  }

  // "in stage 2, on the formula below"
  std::string where() const {
    // Such a program may do all its work before it writes any file.
    if (isOtherLanguage_) return onFormula();
    const int part = finding_.part;
    const std::string stage = part == 0   ? "after the last stage"
                              : part == 1 ? "while reading or in stage 1"
                                          : "in stage " + std::to_string(part);
    return stage + ", " + onFormula();
  }

  std::string onFormula() const {
    const TestInput& formula = trial_.formula;
    if (trial_.isSmall()) return "on the formula below";
    return "on a formula with " + counted(formula.variables, "variable") + " and " +
           counted(formula.lines.size(), "clause");
  }

  // Takes over the trace's place and name, and returns "SatSolver.cc:31".
  std::string adopt(const Trace& found) {
    finding_.mistake = found.mistake;
    finding_.file = found.file;
    finding_.line = found.line;
    return found.file.empty() ? "some place outside your own files"
                              : found.file + ':' + std::to_string(found.line);
  }

  std::optional<Trace> traced() const { return trace(harness_, trial_.formula, harness_.limits()); }

  bool sayError(const std::optional<Trace>& found) {
    if (!found || (found->kind != Trace::Kind::kError && found->kind != Trace::Kind::kException))
      return false;
    say("At " + adopt(*found) + (found->caller.empty() ? "" : ", called from " + found->caller) +
        ", " + found->cause + '.');
    return true;
  }

  void showFiles() {
    if (!trial_.isSmall()) return;
    finding_.written = trial_.files.at(finding_.part - 1);
    finding_.right = rightFile(readText(finding_.formula).formula, finding_.part);
  }

  void wrongOutput(bool lookForErrors) {
    say("Part " + std::to_string(finding_.part) + " is the first to be wrong, " + onFormula() +
        ':');
    say(trial_.report.parts.at(finding_.part - 1).faults.at(0) + '.');
    showFiles();
    if (lookForErrors) sayError(traced());
  }

  void noOutput() {
    const check::PartVerdict& verdict = trial_.report.parts.at(finding_.part - 1);
    say(std::string("The file is ") + (verdict.missing ? "not written " : "left empty ") + where() +
        '.');
    if (verdict.missing || harness_.project().interface == Interface::kCourse) {
      const std::optional<Trace> found = traced();
      if (sayError(found)) return;
      if (found && found->kind == Trace::Kind::kExit)
        return say("At " + adopt(*found) +
                   ", exit ends the program before the file is saved. Use return instead, also "
                   "after writing -1.");
    }
    showFiles();
    if (trial_.isSmall()) wrongChannel(readText(finding_.formula).formula);
  }

  void wrongChannel(const Formula& formula) {
    const std::string rightPlace = isOtherLanguage_ ? "the part's file in the working directory"
                                   : harness_.project().interface == Interface::kCourse
                                       ? "the file whose name the stage is given"
                                       : "the stream that the stage is given";
    for (const auto& [name, text] : trial_.otherFiles) {
      if (!holdsRightFile(text, formula, finding_.part)) continue;
      finding_.mistake = "the stage opens its own file";
      return say("A right answer is in " + quote(name) + ", which your program made. Write it to " +
                 rightPlace + '.');
    }
    // A lone 1 or -1 among other printing could be anything.
    const bool telling = finding_.part < 3 || trial_.out.size() <= 2 * finding_.right.size() ||
                         trial_.formula.variables > 1;
    if (telling && holdsRightFile(trial_.out, formula, finding_.part)) {
      finding_.mistake = isOtherLanguage_ ? "the answer is printed" : "the stage writes to cout";
      say(std::string("A right answer went to the terminal") +
          (isOtherLanguage_ ? "" : ", as cout and printf do") + ". Write it to " + rightPlace +
          '.');
    } else if (!trial_.out.empty() || !trial_.otherFiles.empty()) {
      say("Your program does write to the terminal or to another file, but only " + rightPlace +
          " is graded.");
    }
  }

  // The sanitizers' build needs more stack than the real one, so its overflow alone proves nothing.
  void crash() {
    std::optional<Trace> found = traced();
    const auto overflowed = [&] {
      return found &&
             (found->kind == Trace::Kind::kRecursion || found->kind == Trace::Kind::kStackOverflow);
    };
    if (overflowed()) {
      const bool cured =
          harness_.runWithLargerStack(trial_.formula, 2 * kPatience).symptom != trial_.symptom;
      if (trial_.signal == SIGSEGV && (cured || trial_.isSmall()))
        return stackOverflow(*found, cured);
      found = trace(harness_, trial_.formula, withLargerStack(harness_.limits()));
    }
    say("Your program crashes " + where() + '.');
    if (!sayError(found)) say("It ends with " + explainSignal(trial_.signal));
  }

  void stackOverflow(const Trace& found, bool cured) {
    say("The stack of " + std::to_string(harness_.limits().stackBytes >> 20) + " MiB overflows " +
        where() + '.');
    const std::string place = adopt(found);
    if (found.kind != Trace::Kind::kRecursion) {
      finding_.mistake = "a local variable too large for the stack";
      say("It does so at " + place +
          ", only a few calls deep. Keep large arrays in a std::vector, not in a local variable or "
          "as members of SatSolver.");
    } else if (cured) {
      finding_.mistake = "deep recursion";
      say("The call at " + place +
          " goes one level deeper for each step. With a larger stack it gets through, so keep the "
          "search's path in a std::vector of your own.");
    } else {
      finding_.mistake = "endless recursion";
      say("The call at " + place +
          " repeats without end: a far larger stack overflows too. Is a literal marked as visited "
          "before its successors are?");
    }
  }

  bool limitReached() {
    const Kind kind = trial_.symptom.kind;
    if (kind == Kind::kWaiting && isOtherLanguage_) {
      // The processor time of a program that a script starts is not seen.
      say("Your program does not end " + where() + '.');
      return true;
    }
    if (kind == Kind::kWaiting) {
      say("Your program does not end " + where() +
          ", though it hardly uses the processor. Does it sleep, or wait for something?");
      return true;
    }
    // The search allowed only a moment.
    if (kind == Kind::kTime && !harness_.run(trial_.formula, kPatience).failed()) return false;
    say((kind == Kind::kMemory
             ? "Your program asks for more than " +
                   std::to_string(harness_.limits().memoryBytes >> 20) + " MiB of memory "
         : kind == Kind::kOutput
             ? "Your program writes more than " +
                   std::to_string(harness_.limits().outputBytes >> 20) + " MiB "
             : "Your program is still running after seconds of processor time ") +
        where() + '.');
    const std::optional<Trace> found = traced();
    if (sayError(found)) return true;
    if (!trial_.isSmall()) {
      if (kind == Kind::kMemory)
        say("Linear work needs far less. Is there a table with a cell for each pair of literals, "
            "or a copy for each literal?");
    } else if (found && found->kind == Trace::Kind::kRecursion) {
      stackOverflow(*found, false);
    } else if (kind != Kind::kMemory || (found && found->kind == Trace::Kind::kTimeUp)) {
      say("On so small a formula that is an endless loop, not slow work." +
          (found && !found->file.empty() ? " When it was stopped, it was at " + adopt(*found) + '.'
                                         : ""));
      finding_.mistake = "endless loop";
    }
    return true;
  }

  Harness& harness_;
  const Trial& trial_;
  Finding finding_;
  bool isOtherLanguage_ = harness_.project().commands.has_value();
};

}  // namespace

std::optional<Finding> describe(Harness& harness, const Trial& trial, std::span<const Trial> all) {
  return Describer(harness, trial).run(all);
}

}  // namespace twosat::grade
