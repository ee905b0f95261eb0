#include "support/table.h"

#include <algorithm>

#include "base/strings.h"
#include "text/unicode.h"

namespace twosat::support {

void writeTable(std::ostream& out, const std::vector<Row>& rows, Align align) {
  std::vector<std::size_t> widths(rows.at(0).size());
  for (const Row& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i)
      widths.at(i) = std::max(widths.at(i), displayWidth(row[i]));
  }
  for (const Row& row : rows) {
    std::string line;
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(widths[i] - displayWidth(row[i]), ' ');
      line += (align == Align::kLeft || i == 0 ? row[i] + padding : padding + row[i]) + "  ";
    }
    out << line.erase(line.find_last_not_of(' ') + 1) << '\n';
  }
}

}  // namespace twosat::support
