#pragma once

#include "tools/submission/place.h"

namespace twosat::grade {

// One thing that a tool showed about the cause of a failure.
struct Clue {
  std::string mistake;  // its name; empty if the evidence allows several
  std::string sentence;
  Place place = {};
};

}  // namespace twosat::grade
