#include "tools/debug/growth.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <iomanip>
#include <map>
#include <sstream>
#include <utility>

#include "tools/debug/profile.h"
#include "tools/debug/replay.h"
#include "tools/kit/kit.h"

namespace twosat::debug {
namespace {

using Kind = Symptom::Kind;

constexpr double kLimit = 4;  // seconds for one run
// The kit's timing.py has the same four thresholds.
// Caches alone can take linear work to about 1.35.
constexpr double kSuspectExponent = 1.65;
// On the largest formulas. A runtime's own time hides the caches, and a part of any real growth.
constexpr double kSuspectExponentOfARuntime = 1.35;
// Shares of the time limit. The model solutions need about a tenth.
constexpr double kWorthALook = 0.15;
constexpr double kNearTheLimit = 0.5;

struct GrowthMeasurement {
  int variables;
  std::array<double, 3> seconds;
  bool cutOff;
};

// A program in another language may do all its work before it writes any file, so its stages are
// timed as one.
GrowthMeasurement measurementOf(const Trial& trial, const Harness& harness) {
  return {trial.formula.variables,
          harness.project().commands ? std::array{trial.seconds, 0.0, 0.0} : trial.stageSeconds,
          trial.symptom.kind == Kind::kTime};
}

// The e in time = size^e. Files are dated in steps of a few milliseconds, so a shorter
// time is rounded up, which can only understate the growth.
double exponent(const GrowthMeasurement& from, const GrowthMeasurement& to, std::size_t stage) {
  constexpr double kShortest = 0.012;
  return std::log(to.seconds.at(stage) / std::max(from.seconds.at(stage), kShortest)) /
         std::log(1.0 * to.variables / from.variables);
}

std::size_t slowestStage(const GrowthMeasurement& measured) {
  return std::ranges::max_element(measured.seconds) - measured.seconds.begin();
}

// Judged only if the time is long enough to matter.
std::optional<std::size_t> suspectStage(const GrowthMeasurement& from,
                                        const GrowthMeasurement& to) {
  const std::size_t stage = slowestStage(to);
  if (to.seconds.at(stage) < 0.4 || exponent(from, to, stage) < kSuspectExponent)
    return std::nullopt;
  return stage;
}

Finding slowFinding(Harness& harness, const Trial& trial, int part, const std::string& mistake,
                    const std::string& message) {
  Finding finding = findingThatRepeats(harness, trial);
  finding.part = part;
  finding.mistake = mistake;
  finding.message = message;
  if (const std::optional<Clue> slow = findSlowLine(harness, trial.formula)) {
    finding.message += '\n' + slow->sentence;
    finding.file = slow->place.file;
    finding.line = slow->place.line;
  }
  return finding;
}

Finding findingOf(Harness& harness, const Trial& trial, const kit::LargeCase& series,
                  const GrowthMeasurement& from, const GrowthMeasurement& to, std::size_t stage) {
  const bool asOneStage = harness.project().commands.has_value();
  const double e = exponent(from, to, stage);
  const bool quadratic = !to.cutOff && e >= 1.5 && e < 2.5;
  std::ostringstream text;
  text << std::fixed << std::setprecision(2)
       << (asOneStage   ? "Your program"
           : stage == 0 ? "Reading the input, or stage 1,"
                        : "Stage " + std::to_string(stage + 1))
       << " is too slow. On formulas " << series.description << ", like the kit's " << series.name
       << ", it takes " << from.seconds.at(stage) << " s for " << from.variables
       << " variables and " << (to.cutOff ? "more than " : "") << to.seconds.at(stage) << " s for "
       << to.variables << ".\nThat is like " << (to.cutOff ? "at least " : "") << "n^"
       << std::setprecision(1) << e
       << ", where linear work gives n^1. Look for a search, a copy or an insertion that goes "
          "through a whole list, inside a loop.";
  return slowFinding(harness, trial, asOneStage ? 0 : static_cast<int>(stage) + 1,
                     quadratic ? "quadratic time" : "time that is not linear", text.str());
}

bool reachedALimit(Harness& harness, const Trial& trial) {
  if (trial.symptom.kind == Kind::kCrash)
    return harness.runWithLargerStack(trial.formula, kLimit).symptom != trial.symptom;
  return trial.symptom.kind > Kind::kCrash || submission::recursedTooDeeply(trial.err);
}

// Looks for the size at which the failure begins, to within a tenth, by bisection.
Growth smallestFailureOf(Harness& harness, const kit::LargeCase& series, Trial failure,
                         int passes) {
  if (reachedALimit(harness, failure)) return {{}, std::move(failure)};
  while (failure.formula.variables > passes + passes / 10 + 1) {
    const int size = (passes + failure.formula.variables) / 2;
    Trial trial = harness.run(TestInput::of(series.make(size)), kLimit);
    if (trial.symptom == failure.symptom) {
      failure = std::move(trial);
    } else {
      passes = size;
    }
  }
  return {{}, std::move(failure), true};
}

// A runtime's start hides how the time grows on small formulas. So if quadratic growth from
// there would matter, this runs the case itself.
Growth atFullSize(Harness& harness, const kit::LargeCase& series, double secondsIfQuadratic) {
  const double limit = harness.limits().seconds;
  const double worthALook = std::max(kWorthALook * limit, 1.0);  // A shorter time is mostly noise.
  if (secondsIfQuadratic < worthALook) return {};
  const auto run = [&](Variable size) {
    return harness.run(TestInput::of(series.make(size)), limit);
  };
  const Trial full = run(series.variables);
  const GrowthMeasurement to = measurementOf(full, harness);
  if (full.failed() && !to.cutOff) return {{}, full};
  if (full.seconds < worthALook) return {};
  const double start = run(100).seconds;
  const Trial half = run(series.variables / 2);
  const double suspectExponent =
      harness.project().commands ? kSuspectExponentOfARuntime : kSuspectExponent;
  const double suspect = start + (half.seconds - start) * std::pow(2, suspectExponent);
  if (full.seconds > suspect && (to.cutOff || run(series.variables).seconds > suspect))
    return {findingOf(harness, full, series, measurementOf(half, harness), to, slowestStage(to)),
            {}};
  if (full.seconds < kNearTheLimit * limit) return {};
  std::ostringstream text;
  text << "On a formula " << series.description << ", like the kit's " << series.name
       << ", your program takes " << (to.cutOff ? "all" : kit::formatScore(full.seconds) + " s")
       << " of the " << limit << " s allowed. The grader's computer may be slower than this one.";
  return {slowFinding(harness, full, 0, "time near the limit", text.str()), {}};
}

// If nothing is found, this also works out how long the case itself would take at worst.
Growth follow(Harness& harness, const kit::LargeCase& series, double& secondsIfQuadratic) {
  const auto run = [&](Variable size) {
    return harness.run(TestInput::of(series.make(size)), kLimit);
  };
  std::optional<Trial> smaller;
  for (int halvings = 8;;) {
    Trial trial = run(series.mostToDebug >> halvings);
    const GrowthMeasurement measured = measurementOf(trial, harness);
    if (trial.failed() && (!measured.cutOff || halvings > 6))
      return smallestFailureOf(harness, series, std::move(trial),
                               smaller ? smaller->formula.variables : 10);
    if (smaller && suspectStage(measurementOf(*smaller, harness), measured)) {
      // Once may be a hiccup of the machine.
      const GrowthMeasurement again =
          measured.cutOff ? measured : measurementOf(run(measured.variables), harness);
      const GrowthMeasurement from = measurementOf(run(measured.variables / 4), harness);
      if (const std::optional<std::size_t> stage = suspectStage(from, again))
        return {findingOf(harness, trial, series, from, again, *stage), {}};
    }
    secondsIfQuadratic = trial.seconds * std::pow(1.0 * series.variables / measured.variables, 2);
    if (halvings == 0 || trial.seconds > kLimit / 2) return {};
    // Four times the size, if even quadratic work would then stay within the limit.
    halvings -= halvings >= 2 && 16 * trial.seconds < kLimit * 3 / 4 ? 2 : 1;
    smaller = std::move(trial);
  }
}

}  // namespace

Growth measureGrowth(Harness& harness) {
  std::multimap<double, const kit::LargeCase*, std::greater<>> worstFirst;
  for (const kit::LargeCase& series : kit::largeCases()) {
    double secondsIfQuadratic = 0;
    Growth growth = follow(harness, series, secondsIfQuadratic);
    if (growth.finding || growth.failure) return growth;
    worstFirst.emplace(secondsIfQuadratic, &series);
  }
  // A time that is only long must not hide a failure, so this comes second.
  for (const auto& [secondsIfQuadratic, series] : worstFirst) {
    Growth growth = atFullSize(harness, *series, secondsIfQuadratic);
    if (growth.finding || growth.failure) return growth;
  }
  return {};
}

}  // namespace twosat::debug
