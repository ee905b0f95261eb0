// The dialects with names and brackets: formulas and lists.
#pragma once

#include "io/expression_reader.h"
#include "io/text_input.h"

namespace twosat::io {

// Expressions that need not be in 2-CNF. Their variables are positions in `names`.
struct AnyExpressions {
  std::vector<Postfix> expressions;
  std::vector<std::string> names;
};

// With `strict`, the first warning is thrown. With `any`, the formula dialect goes there, and gives
// no clauses.
Reading readNamed(TextInput& input, bool strict, Pairs pairs, AnyExpressions* any = nullptr);

// Whether the text is a formula with at least one operator in it.
bool isCompoundExpression(std::string_view text);

}  // namespace twosat::io
