#include "SatSolver.h"

#include <fstream>
#include <queue>
#include <sstream>
#include <stack>

void SatSolver::imply(int a, int b) {
  forward.add(a, b);
  transpose.add(b, a);
}

SatSolver::SatSolver(string filename) {
  ifstream in(filename);
  int M;
  in >> N >> M;
  V = N * 2;
  forward.head.assign(V, -1);
  transpose.head.assign(V, -1);
  string row;
  while (getline(in, row)) {
    stringstream ss(row);
    vector<int> lits;
    for (int x; ss >> x;) lits.push_back(encode(x));
    if (lits.empty()) continue;
    imply(opposite(lits.front()), lits.back());
    imply(opposite(lits.back()), lits.front());
  }
}

void SatSolver::buildImplicationGraph(ostream& os) {
  for (int v = 0; v < V; ++v) {
    os << decode(v);
    for (int e = forward.head[v]; e >= 0; e = forward.link[e]) os << " " << decode(forward.to[e]);
    os << "\n";
  }
}

void SatSolver::findComponents(ostream& os) {
  vector<int> cursor = forward.head;
  vector<bool> seen(V, false);
  for (int s = 0; s < V; ++s) {
    if (seen[s]) continue;
    stack<int> path;
    path.push(s);
    seen[s] = true;
    while (!path.empty()) {
      int u = path.top();
      int edge = cursor[u];
      if (edge == -1) {
        post.push_back(u);
        path.pop();
      } else {
        cursor[u] = forward.link[edge];
        int w = forward.to[edge];
        if (!seen[w]) {
          seen[w] = true;
          path.push(w);
        }
      }
    }
  }

  label.assign(V, 0);
  int labels = 0;
  for (int i = V - 1; i >= 0; --i) {
    int leader = post[i];
    if (label[leader] != 0) continue;
    label[leader] = ++labels;
    queue<int> todo;
    todo.push(leader);
    while (!todo.empty()) {
      int cur = todo.front();
      todo.pop();
      os << decode(cur) << " ";
      for (int k = transpose.head[cur]; k != -1; k = transpose.link[k]) {
        int prev = transpose.to[k];
        if (label[prev] == 0) {
          label[prev] = labels;
          todo.push(prev);
        }
      }
    }
    os << "\n";
  }
}

void SatSolver::findAssignment(ostream& os) {
  string answer;
  for (int x = 0; x < N; ++x) {
    int yes = label[x];
    int no = label[opposite(x)];
    if (yes == no) {
      answer = "-1";
      break;
    }
    answer += yes > no ? "1 " : "0 ";
  }
  os << answer << endl;
}
