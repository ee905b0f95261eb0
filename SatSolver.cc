// The whole assignment.
#include "SatSolver.h"

#include <algorithm>
#include <stdexcept>

// The library reads the file, in any dialect. A huge formula goes to its faster code.
SatSolver::SatSolver(const std::string& inputPath) {
  twosat::Formula formula = twosat::readWithProgress(inputPath);
  if (twosat::isHuge(formula)) {
    huge_ = std::make_unique<twosat::HugeFormula>(std::move(formula));
    return;
  }
  n_ = static_cast<int>(formula.variableCount());
  for (const twosat::Clause clause : formula.clauses()) {
    if (!clause.isEmpty()) clauses_.emplace_back(clause.first.toDimacs(), clause.second.toDimacs());
  }
  hasEmptyClause_ = formula.emptyClause().has_value();
  vertices_.resize(2 * n_ + 1);
}

// Stage 1. The clause (a ∨ b) says: if a is false then b is true, and if b is false then a is true.
// So it gives the edges ¬a → b and ¬b → a.
void SatSolver::buildImplicationGraph(std::ostream& out) {
  if (huge_) return huge_->writeGraph(out);
  for (const auto& [a, b] : clauses_) {
    vertex(-a).successors.push_back(b);
    if (a != b) vertex(-b).successors.push_back(a);
  }
  removeDuplicateEdges();

  for (int v = -n_; v <= n_; v++) {
    if (v == 0) continue;
    out << v;
    for (const int w : vertex(v).successors) out << ' ' << w;
    out << '\n';
  }
}

// Two clauses can give the same edge, and only its first copy is kept. Searching v's successors for
// each new one would take quadratic time, so each w remembers the last v that had an edge to it.
void SatSolver::removeDuplicateEdges() {
  std::vector<int> lastSourceOf(2 * n_ + 1);
  for (int v = -n_; v <= n_; v++) {
    std::vector<int> distinct;
    for (const int w : vertex(v).successors) {
      if (lastSourceOf[w + n_] != v) distinct.push_back(w);
      lastSourceOf[w + n_] = v;
    }
    vertex(v).successors = std::move(distinct);
  }
}

// Stage 2. Literals that all imply each other form a strongly connected component. They must all
// get the same value.
void SatSolver::findComponents(std::ostream& out) {
  if (huge_) return huge_->writeComponents(out);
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
  if (huge_) return huge_->writeAssignment(out);
  if (hasEmptyClause_) return writeUnsatisfiable(out);
  if (entered_ < 2 * n_) throw std::logic_error("stage 3 needs the components of stage 2");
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
