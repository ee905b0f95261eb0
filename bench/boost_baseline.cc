// What `make bench` measures against: Boost.Graph's compressed graph and its Tarjan, between the
// quickest simple input and output. It trusts its input to be tidy DIMACS, as `twosat generate`
// writes it.
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <charconv>
#include <cstdio>
#include <exception>
#include <utility>
#include <vector>

namespace {

using Graph =
    boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                       boost::no_property, unsigned, unsigned>;

// Reads a number and the one character after it.
int readNumber(const char*& text) {
  const int sign = *text == '-' ? -1 : 1;
  int magnitude = 0;
  for (text += sign < 0 ? 1 : 0; *text > ' '; ++text) magnitude = 10 * magnitude + (*text - '0');
  ++text;
  return sign * magnitude;
}

unsigned vertexOf(int literal) { return literal > 0 ? 2 * literal - 2 : -2 * literal - 1; }

Graph readGraph(const char* text) {
  text += sizeof "p cnf";
  const std::size_t variables = readNumber(text);
  std::vector<std::pair<unsigned, unsigned>> edges;
  const std::size_t clauses = readNumber(text);
  edges.reserve(2 * clauses);
  for (std::size_t i = 0; i < clauses; ++i) {
    const int a = readNumber(text);
    int b = readNumber(text);
    b == 0 ? b = a : readNumber(text);
    edges.emplace_back(vertexOf(-a), vertexOf(b));
    edges.emplace_back(vertexOf(-b), vertexOf(a));
  }
  return {boost::edges_are_unsorted_multi_pass, edges.begin(), edges.end(),
          static_cast<unsigned>(2 * variables)};
}

int answer(const Graph& graph) {
  std::vector<unsigned> component(num_vertices(graph));
  boost::strong_components(
      graph, boost::make_iterator_property_map(component.data(), get(boost::vertex_index, graph)));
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

}  // namespace

int main(int argc, char** argv) {
  const int file = argc == 2 ? open(argv[1], O_RDONLY) : -1;
  const void* const text =
      mmap(nullptr, lseek(file, 0, SEEK_END), PROT_READ, MAP_PRIVATE | MAP_POPULATE, file, 0);
  try {
    if (text != MAP_FAILED) return answer(readGraph(static_cast<const char*>(text)));
    std::fputs("usage: boost-baseline FILE.cnf\n", stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
  }
  return 2;
}
