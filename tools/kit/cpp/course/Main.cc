// Runs the three parts of SatSolver on one input file. Do not change this file.
#include <exception>
#include <iostream>
#include <new>
#include <string>

#include "SatSolver.h"

// "input1" for "testcases/input1.txt".
static std::string stemOfInput(const std::string& path) {
  const std::string name = path.substr(path.find_last_of("/\\") + 1);
  return name.substr(0, name.rfind('.'));
}

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: project3 testcases/inputX.txt\n";
    return 2;
  }
  try {
    const std::string stem = stemOfInput(argv[1]);
    SatSolver solver(argv[1]);
    solver.Part1(stem + "_part1.txt");
    solver.Part2(stem + "_part2.txt");
    solver.Part3(stem + "_part3.txt");
    return 0;
  } catch (const std::bad_alloc& error) {
    std::cerr << argv[1] << ": error: not enough memory (" << error.what() << ")\n";
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
  }
  return 2;
}
