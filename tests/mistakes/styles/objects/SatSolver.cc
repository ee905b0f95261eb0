#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream input(inputPath);
  int variables = 0;
  int clauses = 0;
  input >> variables >> clauses >> std::ws;
  graph.setVariables(variables);
  for (int i = 0; i < clauses; i++) {
    std::string text;
    std::getline(input, text);
    std::stringstream stream(text);
    int left = 0;
    int right = 0;
    stream >> left;
    if (!(stream >> right)) {
      right = left;
    }
    graph.imply(-left, right);
    graph.imply(-right, left);
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (int i = 0; i < graph.size(); i++) {
    out << Graph::literalOf(i);
    for (std::size_t j = 0; j < graph.nodes[i].edges.size(); j++) {
      out << " " << Graph::literalOf(graph.nodes[i].edges[j]);
    }
    out << "\n";
  }
}

void SatSolver::open(int index) {
  Node& node = graph.nodes[index];
  node.discovered = time;
  node.lowLink = time;
  time += 1;
  node.stacked = true;
  pending.push(index);
  calls.push(index);
}

void SatSolver::close(int index) {
  std::vector<int> members;
  while (graph.nodes[index].stacked) {
    int top = pending.top();
    pending.pop();
    graph.nodes[top].stacked = false;
    graph.nodes[top].group = static_cast<int>(groups.size());
    members.push_back(Graph::literalOf(top));
  }
  groups.push_back(members);
}

void SatSolver::searchFrom(int root) {
  open(root);
  while (!calls.empty()) {
    int current = calls.top();
    Node& node = graph.nodes[current];
    if (node.position < node.edges.size()) {
      int target = node.edges[node.position++];
      const Node& other = graph.nodes[target];
      if (other.discovered == -1) {
        open(target);
      } else if (other.stacked) {
        node.lowLink = std::min(node.lowLink, other.discovered);
      }
      continue;
    }
    calls.pop();
    if (node.lowLink == node.discovered) {
      close(current);
    } else {
      Node& parent = graph.nodes[calls.top()];
      parent.lowLink = std::min(parent.lowLink, node.lowLink);
    }
  }
}

void SatSolver::findComponents(std::ostream& out) {
  for (int root = 0; root < graph.size(); root++) {
    if (graph.nodes[root].discovered == -1) searchFrom(root);
  }
  for (auto it = groups.rbegin(); it != groups.rend(); ++it) {
    for (int literal : *it) out << literal << " ";
    out << "\n";
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  for (int i = 0; i < graph.size(); i += 2) {
    if (graph.nodes[i].group == graph.nodes[i + 1].group) {
      out << -1 << "\n";
      return;
    }
  }
  for (int k = 0; k < graph.size(); k += 2) {
    out << (graph.nodes[k].group < graph.nodes[k + 1].group ? 1 : 0) << " ";
  }
  out << "\n";
}
