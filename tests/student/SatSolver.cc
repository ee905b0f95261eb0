#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in(inputPath);
  std::string line;
  std::getline(in, line);
  n_ = std::stoi(line);
  vertices_.resize(2 * n_ + 1);
  while (std::getline(in, line)) {
    std::istringstream numbers(line);
    int a = 0;
    int b = 0;
    if (numbers >> a) clauses_.emplace_back(a, numbers >> b ? b : a);
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& [a, b] : clauses_) {
    at(-a).successors.push_back(b);
    at(-b).successors.push_back(a);
  }
  for (int v = -n_; v <= n_; v++) {
    if (v == 0) continue;
    out << v << ':';
    for (const int w : at(v).successors) out << ' ' << w;
    out << '\n';
  }
}

void SatSolver::enter(int v) {
  at(v).index = at(v).low = ++visited_;
  stack_.push_back(v);
}

void SatSolver::leave(int v, std::ostream& out) {
  if (at(v).low != at(v).index) return;
  components_++;
  while (at(v).component == 0) {
    at(stack_.back()).component = components_;
    out << stack_.back() << ' ';
    stack_.pop_back();
  }
  out << '\n';
}

void SatSolver::visit(int root, std::ostream& out) {
  std::vector<int> path = {root};
  enter(root);
  while (!path.empty()) {
    const int v = path.back();
    if (at(v).next == at(v).successors.size()) {
      leave(v, out);
      path.pop_back();
      if (!path.empty()) at(path.back()).low = std::min(at(path.back()).low, at(v).low);
      continue;
    }
    const int w = at(v).successors[at(v).next++];
    if (at(w).index == 0) {
      enter(w);
      path.push_back(w);
    } else if (at(w).component == 0) {
      at(v).low = std::min(at(v).low, at(w).index);
    }
  }
}

void SatSolver::findComponents(std::ostream& out) {
  for (int v = -n_; v <= n_; v++) {
    if (v != 0 && at(v).index == 0) visit(v, out);
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  for (int x = 1; x <= n_; x++) {
    if (at(x).component == at(-x).component) {
      out << "-1\n";
      return;
    }
  }
  for (int x = 1; x <= n_; x++) out << (at(x).component < at(-x).component) << ' ';
  out << '\n';
}
