#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in(inputPath);
  std::string line;
  std::getline(in, line);
  variables_ = std::stoi(line);
  for (int x = 1; x <= variables_; x++) nodes_[x] = nodes_[-x] = Node();
  while (std::getline(in, line)) {
    std::istringstream clause(line);
    int a = 0;
    int b = 0;
    if (!(clause >> a)) continue;
    if (!(clause >> b)) b = a;
    nodes_[-a].edges.push_back(b);
    nodes_[-b].edges.push_back(a);
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& [literal, node] : nodes_) {
    out << literal;
    for (const int successor : node.edges) out << ' ' << successor;
    out << '\n';
  }
}

void SatSolver::findComponents(std::ostream& out) {
  for (const auto& [literal, node] : nodes_) {
    if (node.index == 0) search(literal, out);
  }
}

void SatSolver::search(int start, std::ostream& out) {
  for (std::vector<int> path = {start}; !path.empty();) {
    Node& node = nodes_[path.back()];
    if (node.index == 0) {
      node.index = node.lowLink = ++visited_;
      node.onStack = true;
      stack_.push_back(path.back());
    }
    if (node.nextEdge == node.edges.size()) {
      if (node.lowLink == node.index) writeComponent(path.back(), out);
      path.pop_back();
      continue;
    }
    // An edge to a new literal is looked at again when the search comes back from there.
    const Node& next = nodes_[node.edges[node.nextEdge]];
    if (next.index == 0) {
      path.push_back(node.edges[node.nextEdge]);
    } else {
      if (next.onStack) node.lowLink = std::min(node.lowLink, next.lowLink);
      node.nextEdge++;
    }
  }
}

void SatSolver::writeComponent(int root, std::ostream& out) {
  completed_++;
  for (int literal = 0; literal != root;) {
    literal = stack_.back();
    stack_.pop_back();
    nodes_[literal].component = completed_;
    out << literal << (literal == root ? '\n' : ' ');
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  std::string values;
  for (int x = 1; x <= variables_; x++) {
    if (nodes_[x].component == nodes_[-x].component) {
      out << "-1\n";
      return;
    }
    values += nodes_[x].component < nodes_[-x].component ? "1 " : "0 ";
  }
  out << values << '\n';
}
