#include "tools/explain/search_recorder.h"

#include "base/strings.h"

namespace twosat::explain {

namespace {

constexpr Topic kNextLiteral = {"The next literal of the search",
                                "Follow an edge from the end of the path to an unvisited literal."};
constexpr Topic kCompleting = {
    "Where a component completes",
    "Only at its first literal, from which nothing leads back to an earlier one on the stack. It "
    "is that literal and all above it on the stack."};

const char* definitionOf(const std::string& edgeKind) {
  if (edgeKind == "back") return " (A back edge leads to a literal on the search path.)";
  if (edgeKind == "forward")
    return " (A forward edge is a short cut to a literal that tree edges from here lead to.)";
  return " (A cross edge leads to a literal that was visited earlier, and is off the search path.)";
}

}  // namespace

void SearchRecorder::begin(std::string text) {
  add("start",
      "A strongly connected component is a largest group of literals that all reach each other "
      "along edges. If one of them is true, all of them are true. By the mirror symmetry, their "
      "negations form "
      "a component too.",
      {});
  add("start",
      "A depth-first search finds them. It follows an edge to an unvisited literal whenever it "
      "can, and goes back only when it cannot. Such an edge is a tree edge, and the tree edges "
      "that lead to the current literal are the search path.",
      {});
  add("start", std::move(text), {});
}

void SearchRecorder::end(Components components) {
  lesson_.components = std::move(components);
  add("write",
      "Every literal is placed: the graph has " + counted(completed_, "component") +
          (lesson_.completesInTopologicalOrder()
               ? ". Each completed before all that it implies, so part 2 is in topological order."
               : ". Each completed after all that it implies, so part 2, which lists the last one "
                 "first, is in topological order."),
      {});
}

Step& SearchRecorder::add(std::string line, std::string text, std::vector<Literal> literals) {
  Step step{2, std::move(line), std::move(text), std::move(literals)};
  step.path = path_;
  step.stack = stack_;
  step.roots = roots_;
  return lesson_.steps.emplace_back(std::move(step));
}

Step& SearchRecorder::addVisit(Literal literal, const std::string& outcome) {
  path_.push_back(literal);
  if (path_.size() == 1)
    return add("root", name(literal) + " is unvisited, so start a search there" + outcome,
               {literal});
  const Edge edge{path_[path_.size() - 2], literal};
  Step& step = add("tree",
                   "Edge " + lesson_.name(edge) + " is a tree edge: " + name(literal) +
                       " is unvisited, so visit it" + outcome,
                   {literal});
  step.edges = {edge};
  step.edgeKind = "tree";
  // This run takes the first, but a search may take any.
  std::vector<Literal> unvisited;
  for (const Literal next : lesson_.graph.successors(edge.from)) {
    if (next == literal || index_[next] == 0) unvisited.push_back(next);
  }
  step.question = {
      kNextLiteral,
      "The search is at " + name(edge.from) + ". Pick a literal that it can visit next.",
      Question::PickLiteral{unvisited},
      {edge.from}};
  return step;
}

Question SearchRecorder::askWhatCompletes(Literal literal, std::span<const Literal> members) const {
  return {kCompleting,
          name(literal) + " has no edges left. If a component completes here, select its literals.",
          Question::SelectLiterals{{members.begin(), members.end()}, true},
          {literal}};
}

Step& SearchRecorder::addEdge(std::string line, Literal from, Literal to,
                              const std::string& outcome) {
  const bool onPath = std::ranges::find(path_, to) != path_.end();
  const std::string kind = onPath ? "back" : index_[to] > index_[from] ? "forward" : "cross";
  Step& step =
      add(std::move(line),
          "Edge " + lesson_.name(Edge{from, to}) + " is a " + kind + " edge: " + outcome, {from});
  if (definedKinds_.insert(kind).second) step.text += definitionOf(kind);
  step.edges = {{from, to}};
  step.edgeKind = kind;
  return step;
}

Step& SearchRecorder::addComponent(std::span<const Literal> members, const std::string& reason,
                                   bool fromStack) {
  if (fromStack) stack_.resize(stack_.size() - members.size());
  Step& step =
      add("component",
          reason + " component " + nextComponent() + " = {" + lesson_.names(members) + "}.",
          {members.begin(), members.end()});
  for (const Literal member : members) {
    componentOf_[member] = nextNumber();
    step.cells.push_back({member, "component", nextNumber()});
  }
  ++completed_;
  return step;
}

}  // namespace twosat::explain
