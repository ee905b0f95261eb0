#include "SatSolver.h"

SatSolver::SatSolver([[maybe_unused]] const std::string& inputPath) {
  // Your code: read N, M and the clauses.
}

#ifdef COURSE_INTERFACE
void SatSolver::Part1(std::string fileName) {
  std::ofstream out(fileName);
#else
void SatSolver::buildImplicationGraph([[maybe_unused]] std::ostream& out) {
#endif
  // Your code.
}

#ifdef COURSE_INTERFACE
void SatSolver::Part2(std::string fileName) {
  std::ofstream out(fileName);
#else
void SatSolver::findComponents([[maybe_unused]] std::ostream& out) {
#endif
  // Your code.
}

#ifdef COURSE_INTERFACE
void SatSolver::Part3(std::string fileName) {
  std::ofstream out(fileName);
#else
void SatSolver::findAssignment([[maybe_unused]] std::ostream& out) {
#endif
  // Your code.
}
