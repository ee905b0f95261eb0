// An implication graph is its own mirror image, so only half of it is laid out: a node for each
// variable, and a point on the mirror for each pair of edges that cross it.
#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

#include "tools/explain/layout.h"

namespace twosat::explain {
namespace {

using Arrow = Layout::Arrow;
using Spline = std::vector<CanvasPoint>;

Spline reversed(Spline spline) {
  std::ranges::reverse(spline);
  return spline;
}

// The first ends where the second begins. They share a tangent there, so that no kink shows.
Spline joined(Spline first, Spline second) {
  CanvasPoint& before = first.at(first.size() - 2);
  CanvasPoint& after = second.at(1);
  const CanvasPoint at = second.front();
  const CanvasPoint tangent{(after.x - before.x) / 2, (after.y - before.y) / 2};
  before = {at.x - tangent.x, at.y - tangent.y};
  after = {at.x + tangent.x, at.y + tangent.y};
  first.insert(first.end(), second.begin() + 1, second.end());
  return first;
}

class Mirror {
 public:
  Mirror(Layout sketch, Direction direction)
      : whole_(std::move(sketch)),
        direction_(direction),
        variables_(whole_.nodes.size() / 2),
        inFirstHalf_(whole_.nodes.size()) {}

  Layout layOut() {
    chooseHalves();
    measureDepths();
    sketchHalf();
    half_ = layOutInRanks(std::move(half_), direction_);
    axis_ = across(half_.nodes.back().centre);
    for (std::size_t literal = 0; literal < whole_.nodes.size(); ++literal)
      whole_.nodes[literal].centre = inHalfOf(literal, half_.nodes[literal / 2].centre);
    for (Arrow& arrow : whole_.arrows) arrow.spline = route(arrow);
    whole_.width = direction_ == Direction::kLeftToRight ? 2 * axis_ : half_.width;
    whole_.height = direction_ == Direction::kLeftToRight ? half_.height : 2 * axis_;
    whole_.mirrored = direction_;
    return std::move(whole_);
  }

 private:
  bool crosses(const Arrow& arrow) const {
    return inFirstHalf_[arrow.from] != inFirstHalf_[arrow.to];
  }

  // Tries every way to split the literals, for the fewest edges across the mirror.
  void chooseHalves() {
    const auto split = [&](unsigned negated) {
      for (std::size_t literal = 0; literal < inFirstHalf_.size(); ++literal)
        inFirstHalf_[literal] = (negated >> literal / 2 & 1) == literal % 2;
      return std::ranges::count_if(whole_.arrows, [&](const Arrow& a) { return crosses(a); });
    };
    std::pair best(split(0), 0U);
    for (unsigned negated = 2; negated < 1U << variables_; negated += 2)
      best = std::min(best, {split(negated), negated});
    split(best.second);
  }

  // How many edges lie between each variable and the mirror. A piece of the graph that never
  // crosses the mirror is tied to it, at the variable that leaves the piece shallowest.
  void measureDepths() {
    depth_.assign(variables_, variables_);
    for (const Arrow& arrow : whole_.arrows) {
      if (crosses(arrow)) depth_ = depthsWith(arrow.from / 2);
    }
    while (std::ranges::count(depth_, variables_) != 0) {
      std::pair best(variables_ * variables_, variables_);
      for (std::size_t variable = 0; variable < variables_; ++variable) {
        std::size_t total = 0;
        for (const std::size_t depth : depthsWith(variable)) total += depth;
        if (depth_[variable] == variables_) best = std::min(best, {total, variable});
      }
      tied_.push_back(best.second);
      depth_ = depthsWith(best.second);
    }
  }

  std::vector<std::size_t> depthsWith(std::size_t atTheMirror) const {
    std::vector<std::size_t> depth = depth_;
    depth[atTheMirror] = 0;
    for (std::size_t round = 0; round < variables_; ++round) {
      for (const Arrow& arrow : whole_.arrows)
        depth[arrow.to / 2] = std::min(depth[arrow.to / 2], depth[arrow.from / 2] + 1);
    }
    return depth;
  }

  // An edge and its twin are one line in the half. All lines run towards the mirror.
  void sketchHalf() {
    for (std::size_t variable = 0; variable < variables_; ++variable)
      half_.nodes.push_back(whole_.nodes[2 * variable]);
    const auto addPoint = [&] {
      half_.nodes.push_back({1, 1, {}, true});
      return half_.nodes.size() - 1;
    };
    for (const Arrow& arrow : whole_.arrows) {
      if (lineOf_.contains({arrow.from, arrow.to})) continue;
      const std::size_t from = arrow.from / 2;
      const std::size_t to = arrow.to / 2;
      lineOf_[{arrow.from, arrow.to}] = half_.arrows.size();
      if (crosses(arrow)) {
        half_.arrows.push_back({from, addPoint()});
        if (to != from) half_.arrows.push_back({to, half_.arrows.back().to});
      } else {
        const bool inwards = std::pair(depth_[from], from) > std::pair(depth_[to], to);
        half_.arrows.push_back(inwards ? Arrow{from, to} : Arrow{to, from});
      }
      lineOf_[{arrow.to ^ 1, arrow.from ^ 1}] = half_.arrows.size() - 1;
    }
    for (const std::size_t variable : tied_) half_.arrows.push_back({variable, addPoint()});
  }

  Spline route(const Arrow& arrow) const {
    const auto leaving = [&](std::size_t literal, std::size_t line) {
      Spline spline = half_.arrows[line].spline;
      for (CanvasPoint& point : spline) point = inHalfOf(literal, point);
      return half_.arrows[line].from == literal / 2 ? spline : reversed(spline);
    };
    Spline start = leaving(arrow.from, lineOf_.at({arrow.from, arrow.to}));
    if (!crosses(arrow)) return start;
    return joined(start, reversed(leaving(arrow.to, lineOf_.at({arrow.to ^ 1, arrow.from ^ 1}))));
  }

  double& across(CanvasPoint& point) const {
    return direction_ == Direction::kLeftToRight ? point.x : point.y;
  }

  CanvasPoint inHalfOf(std::size_t literal, CanvasPoint point) const {
    if (!inFirstHalf_[literal]) across(point) = 2 * axis_ - across(point);
    return point;
  }

  Layout whole_;
  Direction direction_;
  std::size_t variables_;
  std::vector<bool> inFirstHalf_;   // by literal
  std::vector<std::size_t> depth_;  // by variable; variables_ while it is not known
  std::vector<std::size_t> tied_;
  Layout half_;
  std::map<std::pair<std::size_t, std::size_t>, std::size_t> lineOf_;  // that an edge starts on
  double axis_ = 0;
};

}  // namespace

Layout layOutMirrored(Layout sketch, Direction direction) {
  return Mirror(std::move(sketch), direction).layOut();
}

}  // namespace twosat::explain
