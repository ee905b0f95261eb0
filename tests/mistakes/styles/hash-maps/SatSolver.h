// Recursive Tarjan on hash maps. The search returns its low-link, and stands in the header.
#pragma once
#include <list>
#include <ostream>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

class SatSolver {
 public:
  explicit SatSolver(const std::string& inputPath);
  void buildImplicationGraph(std::ostream& out);
  void findComponents(std::ostream& out);
  void findAssignment(std::ostream& out);

 private:
  int visit(int literal) {
    int number = ++visits;
    int lowest = number;
    numbers[literal] = number;
    trail.push_back(literal);
    for (int successor : implies[literal]) {
      if (done.count(successor) > 0) continue;
      int reached =
          numbers.find(successor) == numbers.end() ? visit(successor) : numbers[successor];
      if (reached < lowest) lowest = reached;
    }
    if (lowest == number) {
      components.emplace_back();
      while (done.count(literal) == 0) {
        components.back().push_back(trail.back());
        done.insert(trail.back());
        trail.pop_back();
      }
    }
    return lowest;
  }

  int variableCount = 0;
  int visits = 0;
  std::unordered_map<int, std::list<int>> implies;
  std::unordered_map<int, int> numbers;
  std::unordered_set<int> done;
  std::vector<int> trail;
  std::vector<std::vector<int>> components;
};
