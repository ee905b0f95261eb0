#pragma once

#include "text/text_writer.h"
#include "twosat/formula.h"

namespace twosat::io {

// A "c 1 = rain" line for each named variable, since DIMACS itself knows only numbers.
void writeNameComments(TextWriter& text, const Formula& formula);

}  // namespace twosat::io
