#include "tools/cli/posix/points.h"

#include <algorithm>
#include <sstream>

#include "base/text.h"
#include "check/check.h"

namespace twosat::cli {

std::array<double, 3> PointsOption::points() const {
  std::istringstream in(text);
  std::array<double, 3> points{};
  const bool read = in >> points[0] && in.get() == ',' && in >> points[1] && in.get() == ',' &&
                    in >> points[2] && in.eof();
  const double sum = points[0] + points[1] + points[2];
  if (!read || std::ranges::min(points) < 0 || sum <= 0 || sum > 1e9) {
    throw std::invalid_argument("--points: " + quote(text) +
                                " is not three weights such as 30,40,30");
  }
  for (double& weight : points) weight = weight * check::kMaxScore / sum;
  return points;
}

}  // namespace twosat::cli
