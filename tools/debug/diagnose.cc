#include "tools/debug/diagnose.h"

#include <algorithm>

#include "tools/debug/describe.h"
#include "tools/debug/evidence.h"
#include "tools/debug/growth.h"
#include "tools/debug/memcheck.h"
#include "tools/debug/replay.h"
#include "tools/debug/shrink.h"
#include "tools/debug/warnings.h"

namespace twosat::debug {
namespace {

using Kind = Symptom::Kind;

// In seconds, as Harness::spent() counts them.
constexpr double kSearchBudget = 5;
constexpr double kShrinkBudget = 3;
constexpr double kTinyLimit = 2;

bool isCostly(const Trial& trial) { return trial.symptom.kind >= Kind::kTime; }

auto sizeOf(const TestInput& input) {
  return std::tuple(!input.isPlain(), input.lines.size(), input.variables);
}

class Diagnosis {
 public:
  Diagnosis(Harness& harness, const SearchProgress& lineSearch)
      : harness_(harness), lineSearch_(lineSearch) {}

  std::vector<Finding> run(FormulaSizes sizes) {
    search();
    if (sizes == FormulaSizes::kAll) searchMediumSizes();
    // Larger formulas may rightly need longer. How time grows is measured later.
    std::erase_if(trials_,
                  [](const Trial& trial) { return !trial.isSmall() && trial.ranOutOfTime(); });
    std::vector<Finding> findings;
    for (const int part : {1, 2, 3, 0}) {
      const std::optional<Trial> smallest = smallestFailure(part);
      std::optional<Finding> finding =
          smallest ? describe(harness_, *smallest, trials_,
                              findings.empty() ? lineSearch_ : SearchProgress())
                   : std::nullopt;
      // With no cause of its own, a later fault is most often the earlier one again.
      const auto repeats = [&](const Finding& earlier) {
        return finding->lacksACause() || finding->title() == earlier.title();
      };
      if (finding && std::ranges::none_of(findings, repeats))
        findings.push_back(std::move(*finding));
      // If one change ends all the failures, they have one cause.
      if (!findings.empty() && !findings[0].linesFound.empty()) break;
    }
    const bool plainOnesPass = std::ranges::none_of(
        trials_, [](const Trial& trial) { return trial.failed() && trial.formula.isPlain(); });
    const bool triesLarge = sizes == FormulaSizes::kAll && (findings.empty() || plainOnesPass);
    if (sizes == FormulaSizes::kAll && findings.empty()) addUndefinedBehaviour(findings);
    if (triesLarge) addLarge(findings);
    std::ranges::stable_sort(
        findings, {}, [](const Finding& finding) { return finding.part == 0 ? 4 : finding.part; });
    return findings;
  }

 private:
  // A program may take its time to start, so the first run sets the limit for the other small ones.
  void search() {
    const std::vector<TestInput> inputs = smallInputs();
    trials_.push_back(harness_.run(inputs[0], kTinyLimit));
    limit_ = 0.1 + (isCostly(trials_[0]) ? 0 : 3 * trials_[0].seconds);
    // An interpreter or a virtual machine takes many times as long to start. It gets more time,
    // until there are enough failures to work with.
    if (harness_.project().commands)
      budgetFactor_ = std::clamp(trials_[0].seconds / 0.008, 1.0, 8.0);
    const auto affordable = [&] {
      const bool hasFailures = std::ranges::count_if(trials_, &Trial::failed) >= 10;
      return harness_.spent() < kSearchBudget * (hasFailures ? 1 : budgetFactor_) &&
             std::ranges::count_if(trials_, [](const Trial& trial) {
               return isCostly(trial) && trial.isSmall();
             }) < 12;
    };
    while (trials_.size() < inputs.size() && affordable()) {
      const std::span<const TestInput> rest = std::span(inputs).subspan(trials_.size());
      const auto count = static_cast<std::size_t>(
          isCostly(trials_.back())
              ? 4
              : std::clamp(0.5 / (trials_.back().seconds + 0.001), 1.0, 100.0));
      for (Trial& trial : harness_.run(rest.first(std::min(count, rest.size())), limit_))
        trials_.push_back(std::move(trial));
    }
  }

  // Each size is past a usual limit, such as 64, 127, 1,000 or 65,535.
  void searchMediumSizes() {
    const auto hasFailures = [&](int mostVariables) {
      return std::ranges::any_of(trials_, [&](const Trial& trial) {
        return trial.failed() && trial.formula.variables < mostVariables;
      });
    };
    for (const int variables : {40, 80, 150, 300, 1100, 11'000, 70'000}) {
      if (hasFailures(variables)) return;
      for (Trial& trial :
           harness_.run(mediumInputs(variables), variables > 2000 ? kTinyLimit : limit_))
        trials_.push_back(std::move(trial));
    }
  }

  // Shrinking can end in a corner, so it starts from a few failures until the result is tiny.
  std::optional<Trial> smallestFailure(int part) {
    std::vector<const Trial*> failures;
    for (const Trial& trial : trials_) {
      if (trial.failed() && trial.symptom.part == part) failures.push_back(&trial);
    }
    std::ranges::stable_sort(failures, {},
                             [](const Trial* trial) { return sizeOf(trial->formula); });
    std::optional<Trial> best;
    const double until = harness_.spent() + kShrinkBudget * budgetFactor_;
    for (const Trial* start :
         std::span(failures).first(std::min<std::size_t>(failures.size(), 4))) {
      Trial shrunk = shrinkFrom(*start, limit_, until);
      if (!best || sizeOf(shrunk.formula) < sizeOf(best->formula)) best = std::move(shrunk);
      if (best->formula.lines.size() <= 4) break;
    }
    return best;
  }

  Trial shrinkFrom(Trial best, double limit, double until) {
    const auto firstFailing =
        [&](const std::vector<TestInput>& candidates) -> std::optional<std::size_t> {
      for (std::size_t done = 0; done < candidates.size();) {
        for (Trial& trial : harness_.run(std::span(candidates).subspan(done), limit)) {
          if (trial.symptom == best.symptom) {
            best = std::move(trial);
            return done;
          }
          ++done;
        }
      }
      return std::nullopt;
    };
    shrink(best.formula, {firstFailing, [&] { return harness_.spent() > until; }});
    return best;
  }

  // A value that was never set, or lies behind an array, may happen to do no harm on any run.
  void addUndefinedBehaviour(std::vector<Finding>& findings) {
    // It has a cycle, an edge to a finished component, a unit clause and an unused variable.
    TestInput formula{5, {{-1, 2}, {-2, 1}, {-3, 2}, {3, 4}, {-4, -1}, {3}}};
    std::optional<Clue> clue = findUninitialisedValue(harness_, formula);
    if (!clue) clue = findMissingReturn(harness_, formula);
    if (!clue) clue = findMisuseOfMemory(formula);
    if (clue) {
      Finding& finding = findings.emplace_back(findingThatRepeats(harness_, {formula}));
      finding.mistake = clue->mistake;
      finding.message =
          "Your files were right on every small formula, but they may not be on "
          "another machine. On the formula below:\n" +
          clue->sentence;
      finding.file = clue->place.file;
      finding.line = clue->place.line;
    }
  }

  // Sets `formula` to the one that shows it.
  std::optional<Clue> findMisuseOfMemory(TestInput& formula) {
    constexpr std::size_t kOneIn = 7;
    std::vector<TestInput> sample;
    for (std::size_t i = 0; i < trials_.size(); i += kOneIn) {
      if (canSearchWith(trials_[i])) sample.push_back(trials_[i].formula);
    }
    const std::optional<TestInput> stopped = firstThatTheChecksStop(harness_, sample);
    const std::optional<Trace> found =
        stopped ? trace(harness_, *stopped, harness_.limits(), 1) : std::nullopt;
    if (!found || found->kind != Trace::Kind::kError) return std::nullopt;
    formula = *stopped;
    return errorIn(*found);
  }

  void addLarge(std::vector<Finding>& findings) {
    Growth growth = measureGrowth(harness_);
    if (growth.failure) {
      const Trial trial = growth.mayShrink
                              ? shrinkFrom(std::move(*growth.failure), kTinyLimit,
                                           harness_.spent() + 2 * kShrinkBudget * budgetFactor_)
                              : std::move(*growth.failure);
      growth.finding = findings.empty() ? describe(harness_, trial, trials_, lineSearch_)
                                        : describe(harness_, trial, {}, {});
    }
    if (growth.finding) findings.push_back(std::move(*growth.finding));
  }

  Harness& harness_;
  const SearchProgress& lineSearch_;
  std::vector<Trial> trials_;
  double limit_ = kTinyLimit;
  double budgetFactor_ = 1;  // above 1 for a language that is slow to start
};

}  // namespace

std::vector<Finding> diagnose(Harness& harness, FormulaSizes sizes,
                              const SearchProgress& lineSearch) {
  return Diagnosis(harness, lineSearch).run(sizes);
}

}  // namespace twosat::debug
