// Formulas shaped like those of applications, to measure with. The same arguments give the same
// formula everywhere.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "twosat/formula.h"

namespace twosat::bench {

std::vector<std::string_view> shapeNames();

// With about that many variables, from 200 up. Throws std::invalid_argument for an unknown name.
Formula makeShape(std::string_view name, Variable variables, std::uint64_t seed = 1);

}  // namespace twosat::bench
