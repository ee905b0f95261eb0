#pragma once

#include "tools/grade/similarity.h"

namespace twosat::grade {

std::string similarPairsAsCsv(const std::vector<SimilarPair>& pairs);
// A section for the instructor's report. No student may see it.
std::string similarPairsAsHtml(const std::vector<SimilarPair>& pairs);

}  // namespace twosat::grade
