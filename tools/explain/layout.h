// Where the nodes and arrows of a picture go. Graphviz does the work.
#pragma once

#include <cstddef>
#include <vector>

namespace twosat::explain {

// A drawing in points, with y growing downwards.
struct Layout {
  struct Node {
    double x = 0;  // of the centre
    double y = 0;
    double width = 0;
    double height = 0;
  };
  struct Arrow {
    std::size_t from = 0;
    std::size_t to = 0;
    std::vector<double>
        points;  // x, y, x, y, ... of a cubic spline that ends where the arrowhead begins
  };

  double width = 0;
  double height = 0;
  std::vector<Node> nodes;
  std::vector<Arrow> arrows;
};

enum class Arrangement { kCompact, kLeftToRight };

// Places nodes of the given sizes so that none overlap, and routes the arrows between them.
Layout layOut(Layout sketch, Arrangement arrangement);

}  // namespace twosat::explain
