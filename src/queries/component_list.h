// Some of the components in topological order, in one array so that a loop can look ahead.
#pragma once

#include <vector>

#include "twosat/components.h"

namespace twosat {

struct ComponentList {
  // `isWanted` is asked about one member of each component.
  template <class Test>
  ComponentList(const Components& components, Test isWanted) {
    for (const Component component : components.topologicalOrder()) {
      const std::span<const Literal> members = components.members(component);
      if (!isWanted(members.front())) continue;
      for (const Literal member : members) literals.push_back(member);
      sizes.push_back(members.size());
    }
  }

  std::vector<Literal> literals;
  std::vector<std::uint32_t> sizes;  // of the components, whose members follow each other
};

}  // namespace twosat
