// Models of what goes wrong in finding and writing the components.
#include <algorithm>
#include <functional>

#include "tools/debug/faulty_tarjan.h"

namespace twosat::debug {
namespace {

// From the search to the lines that are written, for n variables.
using Printing = std::function<NumbersByLine(SearchResult, int)>;

NumbersByLine inOrder(NumbersByLine lines) {
  std::erase_if(lines, [](const std::vector<int>& line) { return line.empty(); });
  for (std::vector<int>& line : lines) std::ranges::sort(line);
  std::ranges::sort(lines);
  return lines;
}

// A literal without a component is not written; or its number for "none" passes for a component's.
NumbersByLine asFound(SearchResult result, int /*n*/) { return std::move(result.components); }

NumbersByLine leftOverTogether(SearchResult result, int /*n*/) {
  result.components.push_back(result.leftOver);
  return std::move(result.components);
}

NumbersByLine leftOverInTheFirst(SearchResult result, int /*n*/) {
  if (result.components.empty()) result.components.emplace_back();
  result.components[0].insert(result.components[0].end(), result.leftOver.begin(),
                              result.leftOver.end());
  return std::move(result.components);
}

NumbersByLine byLowLink(const SearchResult& result, int n) {
  NumbersByLine lines(2 * n + 1);
  for (const auto& [literal, lowLink] : result.lowLinks) lines.at(lowLink).push_back(literal);
  return lines;
}

NumbersByLine withoutSingles(SearchResult result, int /*n*/) {
  std::erase_if(result.components, [](const std::vector<int>& line) { return line.size() == 1; });
  return std::move(result.components);
}

Printing asIndices(LiteralToIndex indexOf) {
  return [=](SearchResult result, int n) {
    for (std::vector<int>& line : result.components) {
      for (int& literal : line) literal = indexOf(literal, n);
    }
    return std::move(result.components);
  };
}

struct Model {
  NamedMistake explanation;
  Mutation mutation;
  std::vector<Printing> printings = {asFound, leftOverTogether, leftOverInTheFirst};
};

std::vector<Model> models() {
  const std::string everyStart =
      " Start one from every literal, -n to n, that has not been visited.";
  const NamedMistake noMin{
      "a low-link is set without min",
      "a low-link is overwritten, not lowered. Keep the smaller of the old value and the new one."};
  std::vector<Model> all = {
      {{"the search starts from positive literals only",
        "no search starts at a negative literal." + everyStart},
       Mutation::kPositiveStartsOnly},
      {{"the search starts from negative literals only",
        "no search starts at a positive literal." + everyStart},
       Mutation::kNegativeStartsOnly},
      {{"the on-stack flag is never cleared, or never tested",
        "a literal in a finished component still counts as on the stack. Clear its flag as it is "
        "popped, and test that flag before an edge lowers a low-link."},
       Mutation::kNeverCleared},
      {{"the on-stack flag is cleared on leaving",
        "a literal stops counting as on the stack once the search leaves it. It stays there until "
        "its component is popped."},
       Mutation::kClearedOnLeaving},
      {noMin, Mutation::kChildWithoutMin},
      {noMin, Mutation::kEdgeWithoutMin},
      {noMin, Mutation::kBothWithoutMin},
      {{"a low-link is not passed to the parent",
        "a literal does not take its child's low-link when the search comes back."},
       Mutation::kChildIgnored},
      {{"edges to the stack lower no low-link",
        "no edge ever lowers a low-link, so each literal is a component by itself. Is the on-stack "
        "flag set, and then used?"},
       Mutation::kEdgeIgnored},
      {{"all successors are pushed at once",
        "all successors are pushed and marked at once, which is no depth-first search. Go on to "
        "the next only when the search has come back from the one before."},
       Mutation::kAllAtOnce},
      {{"low-links are compared in place of components",
        "literals are grouped by low-link. Those of one component can differ: a component is what "
        "is popped together."},
       Mutation::kNone,
       {byLowLink}},
      {{"components of one literal are left out",
        "a component of a single literal is not written. Each of the 2n literals is on a line."},
       Mutation::kNone,
       {withoutSingles}}};
  for (const LiteralToIndex indexOf : usualIndexings())
    all.push_back({indicesPrinted(), Mutation::kNone, {asIndices(indexOf)}});
  return all;
}

}  // namespace

std::vector<NamedMistake> searchMistakes(std::span<const WrittenFiles> samples) {
  std::vector<NamedMistake> fits;
  for (const Model& model : models()) {
    const auto fitsIn = [&](const SearchStyle& style) {
      return std::ranges::any_of(model.printings, [&](const Printing& print) {
        return std::ranges::all_of(samples, [&](const WrittenFiles& sample) {
          return inOrder(sample.parts[1]) ==
                 inOrder(print(runFaultyTarjan(sample, model.mutation, style),
                               sample.formula->variables));
        });
      });
    };
    if (std::ranges::any_of(allStyles(), fitsIn)) fits.push_back(model.explanation);
  }
  return fits;
}

}  // namespace twosat::debug
