#include "tools/debug/describe.h"

#include <algorithm>
#include <array>
#include <map>

#include "base/strings.h"
#include "tools/debug/evidence.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/replay.h"

namespace twosat::debug {
namespace {

using Kind = Symptom::Kind;

std::string symptomInWords(const Trial& trial) {
  constexpr std::array kWords = {"",           "",        "no output",    "crash",
                                 "time limit", "waiting", "memory limit", "output limit"};
  return trial.symptom.kind == Kind::kWrongOutput
             ? trial.report.parts.at(trial.symptom.part - 1).mistake
             : kWords.at(static_cast<std::size_t>(trial.symptom.kind));
}

// "Your program crashes in stage 2, on the formula below."
std::string whatHappened(const Evidence& evidence) {
  const Trial& trial = evidence.trial;
  const int part = trial.symptom.part;
  const std::string onFormula =
      trial.isSmall() ? "on the formula below"
                      : "on a formula with " + counted(trial.formula.variables, "variable") +
                            " and " + counted(trial.formula.lines.size(), "clause");
  // A program in another language may do all its work before it writes any file.
  const std::string where = (evidence.isOtherLanguage() ? ""
                             : part == 0                ? "after the last stage, "
                             : part == 1                ? "while reading or in stage 1, "
                                         : "in stage " + std::to_string(part) + ", ") +
                            onFormula;
  const auto mib = [](std::size_t bytes) { return std::to_string(bytes >> 20) + " MiB "; };
  switch (trial.symptom.kind) {
    case Kind::kWrongOutput:
      return "Part " + std::to_string(part) + " is the first to be wrong, " + onFormula + ":\n" +
             trial.report.parts.at(part - 1).faults.at(0) + '.';
    case Kind::kNoOutput:
      return (trial.report.parts.at(part - 1).missing ? "The file is not written "
                                                      : "The file is left empty ") +
             where + '.';
    case Kind::kCrash:
      return (evidence.withLargerStack
                  ? "The stack of " + mib(evidence.limits.stackBytes) + "overflows "
                  : "Your program crashes ") +
             where + '.';
    case Kind::kWaiting:
      // The processor time of a program that a script starts is not seen.
      return "Your program does not end " + where +
             (evidence.isOtherLanguage()
                  ? "."
                  : ", though it hardly uses the processor. Does it sleep, or wait for something?");
    case Kind::kMemory:
      return "Your program asks for more than " + mib(evidence.limits.memoryBytes) + "of memory " +
             where + '.';
    case Kind::kOutput:
      return "Your program writes more than " + mib(evidence.limits.outputBytes) + where + '.';
    default:
      return "Your program is still running after seconds of processor time " + where + '.';
  }
}

void say(Finding& finding, const std::string& sentence) {
  finding.message += (finding.message.empty() || sentence.empty() ? "" : "\n") + sentence;
}

void adopt(Finding& finding, const Clue& clue) {
  say(finding, clue.sentence);
  if (!clue.mistake.empty()) finding.mistake = clue.mistake;
  if (clue.mistake.empty() && !clue.place) return;
  finding.file = clue.place.file;
  finding.line = clue.place.line;
}

void showFiles(Finding& finding, const Evidence& evidence) {
  const Kind kind = evidence.trial.symptom.kind;
  const bool wasStopped =
      evidence.traced(Trace::Kind::kError) || evidence.traced(Trace::Kind::kExit);
  if (!evidence.trial.isSmall() ||
      !(kind == Kind::kWrongOutput || (kind == Kind::kNoOutput && !wasStopped)))
    return;
  finding.written = evidence.trial.files.at(finding.part - 1);
  finding.right = rightFile(readText(finding.formula).formula, finding.part);
  // A trial keeps only the start of a long file, and that must not be judged as the file.
  constexpr std::size_t kLongestPart = 10'000;
  const Trial& trial = evidence.trial;
  if (std::ranges::max(trial.files, {}, &std::string::size).size() > kLongestPart) return;
  for (const check::PartVerdict& verdict : trial.report.parts) {
    if (!verdict.missing)
      finding.parts["part" + std::to_string(verdict.part)] = trial.files.at(verdict.part - 1);
  }
}

// A warning names the mistake only if the search has found its line.
void showWarnings(Finding& finding, std::vector<Clue> warnings,
                  const std::vector<submission::Place>& linesFound) {
  std::erase_if(warnings, [&](const Clue& one) { return one.mistake == finding.mistake; });
  for (const Clue& warning : warnings) {
    if (std::ranges::count(linesFound, warning.place.text(), &submission::Place::text) > 0)
      return adopt(finding, warning);
  }
  if (warnings.empty() || !linesFound.empty()) return;
  say(finding, "The compiler warns of the following, which may explain this:");
  for (const Clue& warning : warnings) say(finding, warning.sentence);
}

void recordBehaviour(Finding& finding, const Evidence& evidence) {
  std::map<std::string, int> counts = {{symptomInWords(evidence.trial), 1}};
  std::size_t failures = 0;
  for (const Trial& trial : evidence.all) {
    if (!trial.failed() || trial.symptom.part != finding.part) continue;
    ++counts[symptomInWords(trial)];
    ++failures;
  }
  finding.failuresPerMille =
      evidence.all.empty() ? 0 : static_cast<int>(1000 * failures / evidence.all.size());
  finding.symptom =
      std::ranges::max_element(counts, {}, [](const auto& count) { return count.second; })->first;
}

// No run has shown the cause, so this says what the files show.
void showPattern(Finding& finding, const Evidence& evidence, bool needsGuesses) {
  Pattern pattern = evidence.pattern;
  finding.mistake = pattern.name;
  for (const PossibleCause& cause : pattern.causes) finding.possibleCauses.push_back(cause.name);
  if (pattern.causes.empty()) recordBehaviour(finding, evidence);
  if (!needsGuesses) pattern.causes.clear();
  say(finding, sentencesOn(pattern, finding.part, evidence.algorithm));
  if (evidence.lacksValgrind) say(finding, kWithoutValgrind);
}

void showLines(Finding& finding, const LineSearch& search, const support::Files& sources) {
  say(finding, sentencesOn(search, sources));
  for (const submission::Place& line : search.lines) finding.linesFound.push_back(line.text());
  if (!search.lines.empty()) adopt(finding, {"", "", search.lines[0]});
}

}  // namespace

std::optional<Finding> describe(Harness& harness, const Trial& trial, std::span<const Trial> all,
                                const SearchProgress& lineSearch) {
  const std::optional<Evidence> evidence = investigate(harness, trial, all, lineSearch);
  if (!evidence) return std::nullopt;
  Finding finding = findingThatRepeats(harness, trial);
  say(finding, whatHappened(*evidence));
  showFiles(finding, *evidence);
  for (const Clue& clue : cluesIn(*evidence)) adopt(finding, clue);
  const std::vector<submission::Place> lines = evidence->search.value_or(LineSearch()).lines;
  showWarnings(finding, evidence->warnings, lines);
  if (finding.mistake.empty()) showPattern(finding, *evidence, lines.empty());
  if (evidence->search) showLines(finding, *evidence->search, evidence->project.files);
  return finding;
}

}  // namespace twosat::debug
