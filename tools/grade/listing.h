// What pages/listing.html shows: lines of code with their numbers.
#pragma once

#include <cstddef>
#include <map>
#include <string>

#include "support/template.h"

namespace twosat::grade {

// Something that was found on a line, and the id by which a link leads there.
struct Pointer {
  std::string anchor;
  std::string text;
};

// `pointers` are by the lines' numbers. Those lines are shown even beyond `mostLines`.
support::Values listingOf(const std::string& code, std::size_t firstLine, std::size_t mostLines,
                          const std::map<std::size_t, Pointer>& pointers = {});

}  // namespace twosat::grade
