// The dialects with names and brackets: formulas with operators, and clauses without.
#pragma once

#include "io/expression.h"
#include "text/text_input.h"

namespace twosat::io {

// Expressions that need not be in 2-CNF. Their variables are positions in `names`.
struct AnyExpressions {
  std::vector<Postfix> expressions;
  std::vector<std::string> names;
};

// Where the names were given beforehand, as in an exercise, none is a heading or a second spelling.
enum class NamesAre { kNew, kGiven };

// With `any`, the text goes there, and gives no clauses.
Formula readNamed(TextInput& input, NamesAre origin = NamesAre::kNew,
                  AnyExpressions* any = nullptr);

}  // namespace twosat::io
