// Patterns in part 3, where the components are right.
#include <algorithm>
#include <cstdlib>
#include <functional>
#include <set>

#include "tools/debug/faulty_tarjan.h"

namespace twosat::debug {
namespace {

using Values = std::vector<int>;
using AssignmentModel = std::function<bool(const WrittenFiles&)>;

Values valuesOf(const WrittenFiles& sample) {
  Values values;
  for (const std::vector<int>& line : sample.parts[2])
    values.insert(values.end(), line.begin(), line.end());
  return values;
}

bool saysUnsatisfiable(const WrittenFiles& sample) { return valuesOf(sample) == Values{-1}; }

// The variables that share a line of part 2 with their negation.
std::set<int> contradictions(const WrittenFiles& sample) {
  std::set<int> variables;
  for (const std::vector<int>& line : sample.parts[1]) {
    for (const int literal : line) {
      if (std::ranges::find(line, -literal) != line.end()) variables.insert(std::abs(literal));
    }
  }
  return variables;
}

bool satisfies(const Values& values, const TestInput& formula) {
  const auto isTrue = [&](int literal) {
    return values[std::abs(literal) - 1] == (literal > 0 ? 1 : 0);
  };
  return std::ssize(values) == formula.variables &&
         std::ranges::all_of(formula.lines, [&](TestInput::Line line) {
           return isTrue(line.first) || isTrue(line.last());
         });
}

// The verdict is right, and the values are once they are mended.
AssignmentModel mendedBy(void (*mend)(Values&)) {
  return [=](const WrittenFiles& sample) {
    if (!contradictions(sample).empty()) return sample.right;
    Values values = valuesOf(sample);
    mend(values);
    return satisfies(values, *sample.formula);
  };
}

AssignmentModel testing(bool (*isTested)(int x, int n)) {
  return [=](const WrittenFiles& sample) {
    const std::set<int> found = contradictions(sample);
    if (found.empty()) return sample.right;
    const int n = sample.formula->variables;
    return std::ranges::any_of(found, [&](int x) { return isTested(x, n); })
               ? sample.right
               : !saysUnsatisfiable(sample) && std::ssize(valuesOf(sample)) == n;
  };
}

// Low-links decide the verdict, the values (-1 or 1 for the comparison's direction), or both.
AssignmentModel byLowLinks(const SearchStyle& style, bool forVerdict, int direction) {
  return [=](const WrittenFiles& sample) {
    const std::map<int, int> lowLinks = runFaultyTarjan(sample, Mutation::kNone, style).lowLinks;
    const bool unsatisfiable = !contradictions(sample).empty();
    bool none = unsatisfiable && !forVerdict;
    Values values;
    for (int x = 1; x <= sample.formula->variables; ++x) {
      none |= forVerdict && lowLinks.at(x) == lowLinks.at(-x);
      values.push_back(direction * lowLinks.at(x) < direction * lowLinks.at(-x) ? 1 : 0);
    }
    if (none || saysUnsatisfiable(sample)) return none && saysUnsatisfiable(sample);
    return direction == 0 ? unsatisfiable || sample.right : values == valuesOf(sample);
  };
}

PossibleCause wrongOrderIn(SearchAlgorithm algorithm) {
  const std::string rule =
      "x is true when its component comes later in topological order than that of -x. ";
  if (algorithm == SearchAlgorithm::kKosaraju) {
    return {"Tarjan's rule is used with Kosaraju's numbers",
            rule +
                "Kosaraju's algorithm finds the earlier one first, unless its first pass is on "
                "the transpose."};
  }
  return {"the components are compared the wrong way round",
          rule + "Tarjan's algorithm completes the later one first."};
}

std::vector<std::pair<Pattern, AssignmentModel>> assignmentModels(SearchAlgorithm algorithm) {
  const auto missed = [](const std::string& where) {
    return Pattern{"some contradictions are missed",
                   "the answer should be -1, and " + where,
                   {{"the contradiction test skips variables",
                     "Any one of x1 to xn that shares a component with its negation decides it."}}};
  };
  const Pattern secondHalf = missed("no variable of the first half is in a contradiction");
  return {
      {{"every value is inverted",
        "the opposite values would be right",
        {wrongOrderIn(algorithm),
         {"x and -x, or 1 and 0, are exchanged", "Follow one variable from part 2 to part 3."}}},
       mendedBy([](Values& values) {
         std::ranges::transform(values, values.begin(), [](int value) { return 1 - value; });
       })},
      {{"the values are written in the wrong order", "the values would be right if read backwards"},
       mendedBy([](Values& values) { std::ranges::reverse(values); })},
      {missed("only the last variable is in a contradiction"),
       testing([](int x, int n) { return x < n; })},
      {missed("only the first variable is in a contradiction"),
       testing([](int x, int) { return x > 1; })},
      {missed("the first variable is not in a contradiction"),
       testing([](int x, int) { return x == 1; })},
      {missed("the last variable is not in a contradiction"),
       testing([](int x, int n) { return x == n; })},
      {secondHalf, testing([](int x, int n) { return x <= n / 2; })},
      {secondHalf, testing([](int x, int n) { return x <= (n + 1) / 2; })},
      {{"no contradiction is ever reported",
        "values are written although some x and -x share a component. The answer is then -1"},
       testing([](int, int) { return false; })},
      {{"-1 is always written", "the file says -1, although the formula has a solution"},
       saysUnsatisfiable},
      {{"1 written for unsatisfiable",
        "the file has 1 in place of -1. Some copies of the handout lose the minus sign"},
       [](const WrittenFiles& sample) {
         return contradictions(sample).empty() ? sample.right : valuesOf(sample) == Values{1};
       }}};
}

bool lowLinksPredict(std::span<const WrittenFiles> samples) {
  for (const SearchStyle& style : allStyles()) {
    for (const auto& [forVerdict, direction] :
         {std::pair{true, 0}, {true, 1}, {true, -1}, {false, 1}, {false, -1}}) {
      if (std::ranges::all_of(samples, byLowLinks(style, forVerdict, direction))) return true;
    }
  }
  return false;
}

}  // namespace

Pattern assignmentPattern(std::span<const WrittenFiles> samples, SearchAlgorithm algorithm) {
  for (const auto& [pattern, predicts] : assignmentModels(algorithm)) {
    if (std::ranges::all_of(samples, predicts)) return pattern;
  }
  if (algorithm != SearchAlgorithm::kTarjan || !lowLinksPredict(samples)) return {};
  return {.causes = {{"low-links are compared in place of components",
                      "They can differ within a component, and are in no topological order. Number "
                      "each component as it is popped, and compare those numbers."}}};
}

}  // namespace twosat::debug
