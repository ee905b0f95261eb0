#include "SatSolver.h"

#include <algorithm>
#include <fstream>
#include <functional>
#include <sstream>

SatSolver::SatSolver(const std::string& inputPath) {
  std::ifstream file(inputPath);
  std::string line;
  std::getline(file, line);
  n_ = std::stoi(line);
  while (std::getline(file, line)) {
    std::istringstream words(line);
    std::vector<int> literals;
    for (int literal = 0; words >> literal;) literals.push_back(literal);
    if (!literals.empty()) clauses_.emplace_back(literals.front(), literals.back());
  }
}

void SatSolver::buildImplicationGraph(std::ostream& out) {
  graph_.resize(2 * n_ + 1);
  transpose_.resize(2 * n_ + 1);
  auto connect = [this](int from, int to) {
    graph_[from + n_].push_back(to + n_);
    transpose_[to + n_].push_back(from + n_);
  };
  for (const auto& [a, b] : clauses_) {
    connect(-a, b);
    connect(-b, a);
  }
  for (int literal = -n_; literal <= n_; ++literal) {
    if (literal == 0) continue;
    out << literal;
    for (const auto next : graph_[literal + n_]) out << ' ' << next - n_;
    out << '\n';
  }
}

void SatSolver::findComponents(std::ostream& out) {
  std::vector<bool> visited(graph_.size(), false);
  std::vector<int> finished;
  std::function<void(int)> explore = [&](int u) {
    visited[u] = true;
    for (int v : graph_[u]) {
      if (!visited[v]) explore(v);
    }
    finished.push_back(u);
  };
  for (int u = 0; u <= 2 * n_; ++u) {
    if (u != n_ && !visited[u]) explore(u);
  }
  std::reverse(finished.begin(), finished.end());

  std::fill(visited.begin(), visited.end(), false);
  component_.assign(graph_.size(), 0);
  int count = 0;
  auto collect = [&](auto&& self, int u) -> void {
    visited[u] = true;
    component_[u] = count;
    out << u - n_ << ' ';
    for (int v : transpose_[u]) {
      if (!visited[v]) self(self, v);
    }
  };
  for (int root : finished) {
    if (visited[root]) continue;
    collect(collect, root);
    out << '\n';
    ++count;
  }
}

void SatSolver::findAssignment(std::ostream& out) {
  std::string answer;
  for (int x = 1; x <= n_; ++x) {
    const int yes = component_[n_ + x];
    const int no = component_[n_ - x];
    if (yes == no) {
      answer = "-1";
      break;
    }
    answer += yes > no ? "1 " : "0 ";
  }
  out << answer << '\n';
}
