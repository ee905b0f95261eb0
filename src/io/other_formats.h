// Files that are not ours but look like it, so that a refusal can say what they are.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace twosat::io {

// If the line belongs to weighted, quantified, incremental or XOR DIMACS, or has loose signs.
std::optional<std::string> complaintAboutFormat(std::string_view line);

// If the line is "variable value variable value", as in programming contests.
std::optional<std::string> complaintAboutValues(std::string_view line);

// Follows a file that opens with a single count, for as long as that could be a number of formulas,
// each with a header "N M" and M clauses.
class SeveralFormulas {
 public:
  explicit SeveralFormulas(std::int64_t count) : formulasLeft_(count) {}

  void take(std::string_view line);
  bool stillPossible() const { return possible_; }
  bool fitsExactly() const { return possible_ && formulasLeft_ == 0 && clausesLeft_ == 0; }

 private:
  std::int64_t formulasLeft_;
  std::int64_t clausesLeft_ = 0;
  std::int64_t variables_ = 0;
  bool possible_ = true;
};

}  // namespace twosat::io
