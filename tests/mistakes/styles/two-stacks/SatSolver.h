// Iterative Kosaraju, with the course's interface.
#pragma once
#include <fstream>
#include <sstream>
#include <stack>
#include <string>
#include <vector>
using namespace std;

class SatSolver {
 public:
  SatSolver(string inputPath);
  void Part1(string outputPath);
  void Part2(string outputPath);
  void Part3(string outputPath);

 private:
  int encode(int literal);
  int decode(int vertex);
  void firstPass(int start);
  void secondPass(int start, int label);

  int numVertices = 0;
  vector<vector<int>> adjacency;
  vector<vector<int>> reverseAdjacency;
  vector<int> nextEdge;
  vector<int> labels;
  vector<bool> visited;
  stack<int> finishOrder;
};
