#include "tools/debug/describe.h"

#include <algorithm>
#include <csignal>
#include <map>
#include <sstream>

#include "base/strings.h"
#include "text/sources.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/overflow.h"
#include "tools/debug/patterns.h"
#include "tools/debug/profile.h"
#include "tools/debug/replay.h"
#include "tools/debug/warnings.h"
#include "tools/submission/submission.h"
#include "twosat/write.h"

namespace twosat::debug {
namespace {

using Kind = Symptom::Kind;

constexpr double kGenerousSeconds = 2;  // seconds, for a formula that needs microseconds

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
        return std::make_unique<MemorySource>(std::string_view(text).substr(from, to - from));
      };
      if (to > from && check::checkFiles(formula, "", open).parts.at(part - 1).ok()) return true;
    }
  }
  return false;
}

bool is(const std::optional<Trace>& trace, Trace::Kind kind) {
  return trace && trace->kind == kind;
}

std::string at(const submission::Place& place) {
  return place ? "At " + place.text() + ", " : "At some place outside your own files, ";
}

std::string symptomInWords(const Trial& trial) {
  constexpr std::array kWords = {"",           "",        "no output",    "crash",
                                 "time limit", "waiting", "memory limit", "output limit"};
  return trial.symptom.kind == Kind::kWrongOutput
             ? trial.report.parts.at(trial.symptom.part - 1).mistake
             : kWords.at(static_cast<std::size_t>(trial.symptom.kind));
}

class Describer {
 public:
  Describer(Harness& harness, const Trial& trial)
      : harness_(harness), trial_(trial), finding_(findingThatRepeats(harness, trial)) {}

  std::optional<Finding> run(std::span<const Trial> all, const SearchProgress& lineSearch) && {
    const SearchAlgorithm algorithm = algorithmOf(harness_.project().files);
    const Pattern pattern = findPattern(finding_.part, all, algorithm);
    if (trial_.symptom.kind == Kind::kWrongOutput) {
      wrongOutput(pattern.causes.empty());
    } else if (trial_.symptom.kind == Kind::kNoOutput) {
      noOutput();
    } else if (trial_.symptom.kind == Kind::kCrash) {
      crash();
    } else if (!limitReached()) {
      return std::nullopt;
    }
    // A program in another language has no trace, but its runtime has often said what went wrong.
    if (isOtherLanguage_ && trial_.exitCode != 0) {
      if (submission::recursedTooDeeply(trial_.err)) {
        adopt(explainRuntimesOverflow(trial_));
      } else {
        say("It stops with exit code " + std::to_string(trial_.exitCode) + '.');
      }
      if (!trial_.err.empty()) say(submission::lastWords(trial_.err));
    }
    const bool getsChecks = trial_.isSmall() && !isOtherLanguage_;
    if (getsChecks) lookForUndefinedValues();
    std::optional<LineSearch> search;
    if (lineSearch && !isExplained_ && !isOtherLanguage_ && canSearchWith(trial_))
      search = searchForLine(harness_, trial_, all, lineSearch);
    const std::vector<submission::Place> lines = search.value_or(LineSearch()).lines;
    if (getsChecks) showWarnings(lines);
    if (finding_.mistake.empty()) describeFiles(pattern, algorithm, all, lines.empty());
    if (search) showLines(*search);
    return std::move(finding_);
  }

 private:
  void say(const std::string& sentence) {
    finding_.message += (finding_.message.empty() || sentence.empty() ? "" : "\n") + sentence;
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

  // A later clue names the mistake in place of an earlier one.
  void adopt(const Clue& clue) {
    say(clue.sentence);
    if (!clue.mistake.empty()) finding_.mistake = clue.mistake;
    finding_.file = clue.place.file;
    finding_.line = clue.place.line;
    isExplained_ |= clue.explainsAll;
  }

  // The sanitizers make a program many times slower.
  std::optional<Trace> traced(const sandbox::Limits& limits) const {
    const int seconds = trial_.formula.lines.size() < 1000    ? 1
                        : trial_.symptom.kind == Kind::kCrash ? 30
                                                              : 5;
    return trace(harness_, trial_.formula, limits, seconds);
  }
  std::optional<Trace> traced() const { return traced(harness_.limits()); }

  bool sayError(const std::optional<Trace>& found) {
    if (!is(found, Trace::Kind::kError)) return false;
    adopt({found->mistake,
           at(found->place) + (found->caller ? "called from " + found->caller.text() + ", " : "") +
               found->cause + '.' + (found->remark.empty() ? "" : ' ' + found->remark),
           found->place, found->mistake == kMissingReturn});
    return true;
  }

  // Such a mistake can look like any other, so its name replaces any that the failure has so far.
  void lookForUndefinedValues() {
    if (const std::optional<Clue> unset = findUninitialisedValue(harness_, trial_.formula))
      adopt(*unset);
    if (finding_.mistake != kMissingReturn) {
      if (const std::optional<Clue> missing = findMissingReturn(harness_, trial_.formula))
        adopt(*missing);
    }
  }

  // A warning names the mistake only if the search has found its line.
  void showWarnings(const std::vector<submission::Place>& linesFound) {
    std::vector<Clue> warnings = compilersWarnings(harness_);
    std::erase_if(warnings, [&](const Clue& one) { return one.mistake == finding_.mistake; });
    for (const Clue& warning : warnings) {
      if (std::ranges::count(linesFound, warning.place.text(), &submission::Place::text) > 0)
        return adopt(warning);
    }
    if (warnings.empty() || !linesFound.empty()) return;
    say("The compiler warns of the following, which may explain this:");
    for (const Clue& warning : warnings) say(warning.sentence);
  }

  void showLines(const LineSearch& search) {
    say(sentencesOn(search, harness_.project().files));
    for (const submission::Place& line : search.lines) finding_.linesFound.push_back(line.text());
    if (search.lines.empty()) return;
    finding_.file = search.lines[0].file;
    finding_.line = search.lines[0].line;
  }

  // No run has shown the cause, so this says what the files show.
  void describeFiles(Pattern pattern, SearchAlgorithm algorithm, std::span<const Trial> all,
                     bool needsGuesses) {
    finding_.mistake = pattern.name;
    for (const PossibleCause& cause : pattern.causes) finding_.possibleCauses.push_back(cause.name);
    if (pattern.causes.empty()) recordBehaviour(all);
    if (!needsGuesses) pattern.causes.clear();
    say(sentencesOn(pattern, finding_.part, algorithm));
    if (trial_.isSmall() && !isOtherLanguage_ && !hasValgrind()) say(kWithoutValgrind);
  }

  void recordBehaviour(std::span<const Trial> all) {
    std::map<std::string, int> counts = {{symptomInWords(trial_), 1}};
    std::size_t failures = 0;
    for (const Trial& trial : all) {
      if (!trial.failed() || trial.symptom.part != finding_.part) continue;
      ++counts[symptomInWords(trial)];
      ++failures;
    }
    finding_.failuresPerMille = all.empty() ? 0 : static_cast<int>(1000 * failures / all.size());
    finding_.symptom =
        std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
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
    if (verdict.missing || harness_.project().interface == kit::Interface::kCourse) {
      const std::optional<Trace> found = traced();
      if (sayError(found)) return;
      if (is(found, Trace::Kind::kExit))
        return adopt(
            {found->mistake,
             at(found->place) +
                 "exit ends the program before the file is saved. Use return instead, also "
                 "after writing -1.",
             found->place, true});
    }
    showFiles();
    if (trial_.isSmall()) wrongChannel(readText(finding_.formula).formula);
  }

  void wrongChannel(const Formula& formula) {
    const std::string rightPlace = isOtherLanguage_ ? "the part's file in the working directory"
                                   : harness_.project().interface == kit::Interface::kCourse
                                       ? "the file whose name the stage is given"
                                       : "the stream that the stage is given";
    for (const auto& [name, text] : trial_.otherFiles) {
      if (!holdsRightFile(text, formula, finding_.part)) continue;
      return adopt({"the stage opens its own file",
                    "A right answer is in " + quote(name) +
                        ", which your program made. Write it to " + rightPlace + '.',
                    {},
                    true});
    }
    // A lone 1 or -1 among other printing could be anything.
    const bool telling = finding_.part < 3 || trial_.out.size() <= 2 * finding_.right.size() ||
                         trial_.formula.variables > 1;
    if (telling && holdsRightFile(trial_.out, formula, finding_.part)) {
      adopt({isOtherLanguage_ ? "the answer is printed" : "the stage writes to cout",
             std::string("A right answer went to the terminal") +
                 (isOtherLanguage_ ? "" : ", as cout and printf do") + ". Write it to " +
                 rightPlace + '.',
             {},
             true});
    } else if (!trial_.out.empty() || !trial_.otherFiles.empty()) {
      say("Your program does write to the terminal or to another file, but only " + rightPlace +
          " is graded.");
    }
  }

  Trial withMoreStack() const {
    return harness_.runWithLargerStack(trial_.formula, 2 * kGenerousSeconds);
  }

  // The sanitizers' build needs more stack than the real one, so its overflow alone proves nothing.
  // The real program must get further with a larger stack, or the formula must be small.
  void crash() {
    std::optional<Trace> found = traced();
    const bool overflowed = is(found, Trace::Kind::kStackOverflow);
    if (trial_.signal == SIGSEGV && !is(found, Trace::Kind::kError)) {
      const Trial roomy = withMoreStack();
      const bool getsFurther = roomy.symptom != trial_.symptom;
      if (overflowed ? getsFurther || trial_.isSmall() : !roomy.failed()) {
        say("The stack of " + std::to_string(harness_.limits().stackBytes >> 20) +
            " MiB overflows " + where() + '.');
        return adopt(explainOverflow(overflowed ? *found : Trace{}, trial_, roomy));
      }
    }
    if (overflowed) found = traced(sandbox::withLargerStack(harness_.limits()));
    say("Your program crashes " + where() + '.');
    if (!sayError(found)) say("It ends with " + submission::explainSignal(trial_.signal));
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
    if (kind == Kind::kTime && !harness_.run(trial_.formula, kGenerousSeconds).failed())
      return false;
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
      if (kind == Kind::kTime) adopt(findSlowLine(harness_, trial_.formula).value_or(Clue()));
    } else if (is(found, Trace::Kind::kStackOverflow) && found->repeatedCall) {
      adopt(explainOverflow(*found, trial_, withMoreStack()));
    } else if (kind != Kind::kMemory || is(found, Trace::Kind::kTimeUp)) {
      const submission::Place place = found ? found->place : submission::Place{};
      // Trying every assignment ends at once on a few variables, but not on thirty.
      const bool isTiny = trial_.formula.variables <= 8;
      adopt({isTiny ? "endless loop" : "",
             std::string(
                 isTiny ? "So small a formula needs only a few steps, so look for an endless loop."
                        : "Look for an endless loop, or for a search that tries all assignments or "
                          "all paths.") +
                 (place ? " When it was stopped, it was at " + place.text() + '.' : ""),
             place});
    }
    return true;
  }

  Harness& harness_;
  const Trial& trial_;
  Finding finding_;
  bool isExplained_ = false;
  bool isOtherLanguage_ = harness_.project().commands.has_value();
};

}  // namespace

std::optional<Finding> describe(Harness& harness, const Trial& trial, std::span<const Trial> all,
                                const SearchProgress& lineSearch) {
  return Describer(harness, trial).run(all, lineSearch);
}

}  // namespace twosat::debug
