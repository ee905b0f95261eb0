// Runs the three stages of SatSolver on one input file. Do not change this file.
#include <boost/filesystem.hpp>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <ctime>
#include <fstream>
#include <iostream>
#include <new>
#include <stdexcept>
#include <string>
#include <utility>

#include "SatSolver.h"

namespace fs = boost::filesystem;

// A stage file of this run, and a way to tell whether the solver has written it by itself.
class StageFile {
 public:
  // File times may count whole seconds, so an earlier run's file is dated back to tell them apart.
  explicit StageFile(std::string name) : name_(std::move(name)) {
    boost::system::error_code error;
    const std::time_t found = fs::last_write_time(name_, error);
    if (!error) fs::last_write_time(name_, found - 2, error);
    before_ = fs::last_write_time(name_, error);
  }

  const std::string& name() const { return name_; }

  bool wasWritten() const {
    boost::system::error_code error;
    return fs::last_write_time(name_, error) != before_;
  }

 private:
  std::string name_;
  std::time_t before_;
};

// A stage writes to a temporary file, which gets its real name only once it is complete.
template <class Stage>
static void writeStage(const StageFile& file, Stage stage) {
  const std::string& name = file.name();
  const std::string temporary = fs::unique_path("stage-%%%%%%%%%%%%.partial").string();
  std::ofstream out(temporary, std::ios::binary);
  boost::system::error_code renaming;
  try {
    out.exceptions(std::ios::failbit | std::ios::badbit);
    stage(out);
    out.close();
    if (fs::is_empty(temporary) && file.wasWritten()) {
      std::remove(temporary.c_str());  // The solver has opened the real file itself.
      return;
    }
    fs::rename(temporary, name, renaming);  // On Windows, std::rename would not replace a file.
    if (renaming) out.setstate(std::ios::badbit);
  } catch (...) {
    const std::string cause = renaming ? renaming.message() : std::strerror(errno);
    out.exceptions(std::ios::goodbit);
    const bool failed = out.fail();
    out.close();  // Windows cannot remove an open file.
    std::remove(temporary.c_str());
    if (failed) throw std::runtime_error(name + ": error: cannot write: " + cause);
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
    const StageFile part1(stem + "_part1.txt");
    const StageFile part2(stem + "_part2.txt");
    const StageFile part3(stem + "_part3.txt");
    SatSolver solver(input);
    writeStage(part1, [&](std::ostream& out) { solver.buildImplicationGraph(out); });
    writeStage(part2, [&](std::ostream& out) { solver.findComponents(out); });
    writeStage(part3, [&](std::ostream& out) { solver.findAssignment(out); });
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
