// Words and signs, as people type or paste them.
#pragma once

#include <cstddef>
#include <string_view>

namespace twosat {

// The length in bytes of the letters, digits and underscores that start the text.
std::size_t wordLength(std::string_view text);
// The length in bytes of the minus sign that starts the text, or 0.
std::size_t minusLength(std::string_view text);

}  // namespace twosat
