#include "io/comments.h"

#include <algorithm>
#include <array>

namespace twosat::io {

bool startsComment(std::string_view text) {
  if (!text.starts_with('#')) return text.starts_with("//");
  // A spreadsheet's error stands where a value should be. Skipping it would change the clause.
  constexpr std::array kErrors = {"#N/A",   "#REF!", "#DIV/0!", "#VALUE!",
                                  "#NAME?", "#NUM!", "#NULL!",  "#SPILL!"};
  return std::ranges::none_of(kErrors, [&](const char* error) { return text.starts_with(error); });
}

}  // namespace twosat::io
