// Your solver. Main.cc calls the constructor and then each stage once, in this order. Keep these
// four as they are, and add whatever else you need. README.md describes the formats.
#pragma once

#ifdef COURSE_INTERFACE
#include <fstream>
#else
#include <ostream>
#endif
#include <string>

class SatSolver {
 public:
  // Reads the formula. Throw a std::runtime_error if that fails.
  explicit SatSolver(const std::string& inputPath);

  // Stage 1: writes the implication graph.
#ifdef COURSE_INTERFACE
  void Part1(std::string fileName);
#else
  void buildImplicationGraph(std::ostream& out);
#endif

  // Stage 2: writes its strongly connected components.
#ifdef COURSE_INTERFACE
  void Part2(std::string fileName);
#else
  void findComponents(std::ostream& out);
#endif

  // Stage 3: writes a satisfying assignment, or -1.
#ifdef COURSE_INTERFACE
  void Part3(std::string fileName);
#else
  void findAssignment(std::ostream& out);
#endif
};
