#include "tests/mistakes/faulty_solvers.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <sstream>

#include "base/strings.h"
#include "tools/submission/unpack.h"

namespace twosat::test {
namespace {

// It stands for the @ of a replacement, because a solver may have an @ of its own.
constexpr char kTrueLine = '\1';

std::string unescaped(const std::string& text) {
  std::string plain;
  for (std::size_t i = 0; i < text.size(); ++i)
    plain += text[i] != '\\' ? text[i] : text[++i] == 'n' ? '\n' : text[i];
  return plain;
}

void takeOutTheMarks(FaultySolver& solver) {
  for (auto& [file, source] : solver.files) {
    for (std::size_t at = 0; (at = source.find(kTrueLine)) != std::string::npos;
         source.erase(at, 1))
      solver.trueLines.push_back(
          file + ':' + std::to_string(1 + std::ranges::count(source.substr(0, at), '\n')));
  }
}

}  // namespace

std::vector<FaultySolver> faultySolversIn(const std::filesystem::path& folder) {
  std::vector<FaultySolver> solvers;
  std::istringstream lines(support::readAll(folder / "mistakes.txt"));
  for (std::string line, replacement; std::getline(lines, line);) {
    if (line.empty() || line[0] == '#') continue;
    if (line[0] != '-') {
      const std::string style = line.substr(0, line.find('/'));
      solvers.push_back({style, line.substr(0, line.find(':')),
                         submission::unpack(submission::listFolder(folder / style),
                                            submission::FileSelection::kCode)
                             .files});
      continue;
    }
    std::getline(lines, replacement);
    replacement.erase(0, 2);
    std::ranges::replace(replacement, '@', kTrueLine);
    const std::string old = unescaped(line.substr(2));
    int edits = 0;
    for (auto& [file, source] : solvers.back().files) {
      if (!mentions(source, old)) continue;
      source.replace(source.find(old), old.size(), unescaped(replacement));
      ++edits;
    }
    EXPECT_EQ(edits, 1) << line;
  }
  for (FaultySolver& solver : solvers) takeOutTheMarks(solver);
  return solvers;
}

}  // namespace twosat::test
