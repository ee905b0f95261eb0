// What project3 takes from the library: the reader, and the three stages for a formula on which the
// plain code of SatSolver.cc would be slow.
#pragma once

#include <future>
#include <optional>
#include <ostream>
#include <string>

#include "support/console.h"
#include "twosat/components.h"

namespace twosat {

// Prints the reader's warnings, and on a terminal its progress. Throws FileError.
Formula readWithProgress(const std::string& inputPath);

bool isHuge(const Formula& formula);

// The stages with the library's accelerators, threads and a progress line. Call writeGraph first.
class HugeFormula {
 public:
  explicit HugeFormula(Formula formula);

  void writeGraph(std::ostream& out);
  void writeComponents(std::ostream& out);
  void writeAssignment(std::ostream& out);

 private:
  support::Console console_;
  Formula formula_;
  std::optional<ImplicationGraph> graph_;
  std::optional<std::shared_future<Components>> components_;
};

}  // namespace twosat
