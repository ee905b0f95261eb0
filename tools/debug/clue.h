#pragma once

#include "tools/submission/submission.h"

namespace twosat::debug {

// One thing that a tool showed about the cause of a failure.
struct Clue {
  std::string mistake;  // its name; empty if the evidence allows several
  std::string sentence;
  submission::Place place = {};
  bool explainsAll = false;  // it shows the mistake itself, and not only where that does harm
};

inline Clue conclusive(Clue clue) {
  clue.explainsAll = true;
  return clue;
}

}  // namespace twosat::debug
