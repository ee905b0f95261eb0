#pragma once

#include <ostream>
#include <string>
#include <vector>

namespace twosat::support {

using Row = std::vector<std::string>;

enum class Align { kLeft, kRightButFirst };

// Pads the cells into columns. No row may be longer than the first.
void writeTable(std::ostream& out, const std::vector<Row>& rows, Align align = Align::kLeft);

}  // namespace twosat::support
