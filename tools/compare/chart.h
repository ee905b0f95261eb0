// Line charts as SVG.
#pragma once

#include <string>
#include <utility>
#include <vector>

namespace twosat::compare {

struct Axis {
  std::string title;
  // Positions and labels, ascending. The first and the last are the ends of the axis.
  std::vector<std::pair<double, std::string>> ticks;
};

struct DataPoint {
  double x;
  double y;
  bool hollow = false;
};

struct Panel {
  std::string title;
  std::vector<std::vector<DataPoint>> lines;  // in the order of the legend
};

struct Chart {
  Axis x;
  Axis y;
  std::vector<std::string> legend;  // up to six; each has a colour and a shape
  std::vector<Panel> panels;
  std::string footnote;
};

std::string toSvg(const Chart& chart);

}  // namespace twosat::compare
