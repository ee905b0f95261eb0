// Which files of a submission go with its solver, and where each goes in the build folder.
#pragma once

#include <optional>
#include <set>
#include <string>

#include "tools/submission/choose_solver.h"
#include "tools/submission/includes.h"
#include "tools/submission/repairs.h"

namespace twosat::submission {

class SourceTree {
 public:
  SourceTree(const support::Files& files, const IncludeResolver& includes,
             const SolverChoice& choice);

  // By their new places, with the paths in #include lines mended.
  support::Files placedFiles(Repairs& repairs) const;
  std::string placeOf(const std::string& path) const {
    return newRoot_ + path.substr(root_.size());
  }
  // The file that defines class SatSolver.
  const std::optional<std::string>& header() const { return header_; }
  // The student's own file of that name, beside the solver or above it.
  const std::string* ownCopyOf(const std::string& name) const;

 private:
  bool belongs(const std::string& path) const;
  void noteIfASecondVersion(const std::string& path, Repairs& repairs) const;
  std::string withIncludesMended(const std::string& path, Repairs& repairs) const;

  const support::Files& files_;
  const IncludeResolver& includes_;
  const SolverChoice& choice_;
  std::set<std::string> needed_;  // the solver and all that it includes
  std::string root_;              // the folder that holds them
  std::string newRoot_;
  std::optional<std::string> header_;
};

}  // namespace twosat::submission
