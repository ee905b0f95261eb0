// The baseline that a library gives: Boost.Graph's compressed graph, and its Tarjan.
#include <boost/graph/compressed_sparse_row_graph.hpp>
#include <boost/graph/strong_components.hpp>
#include <utility>
#include <vector>

#include "bench/baseline.h"

namespace {

class BoostBaseline {
 public:
  BoostBaseline(unsigned variables, std::size_t clauses) : vertices_(2 * variables) {
    edges_.reserve(2 * clauses);
  }

  void addClause(unsigned a, unsigned b) {
    edges_.emplace_back(a ^ 1, b);
    edges_.emplace_back(b ^ 1, a);
  }

  std::vector<unsigned> components() {
    const Graph graph(boost::edges_are_unsorted_multi_pass, edges_.begin(), edges_.end(),
                      vertices_);
    edges_ = Edges();
    std::vector<unsigned> component(vertices_);
    boost::strong_components(graph, boost::make_iterator_property_map(
                                        component.data(), get(boost::vertex_index, graph)));
    return component;
  }

 private:
  using Edges = std::vector<std::pair<unsigned, unsigned>>;
  using Graph =
      boost::compressed_sparse_row_graph<boost::directedS, boost::no_property, boost::no_property,
                                         boost::no_property, unsigned, unsigned>;

  unsigned vertices_;
  Edges edges_;
};

}  // namespace

int main(int argc, char** argv) { return twosat::bench::runBaseline<BoostBaseline>(argc, argv); }
