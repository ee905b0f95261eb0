#include <utility>

#include "core/gabow.h"
#include "tools/explain/search_recorder.h"

namespace twosat::explain {
namespace {

constexpr Topic kRoots = {
    "Popping roots",
    "An edge to a literal on the stack pops each root with a larger index. An "
    "edge into a finished component pops none."};

class GabowRecorder : public SearchRecorder {
 public:
  using SearchRecorder::SearchRecorder;

  void entered(Literal literal, std::uint32_t index) {
    index_[literal] = index;
    stack_.push_back(literal);
    roots_.push_back(literal);
    addVisit(literal, ". It gets index " + std::to_string(index) +
                          ", goes on the stack, and is the root of a new group.")
        .cells = {{literal, "index", index}};
  }

  void merged(Literal root) {
    merged_.push_back(root);
    roots_.pop_back();
  }

  void sawEdge(Literal from, Literal to) {
    std::string outcome = name(to) + " is in the same group already, so no root is popped.";
    if (isFinished(to)) {
      outcome = name(to) + " is in the finished component " + componentOf(to) +
                ", so it closes no cycle and no root is popped.";
    } else if (!merged_.empty()) {
      outcome = "it closes a cycle through " + name(to) + ". Pop " + lesson_.names(merged_) +
                " from the roots: all from " + name(roots_.back()) + " on is now one group.";
    }
    const std::size_t count = std::exchange(merged_, {}).size();
    addEdge(isFinished(to) ? "finished" : "onstack", from, to, outcome).question = {
        kRoots,
        "The next edge is " + lesson_.name(Edge{from, to}) + ". How many roots does it pop?",
        Question::TypeNumber{count},
        {from},
        {{from, to}}};
  }

  void left(Literal literal) {
    path_.pop_back();
    if (roots_.back() == literal) return;
    add("test",
        name(literal) +
            " has no edges left. It is not a root: it stays on the stack, in the group of " +
            name(roots_.back()) + '.',
        {literal})
        .question = askWhatCompletes(literal, {});
  }

  void completed(std::span<const Literal> members) {
    const Literal root = roots_.back();
    roots_.pop_back();
    addComponent(members,
                 name(root) +
                     " has no edges left, and it is the top root, so its group can grow no more. "
                     "Pop it, which gives",
                 true)
        .question = askWhatCompletes(root, members);
  }

 private:
  std::vector<Literal> merged_;
};

}  // namespace

void recordGabow(Lesson& lesson) {
  GabowRecorder recorder(lesson);
  recorder.begin(
      "Gabow's search keeps visited literals on a stack, cut into groups that are known to lie on "
      "a cycle. A second stack holds the first literal of each group: its root.");
  recorder.end(Gabow(lesson.graph, recorder).run());
}

}  // namespace twosat::explain
