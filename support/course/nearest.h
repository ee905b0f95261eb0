#pragma once

#include <string>
#include <vector>

namespace twosat::support {

// Up to three of the choices, for "did you mean": those that need the fewest edits to hold the
// word. Letter case does not count.
std::vector<std::string> nearestTo(const std::string& word, std::vector<std::string> choices);

// Whether one word may be the other with a typing error, or with two if it is long.
bool differByASlip(const std::string& a, const std::string& b);

}  // namespace twosat::support
