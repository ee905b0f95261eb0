#include <utility>

#include "core/tarjan.h"
#include "tools/explain/search_recorder.h"

namespace twosat::explain {
namespace {

using std::to_string;

constexpr Topic kLowLinks = {
    "Low-links",
    "Keep the minimum: with the low-link of a child on the way back from it, with the index of a "
    "literal on the stack, and with nothing in a finished component."};

class TarjanRecorder : public SearchRecorder {
 public:
  explicit TarjanRecorder(Lesson& lesson)
      : SearchRecorder(lesson), low_(lesson.formula.variableCount(), 0) {}

  void entered(Literal literal, std::uint32_t index) {
    index_[literal] = low_[literal] = index;
    stack_.push_back(literal);
    addVisit(literal,
             ". It gets index and low-link " + to_string(index) + ", and goes on the stack.")
        .cells = {{literal, "index", index}, {literal, "low", index}};
  }

  void sawEdge(Literal from, Literal to) {
    const std::uint32_t low = low_[from];
    addEdge("finished", from, to,
            name(to) + " is in the finished component " + componentOf(to) +
                ", from which no path leads back. So the low-link of " + name(from) + " stays " +
                to_string(low) + '.')
        .question = askAfterEdge({from, to}, low);
  }

  void left(Literal /*literal*/) {
    path_.pop_back();
    returning_ = true;
  }

  void updatedLowLink(Literal literal, Literal via, std::uint32_t low) {
    if (std::exchange(returning_, false)) {
      add("test",
          name(via) + " has no edges left. Its low-link " + to_string(low_[via]) +
              " is below its index " + to_string(index_[via]) +
              ", so a path leads back to an earlier literal. " + name(via) + " stays on the stack.",
          {via})
          .question = askWhatCompletes(via, {});
      addReturn(literal, via, low);
    } else {
      Step& step = addEdge("onstack", literal, via,
                           name(via) + " is on the stack with index " + to_string(index_[via]) +
                               ", so " + minimum(literal, index_[via], low));
      step.question = askAfterEdge({literal, via}, low);
      step.cells = {{literal, "low", low}};
    }
    low_[literal] = low;
  }

  void completed(std::span<const Literal> members) {
    returning_ = false;
    const Literal root = members.back();
    addComponent(members,
                 name(root) + " has no edges left, and its low-link equals its index " +
                     to_string(index_[root]) +
                     ": nothing leads back above it. Pop the stack down to it, which gives",
                 true)
        .question = askWhatCompletes(root, members);
    // The search need not take this minimum, which changes nothing. The pseudocode does.
    if (!path_.empty()) addReturn(path_.back(), root, low_[path_.back()]);
  }

 private:
  void addReturn(Literal parent, Literal child, std::uint32_t low) {
    Step& step =
        add("return",
            "Back at " + name(parent) + ". A tree edge leads to " + name(child) +
                ", whose low-link therefore counts here too: " + minimum(parent, low_[child], low),
            {parent});
    step.edges = {{parent, child}};
    step.cells = {{parent, "low", low}};
    step.question =
        askLowLink("The search returns from " + name(child) + " to " + name(parent) + '.',
                   {parent, child}, low);
  }

  std::string minimum(Literal literal, std::uint32_t offered, std::uint32_t low) const {
    return "the low-link of " + name(literal) + (low == low_[literal] ? " stays" : " becomes") +
           " min(" + to_string(low_[literal]) + ", " + to_string(offered) +
           ") = " + to_string(low) + '.';
  }

  Question askAfterEdge(Edge edge, std::uint32_t low) const {
    return askLowLink("The next edge is " + lesson_.name(edge) + '.', edge, low);
  }

  Question askLowLink(const std::string& situation, Edge edge, std::uint32_t low) const {
    return {kLowLinks,
            situation + " What is the low-link of " + name(edge.from) + " after that?",
            Question::TypeNumber{low},
            {edge.from},
            {edge}};
  }

  detail::LiteralMap<std::uint32_t> low_;
  bool returning_ = false;
};

}  // namespace

void recordTarjan(Lesson& lesson) {
  TarjanRecorder recorder(lesson);
  recorder.begin(
      "Tarjan's search numbers each literal as it arrives: its index. The literal then waits on a "
      "stack. On leaving it, the search must know whether a path leads from it back to an earlier "
      "literal that still waits, because then the two are in one component. The low-link keeps "
      "track of that: it is the smallest index on the stack that the literal reaches by tree edges "
      "and then at most one other edge.");
  recorder.end(Tarjan(lesson.graph, recorder).run());
}

}  // namespace twosat::explain
