#include "tools/explain/layout.h"

#include <algorithm>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "tools/explain/graphviz.h"

namespace twosat::explain {
namespace {

constexpr double kPointsPerInch = 72;

// Only numbers go in, so no name can upset the layout or the reading of it.
std::string sketchToDot(const Layout& sketch, const std::string& settings) {
  std::ostringstream dot;
  dot << "digraph {\n"
      << settings << "\nnode [shape=box, fixedsize=true, label=\"\"]; edge [dir=none];\n";
  std::ostringstream lastRank;
  for (std::size_t i = 0; i < sketch.nodes.size(); ++i) {
    dot << i << " [width=" << sketch.nodes[i].width / kPointsPerInch
        << ", height=" << sketch.nodes[i].height / kPointsPerInch << "];\n";
    if (sketch.nodes[i].lastRank) lastRank << i << "; ";
  }
  if (!lastRank.str().empty()) dot << "{rank=sink; " << lastRank.str() << "}\n";
  for (const Layout::Arrow& arrow : sketch.arrows) dot << arrow.from << " -> " << arrow.to << ";\n";
  return dot.str() + "}\n";
}

// Graphviz lists the arrows in an order of its own. Ours keep their places.
std::vector<CanvasPoint>& unroutedSpline(Layout& layout, std::size_t from, std::size_t to) {
  const auto arrow = std::ranges::find_if(layout.arrows, [&](const Layout::Arrow& each) {
    return each.from == from && each.to == to && each.spline.empty();
  });
  return layout.arrows.at(arrow - layout.arrows.begin()).spline;
}

Layout layOut(Layout layout, const std::string& settings) {
  std::istringstream plain(runGraphviz(sketchToDot(layout, settings), "plain"));
  for (std::string line; std::getline(plain, line);) {
    std::istringstream words(line);
    const auto next = [&] {
      double number = 0;
      if (!(words >> number))
        throw std::runtime_error("Graphviz gave an unexpected layout: " + quote(line));
      return number;
    };
    const auto nextCount = [&] { return static_cast<std::size_t>(next()); };
    const auto nextPoint = [&] {
      return CanvasPoint{next() * kPointsPerInch, layout.height - next() * kPointsPerInch};
    };

    std::string kind;
    words >> kind;
    if (kind == "graph") {
      next();  // the scale
      layout.width = next() * kPointsPerInch;
      layout.height = next() * kPointsPerInch;
    } else if (kind == "node") {
      Layout::Node& node = layout.nodes.at(nextCount());
      node.centre = nextPoint();
    } else if (kind == "edge") {
      const std::size_t from = nextCount();
      std::vector<CanvasPoint>& spline = unroutedSpline(layout, from, nextCount());
      for (std::size_t count = nextCount(); count > 0; --count) spline.push_back(nextPoint());
    }
  }
  return layout;
}

}  // namespace

Layout layOutFreely(Layout sketch) {
  try {
    return layOut(sketch,
                  "layout=neato; overlap=false; sep=\"+12\"; splines=true; start=1; pack=8; "
                  "edge [len=1.15];");
  } catch (const GraphvizFailed&) {
    // Newer packages ship neato apart from dot, whose own layout is wider but as true.
    return layOutInRanks(std::move(sketch), Direction::kLeftToRight);
  }
}

Layout layOutInRanks(Layout sketch, Direction direction) {
  return layOut(std::move(sketch),
                std::string(direction == Direction::kLeftToRight ? "rankdir=LR;" : "rankdir=TB;") +
                    " nodesep=0.45; ranksep=0.45; nslimit=5; mclimit=0.5;");
}

}  // namespace twosat::explain
