// The condensation has one vertex for each component. It has no cycle, and
// Components::topologicalOrder() is a topological order of it.
//
//   Condensation dag(graph, components);
//   for (Component next : dag.successors(components.of(x))) ...
#pragma once

#include "twosat/components.h"

namespace twosat {

class Condensation {
 public:
  // O(n + m). Throws std::invalid_argument if the components are not those of a graph of this size.
  Condensation(const ImplicationGraph& graph, const Components& components);

  Component count() const { return static_cast<Component>(rows_.size()); }

  // Each once. Throws std::out_of_range for a component that does not exist.
  std::span<const Component> successors(Component component) const& {
    if (component >= count()) throw std::out_of_range("no such component");
    return rows_[component];
  }
  detail::OwnedSpan<Component> successors(Component component) const&& {
    return detail::OwnedSpan(successors(component));
  }

 private:
  detail::Rows<Component> rows_;
};

}  // namespace twosat
