// Guesses from a program's names which search for components it has, in any language.
#pragma once

#include "support/files.h"

namespace twosat::debug {

enum class SearchAlgorithm { kUnknown, kTarjan, kKosaraju };

// Tarjan's algorithm if the program has a name for low-links, and Kosaraju's if it has one for a
// transposed graph. With both or neither, the algorithm is unknown.
SearchAlgorithm algorithmOf(const support::Files& sources);

}  // namespace twosat::debug
