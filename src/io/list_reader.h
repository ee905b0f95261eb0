// The list dialect: [[a, n(b)], [b, c]] or [(a, n(b)), (b, c)], where n(A) negates A.
#pragma once

#include "io/text_input.h"
#include "twosat/formula.h"

namespace twosat::io {

Formula readList(TextInput& input);

}  // namespace twosat::io
