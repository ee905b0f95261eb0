#include "SatSolver.h"

void EdgeList::add(int from, int to) {
  next.push_back(head[from]);
  head[from] = (int)target.size();
  target.push_back(to);
}

namespace {

void postorder(const EdgeList& edges, int v, std::vector<int>& seen, std::vector<int>& order) {
  seen[v] = 1;
  for (int e = edges.head[v]; e != -1; e = edges.next[e]) {
    if (seen[edges.target[e]] == 0) postorder(edges, edges.target[e], seen, order);
  }
  order.push_back(v);
}

void paint(const EdgeList& edges, int v, int colour, std::vector<int>& colours) {
  if (colours[v] != 0) return;
  colours[v] = colour;
  int e = edges.head[v];
  while (e >= 0) {
    paint(edges, edges.target[e], colour, colours);
    e = edges.next[e];
  }
}

}  // namespace

std::vector<int> kosaraju(const EdgeList& forward, const EdgeList& backward) {
  int size = (int)forward.head.size();
  std::vector<int> seen(size), order, colours(size);
  for (int v = 0; v < size; v++) {
    if (!seen[v]) postorder(forward, v, seen, order);
  }
  int colour = 0;
  for (int i = size - 1; i >= 0; i--) {
    if (colours[order[i]] == 0) paint(backward, order[i], ++colour, colours);
  }
  return colours;
}
