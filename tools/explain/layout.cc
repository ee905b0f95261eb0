#include "tools/explain/layout.h"

#include <sstream>

#include "base/text.h"
#include "tools/explain/graphviz.h"

namespace twosat::explain {
namespace {

constexpr double kPointsPerInch = 72;

// Only numbers go in, so no name can upset the layout or the reading of it.
std::string sketchToDot(const Layout& sketch, Arrangement arrangement) {
  std::ostringstream dot;
  dot << "digraph {\n"
      << (arrangement == Arrangement::kCompact
              ? "layout=neato; overlap=false; sep=\"+10\"; splines=true; start=1; pack=8; edge "
                "[len=1.15];\n"
              : "rankdir=LR; nodesep=0.16; ranksep=0.42; nslimit=5; mclimit=0.5;\n")
      << "node [shape=box, fixedsize=true, label=\"\"];\n";
  for (std::size_t i = 0; i < sketch.nodes.size(); ++i) {
    dot << i << " [width=" << sketch.nodes[i].width / kPointsPerInch
        << ", height=" << sketch.nodes[i].height / kPointsPerInch << "];\n";
  }
  for (const Layout::Arrow& arrow : sketch.arrows) dot << arrow.from << " -> " << arrow.to << ";\n";
  return dot.str() + "}\n";
}

// Newer packages ship neato apart from dot, whose own layout is wider but as true.
std::string plainLayout(const Layout& sketch, Arrangement arrangement) {
  try {
    return runGraphviz(sketchToDot(sketch, arrangement), "plain");
  } catch (const GraphvizFailed&) {
    if (arrangement != Arrangement::kCompact) throw;
    return runGraphviz(sketchToDot(sketch, Arrangement::kLeftToRight), "plain");
  }
}

}  // namespace

Layout layOut(Layout sketch, Arrangement arrangement) {
  std::istringstream plain(plainLayout(sketch, arrangement));
  Layout layout{0, 0, std::move(sketch.nodes), {}};
  for (std::string line; std::getline(plain, line);) {
    std::istringstream words(line);
    const auto next = [&] {
      double inches = 0;
      if (!(words >> inches))
        throw std::runtime_error("Graphviz gave an unexpected layout: " + quote(line));
      return inches;
    };
    const auto nextX = [&] { return next() * kPointsPerInch; };
    const auto nextY = [&] { return layout.height - nextX(); };
    const auto nextCount = [&] { return static_cast<std::size_t>(next()); };

    std::string kind;
    words >> kind;
    if (kind == "graph") {
      next();  // the scale
      layout.width = nextX();
      layout.height = nextX();
    } else if (kind == "node") {
      Layout::Node& node = layout.nodes.at(nextCount());
      node.x = nextX();
      node.y = nextY();
    } else if (kind == "edge") {
      Layout::Arrow arrow{nextCount(), nextCount(), {}};
      for (std::size_t count = nextCount(); count > 0; --count)
        arrow.points.insert(arrow.points.end(), {nextX(), nextY()});
      layout.arrows.push_back(std::move(arrow));
    }
  }
  return layout;
}

}  // namespace twosat::explain
