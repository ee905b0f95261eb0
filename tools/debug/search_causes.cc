#include "tools/debug/search_causes.h"

#include <algorithm>
#include <functional>

#include "tools/debug/faulty_kosaraju.h"
#include "tools/debug/faulty_tarjan.h"

namespace twosat::debug {
namespace {

// From a search to the lines that are written.
using Printing = NumbersByLine (*)(SearchResult);

// A literal without a component is not written; or its number for "none" passes for a component's.
NumbersByLine asFound(SearchResult result) { return std::move(result.components); }

NumbersByLine leftOverTogether(SearchResult result) {
  result.components.push_back(result.leftOver);
  return std::move(result.components);
}

NumbersByLine leftOverInTheFirst(SearchResult result) {
  if (result.components.empty()) result.components.emplace_back();
  result.components[0].insert(result.components[0].end(), result.leftOver.begin(),
                              result.leftOver.end());
  return std::move(result.components);
}

NumbersByLine byLowLink(SearchResult result) {
  result.components.assign(result.lowLinks.size() + 1, {});
  for (const auto& [literal, lowLink] : result.lowLinks)
    result.components.at(lowLink).push_back(literal);
  return std::move(result.components);
}

struct Model {
  PossibleCause cause;
  std::function<SearchResult(const WrittenFiles&, const SearchStyle&)> search;
  std::vector<Printing> printings = {asFound, leftOverTogether, leftOverInTheFirst};
};

std::vector<Model> tarjanModels() {
  const auto with = [](Mutation mutation) {
    return [=](const WrittenFiles& sample, const SearchStyle& style) {
      return runFaultyTarjan(sample, mutation, style);
    };
  };
  const std::string everyStart =
      "Start one from every literal, -n to n, that has not been visited.";
  const PossibleCause noMin{"a low-link is set without min",
                            "It must keep the smaller of its old value and the new one."};
  return {{{"the search starts from positive literals only", everyStart},
           with(Mutation::kPositiveStartsOnly)},
          {{"the search starts from negative literals only", everyStart},
           with(Mutation::kNegativeStartsOnly)},
          {{"the on-stack flag is never cleared, or never tested",
            "An edge to a literal in a finished component must lower no low-link."},
           with(Mutation::kNeverCleared)},
          {{"the on-stack flag is cleared on leaving",
            "A literal stays on the stack until its component is popped."},
           with(Mutation::kClearedOnLeaving)},
          {noMin, with(Mutation::kChildWithoutMin)},
          {noMin, with(Mutation::kEdgeWithoutMin)},
          {noMin, with(Mutation::kBothWithoutMin)},
          {{"a low-link is not passed to the parent",
            "When the search comes back, a literal takes its child's low-link if that is smaller."},
           with(Mutation::kChildIgnored)},
          {{"edges to the stack lower no low-link",
            "Check what your program does with an edge to a literal that is on the stack."},
           with(Mutation::kEdgeIgnored)},
          {{"all successors are pushed at once",
            "A depth-first search goes on to the next successor only when it has come back from "
            "the one before."},
           with(Mutation::kAllAtOnce)},
          {{"literals are grouped by low-link",
            "Those of one component can differ. A component is what is popped together."},
           with(Mutation::kNone),
           {byLowLink}}};
}

std::vector<Model> kosarajuModels() {
  const auto with = [](KosarajuMistake mistake) {
    return [=](const WrittenFiles& sample, const SearchStyle& style) {
      return runFaultyKosaraju(sample, mistake, style);
    };
  };
  return {{{"the finishing order is not reversed",
            "The second pass starts from the literal that the first pass finished last."},
           with(KosarajuMistake::kOrderNotReversed)},
          {{"both passes follow the edges in the same direction",
            "One pass runs on the graph, and the other on its transpose."},
           with(KosarajuMistake::kBothPassesOneWay)},
          {{"a pass finds no edges to follow",
            "Check that the transpose gets an edge for each edge of the graph."},
           with(KosarajuMistake::kEmptyTranspose)},
          {{"the marks of the first pass are not cleared",
            "The second pass must begin with no literal visited."},
           with(KosarajuMistake::kMarksKept)},
          {{"the first pass records a literal on entering it",
            "It must do so on leaving, when all its successors are finished."},
           with(KosarajuMistake::kPreorder)}};
}

}  // namespace

NumbersByLine inOrder(NumbersByLine lines) {
  std::erase_if(lines, [](const std::vector<int>& line) { return line.empty(); });
  for (std::vector<int>& line : lines) std::ranges::sort(line);
  std::ranges::sort(lines);
  return lines;
}

std::vector<PossibleCause> searchCauses(std::span<const WrittenFiles> samples,
                                        SearchAlgorithm algorithm) {
  if (algorithm == SearchAlgorithm::kUnknown) return {};
  std::vector<PossibleCause> causes;
  for (const Model& model :
       algorithm == SearchAlgorithm::kTarjan ? tarjanModels() : kosarajuModels()) {
    const auto fitsIn = [&](const SearchStyle& style) {
      std::vector<Printing> fitting = model.printings;
      for (const WrittenFiles& sample : samples) {
        const SearchResult result = model.search(sample, style);
        std::erase_if(fitting, [&](Printing print) {
          return inOrder(sample.parts[1]) != inOrder(print(result));
        });
        if (fitting.empty()) return false;
      }
      return true;
    };
    const bool isListed = !causes.empty() && causes.back().name == model.cause.name;
    if (!isListed && std::ranges::any_of(allStyles(), fitsIn)) causes.push_back(model.cause);
  }
  return causes;
}

}  // namespace twosat::debug
