#include "SatSolver.h"

#include <fstream>
#include <sstream>

using namespace std;

Graph Graph::transposed() const {
  Graph flipped;
  for (const auto& entry : edges) {
    flipped.addVertex(entry.first);
    for (int target : entry.second) flipped.addEdge(target, entry.first);
  }
  return flipped;
}

void Graph::dfs(int v, set<int>& visited, list<int>& result) const {
  visited.insert(v);
  for (int next : edges.at(v)) {
    if (visited.count(next) == 0) dfs(next, visited, result);
  }
  result.push_front(v);
}

SatSolver::SatSolver(const string& inputFile) {
  ifstream input(inputFile);
  int numClauses;
  input >> numVariables >> numClauses;
  input.ignore(1000, '\n');
  for (int i = 1; i <= numVariables; i++) {
    graph.addVertex(i);
    graph.addVertex(-i);
  }
  for (int c = 0; c < numClauses; c++) {
    string text;
    getline(input, text);
    istringstream clause(text);
    int first, second;
    clause >> first;
    if (clause >> second) {
      graph.addEdge(-first, second);
      graph.addEdge(-second, first);
    } else {
      graph.addEdge(-first, first);
    }
  }
}

void SatSolver::Part1(const string& outputFile) {
  ofstream output(outputFile);
  for (const auto& row : graph.edges) {
    output << row.first;
    for (int successor : row.second) output << " " << successor;
    output << "\n";
  }
}

void SatSolver::Part2(const string& outputFile) {
  set<int> visited;
  list<int> byFinish;
  for (const auto& item : graph.edges) {
    if (!visited.count(item.first)) graph.dfs(item.first, visited, byFinish);
  }
  Graph backwards = graph.transposed();
  visited.clear();
  for (int root : byFinish) {
    if (visited.find(root) != visited.end()) continue;
    list<int> component;
    backwards.dfs(root, visited, component);
    sccs.push_back(component);
  }
  ofstream output(outputFile);
  for (const auto& scc : sccs) {
    for (int literal : scc) output << literal << " ";
    output << "\n";
  }
}

void SatSolver::Part3(const string& outputFile) {
  ofstream output(outputFile);
  map<int, bool> truth;
  for (int k = sccs.size() - 1; k >= 0; k--) {
    set<int> inside(sccs[k].begin(), sccs[k].end());
    for (int lit : inside) {
      if (inside.count(-lit)) {
        output << "-1\n";
        return;
      }
      if (truth.count(lit) == 0) {
        truth[lit] = true;
        truth[-lit] = false;
      }
    }
  }
  for (int var = 1; var <= numVariables; var++) output << truth[var] << " ";
  output << "\n";
}
