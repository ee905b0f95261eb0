#include "SatSolver.h"

int SatSolver::encode(int literal) {
  if (literal < 0) return 2 * (-literal) - 1;
  return 2 * literal - 2;
}

int SatSolver::decode(int vertex) {
  int variable = vertex / 2 + 1;
  return (vertex & 1) ? -variable : variable;
}

SatSolver::SatSolver(string inputPath) {
  ifstream in(inputPath.c_str());
  int numVariables = 0, numClauses = 0;
  in >> numVariables >> numClauses;
  in.ignore(100, '\n');
  numVertices = 2 * numVariables;
  adjacency.resize(numVertices);
  reverseAdjacency.resize(numVertices);
  string line;
  for (int c = 0; c < numClauses; c++) {
    getline(in, line);
    istringstream fields(line);
    int first = 0, second = 0;
    fields >> first >> second;
    int p = encode(first);
    int q = second == 0 ? p : encode(second);
    adjacency[p ^ 1].push_back(q);
    adjacency[q ^ 1].push_back(p);
  }
  for (int u = 0; u < numVertices; u++)
    for (int v : adjacency[u]) reverseAdjacency[v].push_back(u);
}

void SatSolver::Part1(string outputPath) {
  ofstream out(outputPath.c_str());
  for (int u = 0; u < numVertices; u++) {
    out << decode(u);
    for (int v : adjacency[u]) out << " " << decode(v);
    out << "\n";
  }
}

void SatSolver::firstPass(int start) {
  stack<int> path;
  path.push(start);
  visited[start] = true;
  while (!path.empty()) {
    int u = path.top();
    if (nextEdge[u] == (int)adjacency[u].size()) {
      finishOrder.push(u);
      path.pop();
    } else {
      int v = adjacency[u][nextEdge[u]];
      nextEdge[u]++;
      if (!visited[v]) {
        visited[v] = true;
        path.push(v);
      }
    }
  }
}

void SatSolver::secondPass(int start, int label) {
  stack<int> todo;
  todo.push(start);
  labels[start] = label;
  while (!todo.empty()) {
    int u = todo.top();
    todo.pop();
    for (int w : reverseAdjacency[u]) {
      if (labels[w] != -1) continue;
      labels[w] = label;
      todo.push(w);
    }
  }
}

void SatSolver::Part2(string outputPath) {
  visited.assign(numVertices, false);
  nextEdge.assign(numVertices, 0);
  labels.assign(numVertices, -1);
  for (int s = 0; s < numVertices; s++)
    if (!visited[s]) firstPass(s);
  int numLabels = 0;
  while (!finishOrder.empty()) {
    int s = finishOrder.top();
    finishOrder.pop();
    if (labels[s] == -1) secondPass(s, numLabels++);
  }
  vector<string> lines(numLabels);
  for (int u = 0; u < numVertices; u++) lines[labels[u]] += to_string(decode(u)) + " ";
  ofstream out(outputPath.c_str());
  for (const string& line : lines) out << line << "\n";
}

void SatSolver::Part3(string outputPath) {
  ofstream out(outputPath.c_str());
  bool satisfiable = true;
  for (int u = 0; u < numVertices; u += 2)
    if (labels[u] == labels[u + 1]) satisfiable = false;
  if (!satisfiable) {
    out << "-1\n";
    return;
  }
  for (int u = 0; u < numVertices; u += 2) out << (labels[u] > labels[u + 1]) << " ";
  out << "\n";
}
