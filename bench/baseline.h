// The quickest simple input and output, around a baseline's search for components. It trusts its
// input to be tidy DIMACS, as `twosat generate` writes it.
#pragma once

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <charconv>
#include <cstdio>
#include <exception>
#include <utility>
#include <vector>

namespace twosat::bench {

// Variable x is vertex 2x - 2, and its negation is vertex 2x - 1.
inline unsigned vertexOf(int literal) { return literal > 0 ? 2 * literal - 2 : -2 * literal - 1; }

// Reads a number and the one character after it.
inline int readNumber(const char*& text) {
  const int sign = *text == '-' ? -1 : 1;
  int magnitude = 0;
  for (text += sign < 0 ? 1 : 0; *text > ' '; ++text) magnitude = 10 * magnitude + (*text - '0');
  ++text;
  return sign * magnitude;
}

// A Baseline is made from the numbers of variables and clauses, and has addClause(vertex, vertex).
// Its components() gives each vertex the number of its component, in the order of their completion.
template <class Baseline>
std::vector<unsigned> componentsOfFile(const char* text) {
  text += sizeof "p cnf";
  const unsigned variables = readNumber(text);
  const std::size_t clauses = readNumber(text);
  Baseline baseline(variables, clauses);
  for (std::size_t i = 0; i < clauses; ++i) {
    const int a = readNumber(text);
    int b = readNumber(text);
    b == 0 ? b = a : readNumber(text);
    baseline.addClause(vertexOf(a), vertexOf(b));
  }
  return baseline.components();
}

inline int printAnswer(const std::vector<unsigned>& component) {
  const int variables = static_cast<int>(component.size() / 2);
  for (int x = 1; x <= variables; ++x) {
    if (component[vertexOf(x)] != component[vertexOf(-x)]) continue;
    std::puts("s UNSATISFIABLE");
    return 20;
  }
  std::fputs("s SATISFIABLE\nv ", stdout);
  std::vector<char> buffer(1 << 16);
  for (int x = 1; x <= variables;) {
    char* end = buffer.data();
    for (; x <= variables && end + 16 < buffer.data() + buffer.size(); ++x) {
      end = std::to_chars(end, end + 15, component[vertexOf(x)] < component[vertexOf(-x)] ? x : -x)
                .ptr;
      *end++ = ' ';
    }
    std::fwrite(buffer.data(), 1, end - buffer.data(), stdout);
  }
  std::puts("0");
  return 10;
}

template <class Baseline>
int runBaseline(int argc, char** argv) {
  const int file = argc == 2 ? open(argv[1], O_RDONLY) : -1;
  const void* const text =
      mmap(nullptr, lseek(file, 0, SEEK_END), PROT_READ, MAP_PRIVATE | MAP_POPULATE, file, 0);
  try {
    if (text != MAP_FAILED)
      return printAnswer(componentsOfFile<Baseline>(static_cast<const char*>(text)));
    std::fputs("usage: baseline FILE.cnf\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  return 2;
}

}  // namespace twosat::bench
