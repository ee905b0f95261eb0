#include "SatSolver.h"

#include <fstream>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in(inputPath);
  std::string line;
  std::getline(in, line);
  std::istringstream(line) >> variables_;
  while (std::getline(in, line)) {
    std::istringstream numbers(line);
    Literal a = 0;
    numbers >> a;
    Literal b = a;
    if (Literal second = 0; numbers >> second) b = second;
    arcs_[-a].insert(b);
    arcs_[-b].insert(a);
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& [from, targets] : arcs_) {
    out << from;
    for (Literal to : targets) out << ' ' << to;
    out << '\n';
  }
}

void SatSolver::search(Literal v, std::ostream& out) {
  preorder_[v] = entered_++;
  open_.push_back(v);
  roots_.push_back(v);
  for (Literal w : arcs_[v]) {
    if (!preorder_.contains(w)) {
      search(w, out);
    } else if (!component_.contains(w)) {
      while (preorder_[roots_.back()] > preorder_[w]) roots_.pop_back();
    }
  }
  if (roots_.back() != v) return;
  roots_.pop_back();
  for (; !component_.contains(v); open_.pop_back()) {
    component_[open_.back()] = completed_;
    out << open_.back() << ' ';
  }
  out << '\n';
  ++completed_;
}

void SatSolver::findComponents(std::ostream& out) {
  for (Literal v = -variables_; v <= variables_; ++v) {
    if (v != 0 && !preorder_.contains(v)) search(v, out);
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  std::ostringstream values;
  for (int x = 1; x <= variables_; ++x) {
    if (component_[x] == component_[-x]) {
      out << "-1\n";
      return;
    }
    values << (component_[x] < component_[-x]) << ' ';
  }
  out << values.str() << '\n';
}
