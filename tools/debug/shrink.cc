#include "tools/debug/shrink.h"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>

namespace twosat::debug {
namespace {

using Move = std::function<TestInput(TestInput)>;

TestInput withoutLines(TestInput input, std::size_t first, std::size_t count) {
  const auto at = [&](std::size_t i) {
    return input.lines.begin() + static_cast<std::ptrdiff_t>(std::min(i, input.lines.size()));
  };
  input.lines.erase(at(first), at(first + count));
  return input;
}

// Their clauses go with them, and the later variables move down.
TestInput withoutVariables(TestInput input, int first, int count) {
  count = std::min(count, input.variables + 1 - first);
  const auto goes = [&](int literal) {
    return std::abs(literal) >= first && std::abs(literal) < first + count;
  };
  std::erase_if(input.lines,
                [&](TestInput::Line line) { return goes(line.first) || goes(line.second); });
  for (TestInput::Line& line : input.lines) {
    for (int* literal : {&line.first, &line.second}) {
      if (std::abs(*literal) >= first) *literal -= *literal > 0 ? count : -count;
    }
  }
  input.variables -= count;
  return input;
}

// The variable becomes another's literal, which shortens the paths through both.
TestInput merged(TestInput input, int variable, int into) {
  for (TestInput::Line& line : input.lines) {
    for (int* literal : {&line.first, &line.second}) {
      if (std::abs(*literal) == variable) *literal = *literal > 0 ? into : -into;
    }
  }
  std::erase_if(input.lines, [&](TestInput::Line line) {
    return line.first == -line.second && std::abs(line.first) == std::abs(into);
  });
  return withoutVariables(std::move(input), variable, 1);
}

std::vector<Move> movesOfSize(const TestInput& input, int size) {
  std::vector<Move> moves;
  for (std::size_t first = 0; first < input.lines.size(); first += size)
    moves.emplace_back([=](TestInput p) { return withoutLines(std::move(p), first, size); });
  for (int first = 1; first <= input.variables; first += size)
    moves.emplace_back([=](TestInput p) { return withoutVariables(std::move(p), first, size); });
  constexpr int kMostToMerge = 8;
  for (int variable = 2;
       size == 1 && input.variables <= kMostToMerge && variable <= input.variables; ++variable) {
    for (int into = 1 - variable; into < variable; ++into) {
      if (into != 0)
        moves.emplace_back([=](TestInput p) { return merged(std::move(p), variable, into); });
    }
  }
  return moves;
}

class Shrinker {
 public:
  Shrinker(TestInput failing, const ShrinkCallbacks& callbacks)
      : best_(std::move(failing)), callbacks_(callbacks), plain_(best_.isPlain()) {}

  TestInput run() && {
    for (int size =
             std::max(1, std::max(best_.variables, static_cast<int>(best_.lines.size())) / 2);
         size > 0;) {
      if (!improve(size)) size /= 2;
    }
    return std::move(best_);
  }

 private:
  bool improve(int size) {
    // Starting a batch costs as much as a dozen small runs.
    const std::size_t batchSize = best_.lines.size() > 1000 ? 2 : 12;
    std::vector<TestInput> batch;
    for (const Move& move : movesOfSize(best_, size)) {
      if (callbacks_.mustStop()) return false;
      TestInput candidate = move(best_);
      if (candidate.lines.empty() || (plain_ && !candidate.isPlain()) ||
          passed_.contains(candidate) || std::ranges::find(batch, candidate) != batch.end())
        continue;
      batch.push_back(std::move(candidate));
      if (batch.size() == batchSize && adoptOneOf(std::exchange(batch, {}))) return true;
    }
    return !batch.empty() && adoptOneOf(std::move(batch));
  }

  bool adoptOneOf(std::vector<TestInput> batch) {
    const std::optional<std::size_t> failing = callbacks_.firstFailing(batch);
    if (failing) best_ = std::move(batch.at(*failing));
    batch.resize(failing.value_or(batch.size()));
    passed_.insert(batch.begin(), batch.end());
    return failing.has_value();
  }

  TestInput best_;
  const ShrinkCallbacks& callbacks_;
  bool plain_;
  std::set<TestInput> passed_;
};

}  // namespace

TestInput shrink(TestInput failing, const ShrinkCallbacks& callbacks) {
  return Shrinker(std::move(failing), callbacks).run();
}

}  // namespace twosat::debug
