// The marks that mean the same in every dialect.
#pragma once

#include <cstddef>
#include <string_view>

namespace twosat::io {

// The length in bytes of the minus sign that starts the text, typed or pasted, or 0.
std::size_t minusLength(std::string_view text);
// Whether the text starts with # or //, but not with a spreadsheet's error such as #N/A.
bool startsComment(std::string_view text);

}  // namespace twosat::io
