#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>

// The first line has N and M. Each further line is a clause; the unit clause (a) is (a ∨ a).
SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in(inputPath);
  std::string line;
  if (!std::getline(in, line) || !(std::istringstream(line) >> n_) || n_ < 0) {
    throw std::runtime_error(inputPath + ":1: error: cannot read the number of variables");
  }
  const auto isLiteral = [&](int a) { return a != 0 && -n_ <= a && a <= n_; };
  for (int lineNumber = 2; std::getline(in, line); lineNumber++) {
    std::istringstream words(line);
    std::vector<int> clause;
    for (int a = 0; !(words >> std::ws).eof() && clause.size() <= 2;) {
      clause.push_back(words >> a ? a : 0);
    }
    if (clause.size() > 2 || !std::all_of(clause.begin(), clause.end(), isLiteral)) {
      throw std::runtime_error(inputPath + ':' + std::to_string(lineNumber) +
                               ": error: a clause is one or two literals from -N to N");
    }
    if (!clause.empty()) clauses_.emplace_back(clause.front(), clause.back());
  }
  vertices_.resize(2 * n_ + 1);
}

// Stage 1. The clause (a ∨ b) says: if a is false then b is true, and if b is false then a is true.
void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& [a, b] : clauses_) {
    vertex(-a).successors.push_back(b);
    if (a != b) vertex(-b).successors.push_back(a);
  }
  for (int v = -n_; v <= n_; v++) {
    if (v == 0) continue;
    out << v;
    for (const int w : vertex(v).successors) out << ' ' << w;
    out << '\n';
  }
}

// Stage 2: Tarjan's algorithm. Literals that all imply each other form a strongly connected
// component, and must get the same value.
void SatSolver::findComponents(std::ostream& out) {
  for (int v = -n_; v <= n_; v++) {
    if (v != 0 && vertex(v).index == 0) search(v);
  }
  // A component is completed after all that it implies, so backwards is a topological order.
  for (auto members = components_.rbegin(); members != components_.rend(); ++members) {
    for (const int v : *members) out << v << (v == members->back() ? '\n' : ' ');
  }
}

// A depth-first search. `path` stands in for recursion, which a long chain would overflow.
void SatSolver::search(int start) {
  enter(start);
  std::vector<int> path = {start};
  while (!path.empty()) {
    Vertex& current = vertex(path.back());
    if (current.edgesFollowed < current.successors.size()) {
      const int w = current.successors[current.edgesFollowed++];
      if (vertex(w).index == 0) {  // a tree edge: go deeper
        enter(w);
        path.push_back(w);
      } else if (vertex(w).onStack) {  // w leads back here, so this edge closes a cycle
        current.lowLink = std::min(current.lowLink, vertex(w).index);
      }
      continue;
    }
    // No edge is left. If none led back to an earlier literal, this one is a component's root.
    if (current.lowLink == current.index) popComponent(path.back());
    path.pop_back();
    if (!path.empty()) {
      Vertex& parent = vertex(path.back());  // Whatever a child reaches, its parent reaches too.
      parent.lowLink = std::min(parent.lowLink, current.lowLink);
    }
  }
}

void SatSolver::enter(int v) {
  vertex(v).index = vertex(v).lowLink = ++entered_;
  vertex(v).onStack = true;
  stack_.push_back(v);
}

// The component is its root and all that was stacked after it.
void SatSolver::popComponent(int root) {
  std::vector<int> members;
  do {
    members.push_back(stack_.back());
    stack_.pop_back();
    vertex(members.back()).onStack = false;
    vertex(members.back()).component = components_.size();
  } while (members.back() != root);
  components_.push_back(std::move(members));
}

// Stage 3. If x and ¬x share a component, each implies the other, and no value will do.
void SatSolver::findAssignment(std::ostream& out) {
  for (int x = 1; x <= n_; x++) {
    if (vertex(x).component == vertex(-x).component) {
      out << "-1\n";
      return;
    }
  }
  // Otherwise the one that comes later in topological order, and so was completed first, is true.
  // No edge a → b then leads from true to false: that would need the order ¬a, a, b, ¬b, but the
  // same clause gives the edge ¬b → ¬a.
  for (int x = 1; x <= n_; x++) {
    out << (x > 1 ? " " : "") << (vertex(x).component < vertex(-x).component ? 1 : 0);
  }
  out << '\n';
}
