// Runs the three stages of SatSolver on one input file. Do not change this file.
#include <boost/filesystem.hpp>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>

#include "SatSolver.h"

namespace fs = boost::filesystem;

// A stage writes to a temporary file, which gets its real name only once it is complete.
template <class Stage>
static void writeStage(const std::string& name, Stage stage) {
  const std::string temporary = fs::unique_path("stage-%%%%%%%%%%%%.partial").string();
  std::ofstream out(temporary, std::ios::binary);
  try {
    out.exceptions(std::ios::failbit | std::ios::badbit);
    stage(out);
    out.close();
    if (std::rename(temporary.c_str(), name.c_str()) != 0) out.setstate(std::ios::badbit);
  } catch (...) {
    const std::string cause = std::strerror(errno);
    std::remove(temporary.c_str());
    if (out.fail()) throw std::runtime_error(name + ": error: cannot write: " + cause);
    throw;
  }
}

int main(int argc, char** argv) {
  const std::string input = argc == 2 ? argv[1] : "";
  const bool help = input == "--help" || input == "-h";
  if (input.empty() || input[0] == '-') {
    (help ? std::cout : std::cerr)
        << "usage: project3 testcases/inputX.txt\n"
           "Writes inputX_part1.txt, inputX_part2.txt and inputX_part3.txt into this folder.\n";
    return help ? 0 : 2;
  }
  try {
    const std::string stem = fs::path(input).stem().string();
    SatSolver solver(input);
    writeStage(stem + "_part1.txt", [&](std::ostream& out) { solver.buildImplicationGraph(out); });
    writeStage(stem + "_part2.txt", [&](std::ostream& out) { solver.findComponents(out); });
    writeStage(stem + "_part3.txt", [&](std::ostream& out) { solver.findAssignment(out); });
    return 0;
  } catch (const std::bad_alloc&) {
    std::cerr << input << ": error: not enough memory\n";
  } catch (const std::exception& error) {
    const bool placed = std::strstr(error.what(), ": error: ") != nullptr;
    std::cerr << (placed ? "" : input + ": error: ") << error.what() << '\n';
  } catch (...) {
    std::cerr << input << ": error: SatSolver threw something that is not a std::exception\n";
  }
  return 2;
}
