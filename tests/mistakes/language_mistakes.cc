#include "tests/mistakes/collection.h"

namespace twosat::test {

std::vector<Variant> languageMistakes() {
  using enum Base;
  using enum Sort;
  return {{"local-array",
           kSecond,
           {{"  ofstream answer(name);",
             "  ofstream answer(name); volatile int table[3000000]; table[n] = 0;"}},
           kOther,
           3,
           "a local variable too large for the stack",
           "Part3("},
          {"member-array",
           kThird,
           {{"  int clock = 0;", "  int clock = 0;\n  int matrix[2000][2000];"}},
           kOther,
           1,
           "a SatSolver too large for the stack"},
          {"marked-late",
           kThird,
           {{"number[v] = low[v] = ++clock;", "const int now = low[v] = ++clock;"},
            {"  if (low[v] == number[v])", "  number[v] = now;\n  if (low[v] == number[v])"}},
           kOther,
           2,
           "endless recursion",
           "visit(w)"},
          {"reserved",
           kSecond,
           {{"inStack.assign(adj.size(), 0);", "inStack.reserve(adj.size());"}},
           kLucky,
           2,
           "index out of range",
           "inStack[u] = 1",
           "inStack.reserve("},
          {"half-sized",
           kSecond,
           {{"adj.resize(size);", "adj.resize(size / 2);"},
            {"adj[node(-a)]", "adj.at(node(-a))"},
            {"adj[node(-b)]", "adj.at(node(-b))"}},
           kOther,
           1,
           "index out of range",
           "adj.at(",
           "adj.resize("},
          {"small-member",
           kThird,
           {{"  int variables = 0;", "  int seen[4] = {};\n  int variables = 0;"},
            {"  open.push(v);", "  open.push(v);\n  seen[clock] = -1;"}},
           kOther,
           2,
           "index out of range",
           "seen[clock]",
           "int seen[4]"}};
}

}  // namespace twosat::test
