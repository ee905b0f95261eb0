#include <algorithm>
#include <optional>
#include <sstream>

#include "base/strings.h"
#include "support/course/pattern.h"
#include "text/sources.h"
#include "tools/debug/evidence.h"
#include "tools/debug/overflow.h"
#include "twosat/write.h"

namespace twosat::debug {
namespace {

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

std::string at(const submission::Place& place) {
  return place ? "At " + place.text() + ", " : "At some place outside your own files, ";
}

Clue remark(const std::string& sentence) { return {"", sentence}; }

Clue whereTheAnswerWent(const Evidence& evidence) {
  const Trial& trial = evidence.trial;
  if (evidence.traced(Trace::Kind::kExit)) {
    return conclusive(
        {evidence.trace->mistake,
         at(evidence.trace->place) +
             "exit ends the program before the file is saved. Use return instead, also "
             "after writing -1.",
         evidence.trace->place});
  }
  if (!trial.isSmall()) return {};
  const int part = trial.symptom.part;
  const Formula formula = readText(trial.formula.text()).formula;
  const bool isOtherLanguage = evidence.isOtherLanguage();
  const std::string rightPlace = isOtherLanguage ? "the part's file in the working directory"
                                 : evidence.project.interface == kit::Interface::kCourse
                                     ? "the file whose name the stage is given"
                                     : "the stream that the stage is given";
  for (const auto& [name, text] : trial.otherFiles) {
    if (!holdsRightFile(text, formula, part)) continue;
    return conclusive({"the stage opens its own file",
                       "A right answer is in " + quote(name) +
                           ", which your program made. Write it to " + rightPlace + '.'});
  }
  // A lone 1 or -1 among other printing could be anything.
  const bool telling = part < 3 || trial.out.size() <= 2 * rightFile(formula, part).size() ||
                       trial.formula.variables > 1;
  if (telling && holdsRightFile(trial.out, formula, part)) {
    return conclusive({isOtherLanguage ? "the answer is printed" : "the stage writes to cout",
                       std::string("A right answer went to the terminal") +
                           (isOtherLanguage ? "" : ", as cout and printf do") + ". Write it to " +
                           rightPlace + '.'});
  }
  if (trial.out.empty() && trial.otherFiles.empty()) return {};
  return remark("Your program does write to the terminal or to another file, but only " +
                rightPlace + " is graded.");
}

Clue whyALimitWasReached(const Evidence& evidence) {
  const bool ofMemory = evidence.trial.symptom.kind == Symptom::Kind::kMemory;
  if (!evidence.trial.isSmall()) {
    return ofMemory ? remark(
                          "Linear work needs far less. Is there a table with a cell for each pair "
                          "of literals, or a copy for each literal?")
                    : evidence.slowLine.value_or(Clue());
  }
  if (ofMemory && !evidence.traced(Trace::Kind::kTimeUp)) return {};
  const submission::Place place = evidence.trace.value_or(Trace()).place;
  // Trying every assignment ends at once on a few variables, but not on thirty.
  const bool isTiny = evidence.trial.formula.variables <= 8;
  return {
      isTiny ? "endless loop" : "",
      std::string(isTiny ? "So small a formula needs only a few steps, so look for an endless loop."
                         : "Look for an endless loop, or for a search that tries all assignments "
                           "or all paths.") +
          (place ? " When it was stopped, it was at " + place.text() + '.' : ""),
      place};
}

// Python lists the innermost call last, and then names the exception. Java does the opposite.
std::optional<Clue> uncaughtExceptionIn(const Evidence& evidence) {
  static const support::Pattern python(R"(((?:\w+\.)*(\w+))(?::.*)?)");
  static const support::Pattern java(R"(Exception in thread "main" ((?:\w+\.)*(\w+)).*)");
  const Trial& trial = evidence.trial;
  // An exception in a later stage does not explain this one's file.
  const int part = trial.symptom.part;
  if (part == 0 || (part < 3 && !trial.report.parts.at(part).missing) ||
      trial.symptom.kind > Symptom::Kind::kNoOutput)
    return std::nullopt;
  const bool isPython = mentions(trial.err, "Traceback (most recent call last):");
  std::string name;
  submission::Place place;
  bool followsAFrame = false;
  for (const std::string& line : splitAt(trial.err, "\n")) {
    const auto parts = (isPython ? python : java).match(line);
    if (!parts.empty() && (!isPython || followsAFrame)) name = parts[2];
    followsAFrame = line.starts_with(' ');
    const submission::Place frame = placeInRuntimesFrame(line);
    for (const auto& [path, source] : evidence.project.ownCode) {
      if (frame && ('/' + path).ends_with('/' + frame.file) && (isPython || !place))
        place = {path, frame.line};
    }
  }
  if (name.empty()) return std::nullopt;
  return Clue{"uncaught " + name, at(place) + "it stops with the exception " + name + '.', place};
}

Clue firstClueIn(const Evidence& evidence) {
  if (evidence.traced(Trace::Kind::kError)) return errorIn(*evidence.trace);
  if (evidence.withLargerStack) {
    return explainOverflow(evidence.traced(Trace::Kind::kStackOverflow) ? *evidence.trace : Trace(),
                           evidence.trial, *evidence.withLargerStack);
  }
  switch (evidence.trial.symptom.kind) {
    case Symptom::Kind::kNoOutput:
      return whereTheAnswerWent(evidence);
    case Symptom::Kind::kCrash:
      return remark("It ends with " + submission::explainSignal(evidence.trial.signal));
    case Symptom::Kind::kTime:
    case Symptom::Kind::kMemory:
    case Symptom::Kind::kOutput:
      return whyALimitWasReached(evidence);
    default:
      return {};
  }
}

}  // namespace

Clue errorIn(const Trace& found) {
  return {found.mistake,
          at(found.place) + (found.caller ? "called from " + found.caller.text() + ", " : "") +
              found.cause + '.' + (found.remark.empty() ? "" : ' ' + found.remark),
          found.place, found.mistake == kMissingReturn};
}

std::string rightFile(const Formula& formula, int part) {
  std::ostringstream text;
  const ImplicationGraph graph(formula);
  if (part == 1) writeGraph(text, graph);
  if (part == 2) writeComponents(text, tarjan(graph));
  if (part == 3) writeAssignment(text, assignFrom(tarjan(graph)));
  return text.str();
}

std::vector<Clue> cluesIn(const Evidence& evidence) {
  const Trial& trial = evidence.trial;
  std::vector<Clue> clues = {firstClueIn(evidence)};
  // A program in another language has no trace, but its runtime has often said what went wrong.
  if (evidence.isOtherLanguage() && trial.exitCode != 0) {
    clues.push_back(submission::recursedTooDeeply(trial.err)
                        ? explainRuntimesOverflow(trial)
                        : uncaughtExceptionIn(evidence).value_or(remark(
                              "It stops with exit code " + std::to_string(trial.exitCode) + '.')));
    clues.push_back(remark(submission::lastWords(trial.err)));
  }
  if (evidence.unsetValue) clues.push_back(*evidence.unsetValue);
  if (evidence.missingReturn) clues.push_back(*evidence.missingReturn);
  return clues;
}

}  // namespace twosat::debug
