// The assignment's three stages. Main.cc calls them once each, in this order.
#pragma once

#include <future>
#include <optional>
#include <ostream>
#include <string>

#include "support/console.h"
#include "twosat/components.h"

class SatSolver {
 public:
  // Reads the formula. Throws if the file cannot be read or is not a 2-SAT formula.
  explicit SatSolver(const std::string& inputPath);

  // Stage 1: each clause (a ∨ b) says ¬a → b and ¬b → a.
  void buildImplicationGraph(std::ostream& out);

  // Stage 2: literals that imply each other must all get the same value.
  void findComponents(std::ostream& out);

  // Stage 3: of x and ¬x, the one whose component comes later in topological order is true.
  // If they share a component, there is no assignment.
  void findAssignment(std::ostream& out);

  // The same stages for a Main.cc that names the files. Each file appears whole or not at all.
  void Part1(const std::string& fileName);
  void Part2(const std::string& fileName);
  void Part3(const std::string& fileName);

 private:
  twosat::support::Console console_;
  twosat::Formula formula_;
  std::optional<twosat::ImplicationGraph> graph_;
  std::optional<std::shared_future<twosat::Components>> components_;
};
