// Models of what goes wrong in reading an assignment off the right components.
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

std::vector<std::pair<NamedMistake, AssignmentModel>> assignmentModels() {
  const auto skips = [](const std::string& what) {
    return NamedMistake{
        "the contradiction test skips variables",
        "the test for x and -x in one component " + what + ". It must cover x1 to xn."};
  };
  std::vector<std::pair<NamedMistake, AssignmentModel>> all = {
      {{"every value is inverted",
        "the components are taken in the wrong order. x is true when its component comes later in "
        "topological order than that of -x, and Tarjan's algorithm completes the later one first."},
       mendedBy([](Values& values) {
         std::ranges::transform(values, values.begin(), [](int value) { return 1 - value; });
       })},
      {{"the values are written in the wrong order",
        "right values are written backwards, from xn to x1."},
       mendedBy([](Values& values) { std::ranges::reverse(values); })},
      {skips("leaves out the last variable"), testing([](int x, int n) { return x < n; })},
      {skips("leaves out the first variable"), testing([](int x, int) { return x > 1; })},
      {skips("counts only for the first variable"), testing([](int x, int) { return x == 1; })},
      {skips("counts only for the last variable"), testing([](int x, int n) { return x == n; })},
      {skips("covers only the first half of the variables"),
       testing([](int x, int n) { return x <= n / 2; })},
      {skips("covers only the first half of the variables"),
       testing([](int x, int n) { return x <= (n + 1) / 2; })},
      {{"no contradiction is ever reported",
        "values are written even though some x and -x share a component. The answer is then -1."},
       testing([](int, int) { return false; })},
      {{"-1 is always written", "the answer is -1 whatever the components are."},
       saysUnsatisfiable},
      {{"1 written for unsatisfiable",
        "1 is written in place of -1. Some copies of the handout lose the minus sign."},
       [](const WrittenFiles& sample) {
         return contradictions(sample).empty() ? sample.right : valuesOf(sample) == Values{1};
       }}};
  const NamedMistake lowLinks{
      "low-links are compared in place of components",
      "low-links are compared. They can differ within a component, and are in no topological "
      "order. Number each component as it is popped, and compare those numbers."};
  for (const SearchStyle& style : allStyles()) {
    for (const auto& [forVerdict, direction] :
         {std::pair{true, 0}, {true, 1}, {true, -1}, {false, 1}, {false, -1}})
      all.emplace_back(lowLinks, byLowLinks(style, forVerdict, direction));
  }
  return all;
}

}  // namespace

std::vector<NamedMistake> assignmentMistakes(std::span<const WrittenFiles> samples) {
  std::vector<NamedMistake> fits;
  for (const auto& [explanation, predicts] : assignmentModels()) {
    if (std::ranges::all_of(samples, predicts)) fits.push_back(explanation);
  }
  return fits;
}

}  // namespace twosat::debug
