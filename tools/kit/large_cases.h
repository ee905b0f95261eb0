// The kit's large cases, on which work that is not linear shows. None has a unit clause, and only
// the hub has a literal with more than a few hundred edges, so each tests one thing.
#pragma once

#include <span>

#include "twosat/formula.h"

namespace twosat::kit {

struct LargeCase {
  const char* name;
  Formula (*make)(Variable variables);
  Variable variables;
  const char* description;  // completes "formulas ..."
  Variable mostToDebug;     // `debug` goes beyond this size only for a slow program
};

std::span<const LargeCase> largeCases();

}  // namespace twosat::kit
