// Your solver. Main.cc calls the constructor and then each stage once, in this order. Keep these
// four as they are, and add whatever else you need. README.md describes the formats.
#pragma once

#include <ostream>
#include <string>

class SatSolver {
 public:
  // Reads the formula. Throw a std::runtime_error if that fails.
  explicit SatSolver(const std::string& inputPath);

  // Stage 1: writes the implication graph.
  void buildImplicationGraph(std::ostream& out);

  // Stage 2: writes its strongly connected components.
  void findComponents(std::ostream& out);

  // Stage 3: writes a satisfying assignment, or -1.
  void findAssignment(std::ostream& out);
};
