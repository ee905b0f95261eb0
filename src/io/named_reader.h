// The dialects with names and brackets: formulas and lists.
#pragma once

#include "io/expression_reader.h"
#include "io/text_input.h"

namespace twosat::io {

// With `strict`, the first warning is thrown.
Reading readNamed(TextInput& input, bool strict, Pairs pairs);

// Whether the text is a formula with at least one operator in it.
bool isCompoundExpression(std::string_view text);

}  // namespace twosat::io
