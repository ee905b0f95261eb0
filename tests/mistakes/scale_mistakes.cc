#include "tests/mistakes/collection.h"

namespace twosat::test {

std::vector<Variant> scaleMistakes() {
  using enum Base;
  using enum Sort;
  return {
      {"recursive-maps", kThird, {}, kLarge, 2, "deep recursion", "visit(w)"},
      {"recursive",
       kModel,
       {{"void SatSolver::search(int start) {", kRecursiveSearch}},
       kLarge,
       2,
       "deep recursion",
       "search(w)"},
      {"stack-search",
       kModel,
       {{"else if (vertex(w).onStack)",
         "else if (std::find(stack_.begin(), stack_.end(), w) != stack_.end())"}},
       kLarge,
       2,
       "quadratic time"},
      {"stack-search-top",
       kSecond,
       {{"else if (inStack[v])", "else if (find(st.rbegin(), st.rend(), v) != st.rend())"}},
       kLarge,
       2,
       "quadratic time"},
      {"component-search",
       kSecond,
       {{"  for (int j = 0; j < n; j++) answer << (comp[2 * j] < comp[2 * j + 1])",
         "  auto at = [&](int u) { return find_if(sccs.begin(), sccs.end(), [&](auto& c) { return "
         "count(c.begin(), c.end(), u) > 0; }); };\n"
         "  for (int j = 0; j < n; j++) answer << (at(2 * j) < at(2 * j + 1))"}},
       kLarge,
       3,
       "quadratic time"},
      {"front-insert",
       kSecond,
       {{"sccs.emplace_back();", "sccs.emplace(sccs.begin());"},
        {"sccs.back().push_back(w)", "sccs.front().push_back(w)"}},
       kLarge,
       2,
       "quadratic time"}};
}

}  // namespace twosat::test
