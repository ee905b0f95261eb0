// Where the nodes and arrows of a picture go. Graphviz does the work.
#pragma once

#include <cstddef>
#include <optional>
#include <vector>

namespace twosat::explain {

struct CanvasPoint {
  double x = 0;
  double y = 0;
};

enum class Direction { kLeftToRight, kTopToBottom };

// A drawing in points, with y growing downwards. A sketch is one with only the sizes of its nodes
// and the ends of its arrows filled in.
struct Layout {
  struct Node {
    double width = 0;
    double height = 0;
    CanvasPoint centre = {};
    bool lastRank = false;  // a wish of the sketch
  };
  struct Arrow {
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<CanvasPoint> spline = {};  // cubic, from border to border
  };

  std::vector<Node> nodes;
  std::vector<Arrow> arrows;
  double width = 0;
  double height = 0;
  std::optional<Direction> mirrored = {};  // from its first half to its second
};

// Each places the nodes so that none overlap, and routes the arrows between them.

// Neighbours lie close together.
Layout layOutFreely(Layout sketch);
// Arrows point in the direction, where no cycle prevents it.
Layout layOutInRanks(Layout sketch, Direction direction);
// For the implication graph of 1 to kMostMirrored variables, whose node i is the literal of index
// i and as large as its negation. The two lie opposite each other, and which is in the first half
// says nothing about their values.
inline constexpr std::size_t kMostMirrored = 12;
Layout layOutMirrored(Layout sketch, Direction direction);

}  // namespace twosat::explain
