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
       "quadratic time",
       "std::find("},
      {"stack-search-top",
       kSecond,
       {{"else if (inStack[v])", "else if (find(st.rbegin(), st.rend(), v) != st.rend())"}},
       kLarge,
       2,
       "quadratic time",
       "find(st."},
      {"component-search",
       kSecond,
       {{"  for (int j = 0; j < n; j++) answer << (comp[2 * j] < comp[2 * j + 1])",
         "  auto at = [&](int u) { return find_if(sccs.begin(), sccs.end(), [&](auto& c) { return "
         "count(c.begin(), c.end(), u) > 0; }); };\n"
         "  for (int j = 0; j < n; j++) answer << (at(2 * j) < at(2 * j + 1))"}},
       kLarge,
       3,
       "quadratic time",
       "find_if("},
      {"front-insert",
       kSecond,
       {{"sccs.emplace_back();", "sccs.emplace(sccs.begin());"},
        {"sccs.back().push_back(w)", "sccs.front().push_back(w)"}},
       kLarge,
       2,
       "quadratic time",
       "sccs.emplace("},
      {"rescans",
       kModel,
       {{"    if (current.edgesFollowed <",
         "    for (current.edgesFollowed = 0; current.edgesFollowed < current.successors.size();) "
         "{ const Vertex& next = vertex(current.successors[current.edgesFollowed]); "
         "if (next.index == 0) break; if (next.onStack) current.lowLink = "
         "std::min(current.lowLink, next.index); ++current.edgesFollowed; }\n    if "
         "(current.edgesFollowed <"}},
       kLarge,
       2,
       "quadratic time",
       "",
       "for (current.edgesFollowed = 0"},
      {"copies",
       kSecond,
       {{"    if (frames.back().second < adj[u].size()) {",
         "    vector<int> next = adj[u];\n    if (frames.back().second < next.size()) {"},
        {"adj[u][frames", "next[frames"}},
       kLarge,
       2,
       "quadratic time",
       "next = adj[u]"},
      {"each-once",
       kSecond,
       {{"adj[node(-a)].push_back(node(b));",
         "auto& row = adj[node(-a)]; if (!count(row.begin(), row.end(), node(b))) "
         "row.push_back(node(b));"}},
       kLarge,
       1,
       "quadratic time",
       "!count("},
      {"all-pairs",
       kSecond,
       {{"  for (int k = 0; k < n; k++) sat = sat && comp[2 * k] != comp[2 * k + 1];",
         "  for (auto& c : sccs) for (int u : c) sat = sat && find(c.begin(), c.end(), u ^ 1) == "
         "c.end();"}},
       kLarge,
       3,
       "quadratic time",
       "u ^ 1"}};
}

}  // namespace twosat::test
