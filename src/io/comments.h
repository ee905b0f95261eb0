// Comments start alike in every dialect.
#pragma once

#include <string_view>

namespace twosat::io {

// Whether the text starts with # or //, but not with a spreadsheet's error such as #N/A.
bool startsComment(std::string_view text);

}  // namespace twosat::io
