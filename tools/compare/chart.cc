#include "tools/compare/chart.h"

#include <algorithm>
#include <array>
#include <sstream>

#include "support/escape.h"

namespace twosat::compare {
namespace {

constexpr std::array kColours = {"#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#333333"};
constexpr std::array kShapes = {"m-4,0a4,4 0 1,0 8,0a4,4 0 1,0 -8,0z",
                                "m-3.5,-3.5h7v7h-7z",
                                "m0,-4.5l4.5,8h-9z",
                                "m0,-5l5,5l-5,5l-5,-5z",
                                "m0,4.5l4.5,-8h-9z",
                                "m5,0l-8.5,4.5v-9z"};
constexpr double kLeft = 76;
constexpr double kTop = 34;
constexpr double kBottom = 56;
constexpr double kRight = 24;
constexpr double kLegendRow = 22;

class Painter {
 public:
  explicit Painter(const Chart& chart)
      : chart_(chart),
        columns_(std::clamp<std::size_t>(chart.panels.size(), 1, 3)),
        width_(columns_ == 1 ? 620 : 290),
        height_(columns_ == 1 ? 340 : 240) {}

  std::string paint() {
    const std::size_t rows = (chart_.panels.size() + columns_ - 1) / columns_;
    const double width = static_cast<double>(columns_) * (kLeft + width_ + kRight);
    const double bottom = static_cast<double>(rows) * (kTop + height_ + kBottom);
    const double height = bottom + 2 * kLegendRow;
    svg_
        << R"(<svg xmlns="http://www.w3.org/2000/svg" font-family="sans-serif" font-size="12" width=")"
        << width << "\" height=\"" << height << "\" viewBox=\"0 0 " << width << ' ' << height
        << "\">\n"
        << R"(<rect width="100%" height="100%" fill="white"/>)" << '\n';
    for (std::size_t i = 0; i < chart_.panels.size(); ++i) {
      const std::size_t row = i / columns_;
      svg_ << "<g transform=\"translate("
           << static_cast<double>(i % columns_) * (kLeft + width_ + kRight) + kLeft << ' '
           << static_cast<double>(row) * (kTop + height_ + kBottom) + kTop << ")\">\n";
      paintAxes();
      paintPanel(chart_.panels[i]);
      svg_ << "</g>\n";
    }
    for (std::size_t series = 0; series < chart_.legend.size(); ++series) {
      const double x = kLeft + 105 * static_cast<double>(series);
      marker({x, bottom + 4}, series);
      text(x + 10, bottom + 8, "start", chart_.legend[series]);
    }
    text(kLeft - 5, bottom + 8 + kLegendRow, "start", chart_.footnote);
    return svg_.str() + "</svg>\n";
  }

 private:
  static double share(const Axis& axis, double value) {
    return (value - axis.ticks.front().first) /
           (axis.ticks.back().first - axis.ticks.front().first);
  }
  DataPoint place(DataPoint point) const {
    return {width_ * share(chart_.x, point.x), height_ * (1 - share(chart_.y, point.y)),
            point.hollow};
  }

  void paintAxes() {
    for (const auto& [value, label] : chart_.x.ticks) {
      const double x = place({value, 0}).x;
      svg_ << R"(<path stroke="#ddd" d="M)" << x << ",0v" << height_ << "\"/>\n";
      text(x, height_ + 18, "middle", label);
    }
    for (const auto& [value, label] : chart_.y.ticks) {
      const double y = place({0, value}).y;
      svg_ << R"(<path stroke="#ddd" d="M0,)" << y << 'h' << width_ << "\"/>\n";
      text(-8, y + 4, "end", label);
    }
    text(width_ / 2, height_ + 36, "middle", chart_.x.title);
    text(-height_ / 2, -58, "middle", chart_.y.title, " transform=\"rotate(-90)\"");
  }

  void paintPanel(const Panel& panel) {
    text(width_ / 2, -12, "middle", panel.title, R"( font-weight="bold")");
    for (std::size_t series = 0; series < panel.lines.size(); ++series) {
      svg_ << R"(<polyline fill="none" stroke-width="1.6" stroke=")" << kColours.at(series)
           << "\" points=\"";
      for (const DataPoint point : panel.lines[series])
        svg_ << place(point).x << ',' << place(point).y << ' ';
      svg_ << "\"/>\n";
      for (const DataPoint point : panel.lines[series]) marker(place(point), series);
    }
  }

  void marker(DataPoint at, std::size_t series) {
    svg_ << "<path stroke=\"" << kColours.at(series) << "\" fill=\""
         << (at.hollow ? "white" : kColours.at(series)) << "\" d=\"M" << at.x << ',' << at.y
         << kShapes.at(series) << "\"/>\n";
  }

  void text(double x, double y, const char* anchor, const std::string& words,
            const char* attributes = "") {
    svg_ << "<text x=\"" << x << "\" y=\"" << y << "\" text-anchor=\"" << anchor << '"'
         << attributes << '>' << support::escapeHtml(words) << "</text>\n";
  }

  const Chart& chart_;
  std::size_t columns_;
  double width_;  // of one panel's plotting area
  double height_;
  std::ostringstream svg_;
};

}  // namespace

std::string toSvg(const Chart& chart) { return Painter(chart).paint(); }

}  // namespace twosat::compare
