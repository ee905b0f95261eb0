// Strongly connected components: the groups of literals that all imply each other.
//
//   Components components = tarjan(graph);
//   bool contradiction = components.of(x) == components.of(~x);
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "twosat/implication_graph.h"

namespace twosat {

// Components are numbered from 0 in reverse topological order, as Tarjan's algorithm completes
// them: an edge between two components leads from the higher number to the lower.
using Component = std::uint32_t;

class Components {
 public:
  static constexpr Component kNone = ~Component{0};

  // No literal has a component yet.
  explicit Components(Variable variableCount)
      : componentOf_(2 * std::size_t{variableCount}, kNone) {
    members_.values.reserve(componentOf_.size());
    members_.starts.reserve(componentOf_.size() + 1);
  }

  // A search builds a component by adding its members and then completing it.
  void addMember(Literal literal) {
    componentOf_[checked(literal)] = count();
    members_.values.push_back(literal);
  }
  std::span<const Literal> complete() {
    members_.endRow();
    return members_[count() - 1];
  }

  // For the accelerators; not part of the stable interface. Adds the mirror image of each
  // component that is not its own, from the last component to the first.
  void addMirrorImages();

  Variable variableCount() const { return static_cast<Variable>(componentOf_.size() / 2); }
  Component count() const { return static_cast<Component>(members_.size()); }

  // These two throw std::out_of_range for a literal or component that does not exist.
  Component of(Literal literal) const { return componentOf_[checked(literal)]; }
  std::span<const Literal> members(Component component) const& {
    if (component >= count()) throw std::out_of_range("no such component");
    return members_[component];
  }
  detail::OwnedSpan<Literal> members(Component component) const&& {
    return detail::OwnedSpan(members(component));
  }

  // Every component before all those that it implies.
  std::vector<Component> topologicalOrder() const {
    std::vector<Component> order(count());
    std::iota(order.rbegin(), order.rend(), Component{0});
    return order;
  }

 private:
  std::size_t checked(Literal literal) const {
    if (literal.index() >= componentOf_.size())
      throw std::out_of_range("no such literal in the components");
    return literal.index();
  }

  detail::Array<Component> componentOf_;
  detail::Rows<Literal> members_;
};

// Three ways to the same components with the same numbers, each in O(n + m) and without recursion.
// They try start literals from -n to n, and successors in clause order.
Components tarjan(const ImplicationGraph& graph);
Components kosaraju(const ImplicationGraph& graph);
Components gabow(const ImplicationGraph& graph);

// tarjan(graph), except that above the threshold it takes out the easy components first. The
// components are the same; their numbers may be those of another topological order.
Components findComponents(const ImplicationGraph& graph, Tuning tuning = {});

}  // namespace twosat
