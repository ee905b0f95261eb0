// The formula dialect: (rain | !wet) & (a -> b) & c
#pragma once

#include <string_view>

#include "io/text_input.h"
#include "twosat/formula.h"

namespace twosat::io {

Formula readExpression(TextInput& input);

// Whether the text is a formula with at least one operator in it.
bool isCompoundExpression(std::string_view text);

}  // namespace twosat::io
