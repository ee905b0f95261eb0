// Iterative Kosaraju on linked lists of edges in flat arrays; the second pass uses a queue.
#pragma once
#include <iostream>
#include <string>
#include <vector>
using namespace std;

struct EdgeList {
  vector<int> head, to, link;
  void add(int from, int target) {
    to.push_back(target);
    link.push_back(head[from]);
    head[from] = to.size() - 1;
  }
};

class SatSolver {
  int N, V;
  EdgeList forward, transpose;
  vector<int> post, label;
  int opposite(int v) { return v < N ? v + N : v - N; }
  int encode(int lit) { return lit > 0 ? lit - 1 : N - lit - 1; }
  int decode(int v) { return v < N ? v + 1 : N - v - 1; }
  void imply(int a, int b);

 public:
  SatSolver(string filename);
  void buildImplicationGraph(ostream& os);
  void findComponents(ostream& os);
  void findAssignment(ostream& os);
};
