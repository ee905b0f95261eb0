#include "tools/debug/algorithm.h"

#include <gtest/gtest.h>

#include <tuple>

namespace twosat::test {
namespace {

TEST(StudentsAlgorithm, IsGuessedFromNamesAlone) {
  using debug::SearchAlgorithm;
  for (const auto& [file, code, algorithm] :
       {std::tuple{"a.cc", "int lowLink[9];", SearchAlgorithm::kTarjan},
        {"a.py", "\"\"\"no transpose\"\"\"\nself.low_of = {}  # nor Kosaraju",
         SearchAlgorithm::kTarjan},
        {"A.java", "List<Integer>[] reverseAdj; // not low", SearchAlgorithm::kKosaraju},
        {"a.h", "vector<int> g[9], gT[9], below;", SearchAlgorithm::kKosaraju},
        {"a.cc", "void tarjan() { reverse(a, b); allow(lower); }", SearchAlgorithm::kUnknown},
        {"a.cc", "int low[9]; Graph transposed;", SearchAlgorithm::kUnknown},
        {"notes.txt", "low", SearchAlgorithm::kUnknown}})
    EXPECT_EQ(debug::algorithmOf({{file, code}}), algorithm) << code;
}

}  // namespace
}  // namespace twosat::test
