#include "tools/grade/debug/shrink.h"

#include <algorithm>
#include <cstdlib>
#include <set>
#include <utility>

namespace twosat::grade {
namespace {

using Move = std::function<Probe(Probe)>;

Probe withoutLines(Probe probe, std::size_t first, std::size_t count) {
  const auto at = [&](std::size_t i) {
    return probe.lines.begin() + static_cast<std::ptrdiff_t>(std::min(i, probe.lines.size()));
  };
  probe.lines.erase(at(first), at(first + count));
  return probe;
}

// Their clauses go with them, and the later variables move down.
Probe withoutVariables(Probe probe, int first, int count) {
  count = std::min(count, probe.variables + 1 - first);
  const auto goes = [&](int literal) {
    return std::abs(literal) >= first && std::abs(literal) < first + count;
  };
  std::erase_if(probe.lines,
                [&](Probe::Line line) { return goes(line.first) || goes(line.second); });
  for (Probe::Line& line : probe.lines) {
    for (int* literal : {&line.first, &line.second}) {
      if (std::abs(*literal) >= first) *literal -= *literal > 0 ? count : -count;
    }
  }
  probe.variables -= count;
  return probe;
}

// The variable becomes another's literal, which shortens the paths through both.
Probe merged(Probe probe, int variable, int into) {
  for (Probe::Line& line : probe.lines) {
    for (int* literal : {&line.first, &line.second}) {
      if (std::abs(*literal) == variable) *literal = *literal > 0 ? into : -into;
    }
  }
  std::erase_if(probe.lines, [&](Probe::Line line) {
    return line.first == -line.second && std::abs(line.first) == std::abs(into);
  });
  return withoutVariables(std::move(probe), variable, 1);
}

std::vector<Move> movesOfSize(const Probe& probe, int size) {
  std::vector<Move> moves;
  for (std::size_t first = 0; first < probe.lines.size(); first += size)
    moves.emplace_back([=](Probe p) { return withoutLines(std::move(p), first, size); });
  for (int first = 1; first <= probe.variables; first += size)
    moves.emplace_back([=](Probe p) { return withoutVariables(std::move(p), first, size); });
  constexpr int kMostToMerge = 8;
  for (int variable = 2;
       size == 1 && probe.variables <= kMostToMerge && variable <= probe.variables; ++variable) {
    for (int into = 1 - variable; into < variable; ++into) {
      if (into != 0)
        moves.emplace_back([=](Probe p) { return merged(std::move(p), variable, into); });
    }
  }
  return moves;
}

class Shrinker {
 public:
  Shrinker(Probe failing, const Shrinking& shrinking)
      : best_(std::move(failing)), shrinking_(shrinking), plain_(best_.isPlain()) {}

  Probe run() && {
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
    std::vector<Probe> batch;
    for (const Move& move : movesOfSize(best_, size)) {
      if (shrinking_.mustStop()) return false;
      Probe candidate = move(best_);
      if (candidate.lines.empty() || (plain_ && !candidate.isPlain()) ||
          passed_.contains(candidate) || std::ranges::find(batch, candidate) != batch.end())
        continue;
      batch.push_back(std::move(candidate));
      if (batch.size() == batchSize && adoptOneOf(std::exchange(batch, {}))) return true;
    }
    return !batch.empty() && adoptOneOf(std::move(batch));
  }

  bool adoptOneOf(std::vector<Probe> batch) {
    const std::optional<std::size_t> failing = shrinking_.firstFailing(batch);
    if (failing) best_ = std::move(batch.at(*failing));
    batch.resize(failing.value_or(batch.size()));
    passed_.insert(batch.begin(), batch.end());
    return failing.has_value();
  }

  Probe best_;
  const Shrinking& shrinking_;
  bool plain_;
  std::set<Probe> passed_;
};

}  // namespace

Probe shrink(Probe failing, const Shrinking& shrinking) {
  return Shrinker(std::move(failing), shrinking).run();
}

}  // namespace twosat::grade
