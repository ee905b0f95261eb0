// Patterns in part 2: how its lines differ from the components.
#include <algorithm>
#include <functional>
#include <map>
#include <set>

#include "tools/debug/faulty_tarjan.h"
#include "tools/debug/search_causes.h"

namespace twosat::debug {
namespace {

// One wrong part 2, beside the right one.
struct Comparison {
  int variables;
  NumbersByLine written;
  NumbersByLine right;
};

using Fact = std::function<bool(const Comparison&)>;

// Whether each of these lines lies within one of those.
bool liesWithin(const NumbersByLine& these, const NumbersByLine& those) {
  return std::ranges::all_of(these, [&](const std::vector<int>& line) {
    return std::ranges::any_of(
        those, [&](const std::vector<int>& other) { return std::ranges::includes(other, line); });
  });
}

std::vector<int> allIn(const NumbersByLine& lines) {
  std::vector<int> all;
  for (const std::vector<int>& line : lines) all.insert(all.end(), line.begin(), line.end());
  std::ranges::sort(all);
  return all;
}

bool hasEachOnce(const Comparison& files) { return allIn(files.written) == allIn(files.right); }

bool lacksALiteral(const Comparison& files) {
  return !std::ranges::includes(allIn(files.written), allIn(files.right));
}

bool repeatsALiteral(const Comparison& files) {
  const std::vector<int> all = allIn(files.written);
  return std::ranges::adjacent_find(all) != all.end();
}

bool lacksJustTheSingles(Comparison files) {
  std::erase_if(files.right, [](const std::vector<int>& line) { return line.size() == 1; });
  return files.written == files.right;
}

Fact hasIndices(LiteralToIndex indexOf) {
  return [=](Comparison files) {
    for (std::vector<int>& line : files.right) {
      for (int& literal : line) literal = indexOf(literal, files.variables);
    }
    return files.written == inOrder(files.right);
  };
}

// The most telling first.
std::vector<std::pair<Pattern, Fact>> searchFacts() {
  std::vector<std::pair<Pattern, Fact>> all;
  for (const LiteralToIndex indexOf : usualIndexings())
    all.emplace_back(indicesPrinted(), hasIndices(indexOf));
  const auto add = [&](const char* name, const char* fact, Fact holds) {
    all.emplace_back(Pattern{name, fact}, std::move(holds));
  };
  add("part 2 is empty", "the file has no literal at all",
      [](const Comparison& files) { return files.written.empty(); });
  add("components of one literal are left out",
      "the file has just the components with two or more literals", lacksJustTheSingles);
  add("every literal is in a component of its own", "each literal is alone on its line",
      [](const Comparison& files) {
        return hasEachOnce(files) && std::ssize(files.written) == 2 * files.variables;
      });
  add("all literals are in one component", "all the literals are on one line",
      [](const Comparison& files) { return hasEachOnce(files) && files.written.size() == 1; });
  add("components are merged", "some line holds several whole components, and none is split",
      [](const Comparison& files) {
        return hasEachOnce(files) && liesWithin(files.right, files.written);
      });
  add("components are split", "some component is spread over several lines, and no line mixes two",
      [](const Comparison& files) {
        return hasEachOnce(files) && liesWithin(files.written, files.right);
      });
  add("some components are left out", "each line is a right component, but some are missing",
      [](const Comparison& files) { return std::ranges::includes(files.right, files.written); });
  add("components are merged or left out",
      "some components share a line or are missing, and none is split", [](Comparison files) {
        const std::vector<int> written = allIn(files.written);
        std::erase_if(files.right, [&](const std::vector<int>& component) {
          return std::ranges::find_first_of(component, written) == component.end();
        });
        return hasEachOnce(files) && liesWithin(files.right, files.written);
      });
  add("some literals are on no line", "some literal is missing from the file", lacksALiteral);
  add("some literals are written twice", "some literal is in the file more than once",
      repeatsALiteral);
  return all;
}

}  // namespace

Pattern searchPattern(std::span<const WrittenFiles> samples, SearchAlgorithm algorithm) {
  std::vector<Comparison> wrong;
  for (const WrittenFiles& sample : samples) {
    if (sample.right) continue;
    wrong.push_back({sample.formula->variables, inOrder(sample.parts[1]),
                     inOrder(runFaultyTarjan(sample, Mutation::kNone, {}).components)});
  }
  Pattern pattern;
  for (const auto& [candidate, holds] : searchFacts()) {
    if (pattern.name.empty() && std::ranges::all_of(wrong, holds)) pattern = candidate;
  }
  if (pattern.causes.empty()) pattern.causes = searchCauses(samples, algorithm);
  return pattern;
}

}  // namespace twosat::debug
