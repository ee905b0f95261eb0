#include "core/kosaraju.h"
#include "explain/search_recorder.h"

namespace twosat::explain {
namespace {

class KosarajuRecorder : public SearchRecorder {
 public:
  using SearchRecorder::SearchRecorder;

  void entered(Literal literal, std::uint32_t /*index*/) {
    if (path_.empty() && forwards_) return startComponent(literal);
    if (path_.empty()) {
      addVisit(literal, ", against the edges.");
      return;
    }
    const Literal from = path_.back();
    path_.push_back(literal);
    addAlong(from, literal, "tree",
             forwards_ ? "has no component yet, so it joins " + nextComponent() + '.'
                       : "is unvisited, so visit it.");
  }

  void sawEdge(Literal from, Literal to) {
    addAlong(from, to, "seen",
             !forwards_       ? "was visited before, so there is nothing to do."
             : isFinished(to) ? "is in the finished component " + componentOf(to) + ", so stay out."
                              : "has joined " + nextComponent() + " already.");
  }

  void left(Literal literal) {
    path_.pop_back();
    if (!forwards_) {
      stack_.push_back(literal);
      add("finish",
          "No more edges lead into " + name(literal) + ". It is number " +
              std::to_string(stack_.size()) + " to finish.",
          {literal})
          .cells = {{literal, "finish", stack_.size()}};
    } else if (!path_.empty()) {
      add("leave",
          name(literal) + " has no edges left. Go back to " + name(path_.back()) +
              ": the component is complete only when the search is back at its start.",
          {path_.back()})
          .question = askIfComplete(name(literal) + " has no edges left.", false);
    }
  }

  void startedSecondSearch() {
    forwards_ = true;
    add("second",
        "The first search is over. The literal that finished last lies in a component that no edge "
        "leaves. "
        "So now follow the edges forwards, always starting at the latest finisher without a "
        "component.",
        {});
  }

  void completed(std::span<const Literal> members) {
    addComponent(members, "The search from " + name(members.back()) + " is over. All it reached is",
                 false)
        .question = askIfComplete(name(members.back()) + " has no edges left.", true);
  }

 private:
  void startComponent(Literal literal) {
    while (stack_.back() != literal) stack_.pop_back();
    std::vector<std::string> choices{name(literal)};
    for (const Literal other : stack_) {
      if (other != literal && !isFinished(other) && choices.size() < 3)
        choices.push_back(name(other));
    }
    stack_.pop_back();
    path_.push_back(literal);
    Step& step = add("collect",
                     name(literal) + " is the latest finisher without a component. It starts " +
                         nextComponent() + '.',
                     {literal});
    if (choices.size() > 1)
      step.question = ask("Which literal starts the next component?", choices);
  }

  void addAlong(Literal from, Literal to, const std::string& kind, const std::string& outcome) {
    const Edge edge = forwards_ ? Edge{from, to} : Edge{to, from};
    Step& step = add(forwards_ ? "forwards" : "backwards",
                     "Follow " + lesson_.name(edge) + (forwards_ ? ": " : " backwards: ") +
                         name(to) + ' ' + outcome,
                     {kind == "tree" ? to : from});
    step.edges = {edge};
    step.edgeKind = kind;
  }

  bool forwards_ = false;
};

}  // namespace

void recordKosaraju(Lesson& lesson) {
  KosarajuRecorder recorder(lesson);
  recorder.begin(
      "Literals that imply each other form a component. Kosaraju's algorithm searches twice: first "
      "against the edges, "
      "noting the order in which literals finish, and then along them, collecting a component at a "
      "time.");
  recorder.end(Kosaraju(lesson.graph, recorder).run());
}

}  // namespace twosat::explain
