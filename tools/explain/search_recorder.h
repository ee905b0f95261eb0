// Stage 2: what the observers of the three searches share. They mirror the searches' state for
// display, and decide nothing.
#pragma once

#include <set>

#include "core/search.h"
#include "tools/explain/stages.h"

namespace twosat::explain {

class SearchRecorder : public NoObserver {
 public:
  explicit SearchRecorder(Lesson& lesson)
      : lesson_(lesson),
        index_(lesson.formula.variableCount(), 0),
        componentOf_(lesson.formula.variableCount(), Components::kNone) {}

  // The text follows the terms that all three searches need.
  void begin(std::string text);
  void end(Components components);

 protected:
  // The step stays valid until the next one is added.
  Step& add(std::string line, std::string text, std::vector<Literal> literals);
  // Puts the literal on the path. The text goes on from "... is unvisited, so visit it".
  Step& addVisit(Literal literal, const std::string& outcome);
  // An edge to a visited literal. The text goes on from "Edge a → b is a back edge: ".
  Step& addEdge(std::string line, Literal from, Literal to, const std::string& outcome);
  // Takes the members off the stack if `fromStack`. The text leads up to "component C1 = {...}".
  Step& addComponent(std::span<const Literal> members, const std::string& reason, bool fromStack);

  bool isFinished(Literal literal) const { return componentOf_[literal] != Components::kNone; }
  std::string name(Literal literal) const { return lesson_.name(literal); }
  std::string componentOf(Literal literal) const {
    return lesson_.componentName(componentOf_[literal]);
  }
  Component nextNumber() const {
    return lesson_.completesInTopologicalOrder() ? lesson_.components.count() - 1 - completed_
                                                 : completed_;
  }
  std::string nextComponent() const { return lesson_.componentName(nextNumber()); }
  // When the search leaves `literal`. There are no members if no component completes.
  Question askWhatCompletes(Literal literal, std::span<const Literal> members) const;

  Lesson& lesson_;
  detail::LiteralMap<std::uint32_t> index_;
  std::vector<Literal> path_;
  std::vector<Literal> stack_;
  std::vector<Literal> roots_;

 private:
  detail::LiteralMap<Component> componentOf_;
  Component completed_ = 0;
  std::set<std::string> definedKinds_;
};

}  // namespace twosat::explain
