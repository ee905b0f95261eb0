#include <algorithm>
#include <csignal>

#include "tools/debug/evidence.h"
#include "tools/debug/kit_search.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/profile.h"
#include "tools/debug/warnings.h"

namespace twosat::debug {
namespace {

constexpr double kGenerousSeconds = 2;  // for a formula that needs microseconds

// The sanitizers make a program many times slower.
std::optional<Trace> traceOf(Harness& harness, const Trial& trial, const sandbox::Limits& limits) {
  const int seconds = trial.formula.lines.size() < 1000             ? 1
                      : trial.symptom.kind == Symptom::Kind::kCrash ? 30
                                                                    : 5;
  return trace(harness, trial.formula, limits, seconds);
}

bool needsATrace(const Evidence& evidence) {
  const Trial& trial = evidence.trial;
  if (trial.symptom.kind == Symptom::Kind::kWrongOutput) return evidence.pattern.causes.empty();
  if (trial.symptom.kind == Symptom::Kind::kNoOutput)
    return trial.report.parts.at(trial.symptom.part - 1).missing ||
           evidence.project.interface == kit::Interface::kCourse;
  return trial.symptom.kind != Symptom::Kind::kWaiting;
}

// The sanitizers' build needs more stack than the real one, so its overflow alone proves nothing.
// The real program must get further with a larger stack, or the formula must be small.
void examineCrash(Harness& harness, Evidence& evidence) {
  const Trial& trial = evidence.trial;
  const bool overflowed = evidence.traced(Trace::Kind::kStackOverflow);
  if (trial.signal == SIGSEGV && !evidence.traced(Trace::Kind::kError)) {
    const Trial roomy = harness.runWithLargerStack(trial.formula, 2 * kGenerousSeconds);
    if (overflowed ? roomy.symptom != trial.symptom || trial.isSmall() : !roomy.failed())
      evidence.withLargerStack = roomy;
  }
  if (overflowed && !evidence.withLargerStack)
    evidence.trace = traceOf(harness, trial, sandbox::withLargerStack(evidence.limits));
}

void examineLimit(Harness& harness, Evidence& evidence) {
  const Trial& trial = evidence.trial;
  if (evidence.traced(Trace::Kind::kError)) return;
  if (!trial.isSmall() && trial.symptom.kind == Symptom::Kind::kTime)
    evidence.slowLine = findSlowLine(harness, trial.formula);
  if (trial.isSmall() && evidence.traced(Trace::Kind::kStackOverflow) &&
      evidence.trace->repeatedCall)
    evidence.withLargerStack = harness.runWithLargerStack(trial.formula, 2 * kGenerousSeconds);
}

// Such a mistake can look like any other.
void lookForUndefinedValues(Harness& harness, Evidence& evidence) {
  evidence.unsetValue = findUninitialisedValue(harness, evidence.trial.formula);
  if (evidence.unsetValue || !evidence.trace || evidence.trace->mistake != kMissingReturn)
    evidence.missingReturn = findMissingReturn(harness, evidence.trial.formula);
  evidence.warnings = compilersWarnings(harness);
  evidence.lacksValgrind = !hasValgrind();
}

}  // namespace

std::optional<Evidence> investigate(Harness& harness, const Trial& trial,
                                    std::span<const Trial> all, const SearchProgress& lineSearch) {
  const Symptom::Kind kind = trial.symptom.kind;
  // The search for a failure allowed only a moment.
  if (kind == Symptom::Kind::kTime && !harness.run(trial.formula, kGenerousSeconds).failed())
    return std::nullopt;

  const SearchAlgorithm algorithm = algorithmOf(harness.project().files);
  Evidence evidence{harness.project(),
                    harness.limits(),
                    trial,
                    all,
                    algorithm,
                    findPattern(trial.symptom.part, all, algorithm)};
  if (needsATrace(evidence)) evidence.trace = traceOf(harness, trial, evidence.limits);
  if (kind == Symptom::Kind::kCrash) examineCrash(harness, evidence);
  if (kind > Symptom::Kind::kCrash) examineLimit(harness, evidence);
  if (trial.isSmall() && !evidence.isOtherLanguage()) lookForUndefinedValues(harness, evidence);
  if (lineSearch && std::ranges::none_of(cluesIn(evidence), &Clue::explainsAll) &&
      canSearchWith(trial))
    evidence.search = evidence.isOtherLanguage()
                          ? searchAsTheKitDoes(harness, trial, all, lineSearch)
                          : searchForLine(harness, trial, all, lineSearch);
  return evidence;
}

}  // namespace twosat::debug
