#include "tools/cli/formula_input.h"

#include <unistd.h>

#include <filesystem>
#include <set>
#include <system_error>

#include "check/check.h"
#include "support/files.h"
#include "support/input.h"
#include "tools/cli/literal_lists.h"
#include "twosat/solve.h"

namespace twosat::cli {

using support::pathOf;

Formula FormulaInput::read(support::Console& console, Tuning tuning) const {
  console.status("reading the formula");
  // A progress line would write over what the user is typing.
  if (path != "-" || isatty(STDIN_FILENO) == 0) console.start();
  Reading reading = support::readInput(path, {strict, tuning, relaxed});
  console.warn(reading.warnings);
  console.start();
  const std::vector<Literal> literals = parseLiterals(reading.formula, "--assume", assumptions);
  return withAssumptions(std::move(reading.formula), literals);
}

std::string FormulaInput::stemIn(const std::string& folder) const {
  namespace fs = std::filesystem;
  if (path == "-")
    throw std::invalid_argument(
        "finding the stage files needs the input's name, so the input cannot be standard input");
  if (!fs::is_directory(pathOf(folder))) throw FileError({folder, 0, "there is no such folder"});
  // The stage files of a.cnf.gz were written from a.cnf, unless there are some named after
  // a.cnf.gz.
  const fs::path stem = pathOf(path).stem();
  const fs::path ending = pathOf(path).extension();
  bool unpack = ending == ".gz" || ending == ".bz2" || ending == ".xz" || ending == ".zst";
  for (const int part : {1, 2, 3})
    unpack &= !fs::exists(pathOf(folder) / pathOf(check::stageFileName(stem.string(), part)));
  return (unpack ? stem.stem() : stem).string();
}

void requireDistinctFiles(const std::string& input, const std::vector<std::string>& outputs) {
  namespace fs = std::filesystem;
  std::error_code error;
  std::set<fs::path> taken;
  for (const std::string& output : outputs) {
    const fs::path file = pathOf(output);
    if (output.empty() || output == "-" || fs::is_other(file, error)) continue;
    if (fs::equivalent(pathOf(input == "-" ? "/dev/stdin" : input), file, error))
      throw FileError({output, 0, "writing this would replace the input"});
    if (!taken.insert(fs::weakly_canonical(fs::absolute(file), error)).second && !error) {
      throw FileError({output, 0, "two outputs would be written to this file"});
    }
  }
}

}  // namespace twosat::cli
