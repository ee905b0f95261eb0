#include "core/kosaraju.h"
#include "tools/explain/search_recorder.h"

namespace twosat::explain {
namespace {

constexpr Topic kStarts = {"Where the second search starts",
                           "At the literal that finished last, of those without a component."};
constexpr Topic kCollecting = {
    "What the second search collects",
    "All that it reaches against the edges, without entering a finished component."};

class KosarajuRecorder : public SearchRecorder {
 public:
  using SearchRecorder::SearchRecorder;

  void entered(Literal literal, std::uint32_t index) {
    if (!collecting_) {
      index_[literal] = index;
      addVisit(literal, ".");
    } else if (path_.empty()) {
      startComponent(literal);
    } else {
      const Literal from = path_.back();
      path_.push_back(literal);
      addBackwards(from, literal, "tree",
                   "has no component yet, so it joins " + nextComponent() + '.');
    }
    if (collecting_) lesson_.steps.back().cells = {{literal, "component", nextNumber()}};
  }

  void sawEdge(Literal from, Literal to) {
    if (!collecting_) {
      addEdge("tree", from, to, name(to) + " was visited before, so there is nothing to do.");
      return;
    }
    addBackwards(from, to, "seen",
                 isFinished(to)
                     ? "is in the finished component " + componentOf(to) + ", so stay out."
                     : "has joined " + nextComponent() + " already.");
  }

  void left(Literal literal) {
    path_.pop_back();
    if (!collecting_) {
      stack_.push_back(literal);
      add("finish",
          name(literal) + " has no edges left. It is number " + std::to_string(stack_.size()) +
              " to finish.",
          {literal})
          .cells = {{literal, "finish", stack_.size()}};
    } else if (!path_.empty()) {
      add("leave",
          "No more edges lead into " + name(literal) + ". Go back to " + name(path_.back()) +
              ": the component is complete only when the search is back at its start.",
          {path_.back()});
    }
  }

  void startedSecondSearch() {
    collecting_ = true;
    add("second",
        "The first search is over. The literal that finished last lies in a component that no edge "
        "enters. "
        "So now follow the edges backwards, always starting at the latest finisher without a "
        "component.",
        {});
  }

  void completed(std::span<const Literal> members) {
    addComponent(members, "The search from " + name(members.back()) + " is over. All it reached is",
                 false);
    // Literals are marked as they join, so this is asked before the second one does.
    lesson_.steps[startStep_ + 1].question = {
        kCollecting,
        "Select all literals of the component that " + name(members.back()) + " starts.",
        Question::SelectLiterals{{members.begin(), members.end()}},
        {members.back()}};
  }

 private:
  void startComponent(Literal literal) {
    path_.push_back(literal);
    add("collect",
        name(literal) + " is the latest finisher without a component. It starts " +
            nextComponent() + '.',
        {literal})
        .question = {kStarts, "Pick the literal that starts the next component.",
                     Question::PickLiteral{{literal}}};
    startStep_ = lesson_.steps.size() - 1;
  }

  void addBackwards(Literal from, Literal to, const std::string& kind, const std::string& outcome) {
    Step& step =
        add("backwards",
            "Follow " + lesson_.name(Edge{to, from}) + " backwards: " + name(to) + ' ' + outcome,
            {kind == "tree" ? to : from});
    step.edges = {{to, from}};
    step.edgeKind = kind;
  }

  bool collecting_ = false;
  std::size_t startStep_ = 0;  // of the component that is being collected
};

}  // namespace

void recordKosaraju(Lesson& lesson) {
  lesson.components =
      kosaraju(lesson.graph);  // Its numbers count down, so the lesson needs the total.
  KosarajuRecorder recorder(lesson);
  recorder.begin(
      "Kosaraju's algorithm searches twice: first along the edges, noting the order in which "
      "literals finish, and then against them, collecting a component at a time.");
  recorder.end(Kosaraju(lesson.graph, recorder).run());
}

}  // namespace twosat::explain
