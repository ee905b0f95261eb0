#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>
#include <vector>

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
// So it gives the edges ¬a → b and ¬b → a.
void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& [a, b] : clauses_) {
    vertex(-a).successors.push_back(b);
    if (a != b) vertex(-b).successors.push_back(a);
  }
  // Two clauses can give the same edge. It is kept only once.
  std::vector<int> lastSourceOf(2 * n_ + 1);
  for (int v = -n_; v <= n_; v++) {
    if (v == 0) continue;
    std::vector<int> distinct;
    for (const int w : vertex(v).successors) {
      if (lastSourceOf[w + n_] != v) distinct.push_back(w);
      lastSourceOf[w + n_] = v;
    }
    vertex(v).successors = distinct;
    out << v;
    for (const int w : distinct) out << ' ' << w;
    out << '\n';
  }
}

// Stage 2. Literals that all imply each other form a strongly connected component. They must all
// get the same value.
void SatSolver::findComponents(std::ostream& out) {
  tarjan();
  // A component is completed after all that it implies, so backwards is a topological order: every
  // edge between two components leads to a later line.
  for (auto members = components_.rbegin(); members != components_.rend(); ++members) {
    for (const int v : *members) out << v << (v == members->back() ? '\n' : ' ');
  }
}

// Tarjan's algorithm (SIAM J. Comput. 1(2), 1972) finds all components by depth-first search.
//
// Each literal that the search enters gets the next index and goes on a stack. The edge that led to
// it is a tree edge. Its low-link is the smallest index on the stack that it can reach by following
// tree edges and then at most one other edge. If its low-link still equals its index when all its
// edges are done, then no path leads from it to an earlier literal on the stack. It is then the
// root of a component, which consists of it and everything above it on the stack.
void SatSolver::tarjan() {
  for (int v = -n_; v <= n_; v++) {
    if (v != 0 && vertex(v).index == 0) search(v);
  }
}

// `path` leads from the start to the current literal. It takes the place of recursion, which would
// overflow the call stack on a long chain of implications.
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
      }  // Otherwise w is in a completed component, and no path leads back from there.
      continue;
    }
    // No edge is left, so we go back to the parent.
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

// The component is its root and all literals that were put on the stack after it.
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

static void writeUnsatisfiable(std::ostream& out) { out << "-1\n"; }

// Stage 3 (Aspvall, Plass and Tarjan, 1979). If x and ¬x share a component, then each implies the
// other, and x can be neither true nor false.
void SatSolver::findAssignment(std::ostream& out) {
  if (components_.empty()) tarjan();  // in case stage 2 was not called
  for (int x = 1; x <= n_; x++) {
    if (vertex(x).component == vertex(-x).component) return writeUnsatisfiable(out);
  }
  // Otherwise, of x and ¬x, the one that comes later in topological order is true. That is the one
  // whose component was completed first. No edge a → b can now lead from true to false: that would
  // need the order ¬a, a, b, ¬b, but the same clause also gives the edge ¬b → ¬a.
  for (int x = 1; x <= n_; x++) {
    out << (x > 1 ? " " : "") << (vertex(x).component < vertex(-x).component ? 1 : 0);
  }
  out << '\n';
}
