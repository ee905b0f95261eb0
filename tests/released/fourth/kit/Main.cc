// Runs the three stages of SatSolver on one input file. Do not change this file.
#include <cerrno>
#include <cstring>
#include <exception>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <new>
#include <string>
#include <system_error>

#include "SatSolver.h"

// "input1_part2.txt" for stage 2 of "testcases/input1.txt".
static std::string nameOfStageFile(const std::string& input, int stage) {
  return std::filesystem::path(input).stem().string() + "_part" + std::to_string(stage) + ".txt";
}

static bool stageFileExists(const std::string& name) {
  std::error_code error;
  return std::filesystem::is_regular_file(name, error);
}

// Always returns false, for its caller to pass on.
static bool reportWriteError(const std::string& name, const std::string& reason) {
  std::cerr << name << ": error: cannot write: " << reason << '\n';
  return false;
}

// The stage writes to a draft, which gets its real name only when it is complete. So a crash never
// leaves half a file under that name. Returns whether the file was saved.
static bool runAndSaveStage(SatSolver& solver, int stage, const std::string& name,
                            const std::string& draft) {
  std::ofstream out(draft, std::ios::binary);
  if (!out) return reportWriteError(name, std::strerror(errno));

  if (stage == 1) solver.buildImplicationGraph(out);
  if (stage == 2) solver.findComponents(out);
  if (stage == 3) solver.findAssignment(out);

  const bool draftIsEmpty = out.tellp() == 0;
  out.close();
  if (!out) return reportWriteError(name, std::strerror(errno));
  if (draftIsEmpty && stageFileExists(name)) return true;  // The solver wrote the file by itself.

  std::error_code error;
  std::filesystem::rename(draft, name, error);
  if (error) return reportWriteError(name, error.message());
  return true;
}

// Returns whether all three files were saved.
static bool runAllStages(const std::string& input, const std::string& draft) {
  // A file from an earlier run must not pass for one that the solver wrote. It is removed only when
  // its stage begins, so a bad input destroys nothing.
  bool isFromEarlierRun[3];
  for (int stage = 1; stage <= 3; stage++) {
    isFromEarlierRun[stage - 1] = stageFileExists(nameOfStageFile(input, stage));
  }

  SatSolver solver(input);
  for (int stage = 1; stage <= 3; stage++) {
    const std::string name = nameOfStageFile(input, stage);
    std::error_code error;
    if (isFromEarlierRun[stage - 1]) std::filesystem::remove(name, error);
    if (error) return reportWriteError(name, error.message());
    if (!runAndSaveStage(solver, stage, name, draft)) return false;
  }
  return true;
}

int main(int argc, char** argv) {
  const std::string usage = "usage: project3 testcases/inputX.txt\n";
  const std::string input = argc == 2 ? argv[1] : "";
  if (input == "--help" || input == "-h") {
    std::cout << usage;
    return 0;
  }
  if (input.empty() || input[0] == '-') {
    std::cerr << usage;
    return 2;
  }

  const std::string draft = std::filesystem::path(input).stem().string() + ".partial";
  bool succeeded = false;
  try {
    succeeded = runAllStages(input, draft);
  } catch (const std::bad_alloc& problem) {
    std::cerr << input << ": error: not enough memory (" << problem.what() << ")\n";
  } catch (const std::exception& problem) {
    // A complaint about the input names its own place, as in "input1.txt:3: error: ...".
    const std::string message = problem.what();
    const bool namesItsPlace = message.find(input + ':') == 0;
    std::cerr << (namesItsPlace ? "" : input + ": error: ") << message << '\n';
  } catch (...) {
    std::cerr << input << ": error: SatSolver threw something that is not a std::exception\n";
  }

  std::error_code ignored;
  std::filesystem::remove(draft, ignored);  // It is left over if it did not get its real name.
  return succeeded ? 0 : 2;
}
