#include "SatSolver.h"

#include <cstdlib>
#include <fstream>
#include <set>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream in{inputPath};
  bool isHeader = true;
  for (std::string row; std::getline(in, row); isHeader = false) {
    std::istringstream cells{row};
    int p{}, q{};
    cells >> p;
    if (isHeader) {
      variableCount = p;
    } else if (cells >> q) {
      implies[-p].push_back(q);
      implies[-q].push_back(p);
    } else {
      implies[-p].push_back(p);
    }
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  for (const auto& entry : implies) {
    out << entry.first;
    for (int target : entry.second) out << ' ' << target;
    out << '\n';
  }
}

void SatSolver::findComponents(std::ostream& out) {
  for (int x = 1; x <= variableCount; ++x) {
    for (int literal : {x, -x}) {
      if (numbers.count(literal) == 0) visit(literal);
    }
  }
  for (const auto& component : components) {
    for (int literal : component) out << literal << ' ';
    out << '\n';
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  std::vector<int> value(variableCount + 1, -1);
  for (const auto& component : components) {
    std::set<int> here(component.begin(), component.end());
    for (int literal : component) {
      if (here.count(-literal) != 0) {
        out << "-1\n";
        return;
      }
      int variable = std::abs(literal);
      if (value[variable] == -1) value[variable] = literal > 0 ? 1 : 0;
    }
  }
  for (int x = 1; x <= variableCount; ++x) out << value[x] << (x < variableCount ? ' ' : '\n');
}
