#include "SatSolver.h"

SatSolver::SatSolver([[maybe_unused]] const std::string& inputPath) {
  // Your code: read N, M and the clauses.
}

void SatSolver::buildImplicationGraph([[maybe_unused]] std::ostream& out) {
  // Your code.
}

void SatSolver::findComponents([[maybe_unused]] std::ostream& out) {
  // Your code.
}

void SatSolver::findAssignment([[maybe_unused]] std::ostream& out) {
  // Your code.
}
