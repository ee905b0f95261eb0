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
           "visit(w)"}};
}

}  // namespace twosat::test
