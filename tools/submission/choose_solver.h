// Which file of a submission is the solver, by one rule for all languages of the kit. It never
// guesses between two that differ.
#pragma once

#include "tools/kit/kit.h"
#include "tools/submission/unpack.h"

namespace twosat::submission {

struct SolverChoice {
  std::string solver;
  std::vector<std::string> others;  // old copies, and the kit's empty solver
};

// Adds to the submission's notes and doubts. Nothing if there is no solver. Throws NeedsReview.
std::optional<SolverChoice> chooseSolver(Unpacked& submission, kit::Language language);

// Whether the source holds the definition of class SatSolver.
bool definesSolverClass(const std::string& source);

}  // namespace twosat::submission
