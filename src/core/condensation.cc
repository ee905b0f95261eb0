#include "twosat/condensation.h"

#include <utility>

namespace twosat {

Condensation::Condensation(const ImplicationGraph& graph, const Components& components) {
  if (graph.variableCount() != components.variableCount()) {
    throw std::invalid_argument("the components belong to another graph");
  }
  std::vector<Component> lastSource(components.count(), Components::kNone);
  for (Component from = 0; from < components.count(); ++from) {
    for (const Literal member : components.members(from)) {
      for (const Literal successor : graph.successors(member)) {
        const Component to = components.of(successor);
        if (to != from && std::exchange(lastSource.at(to), from) != from)
          rows_.values.push_back(to);
      }
    }
    rows_.endRow();
  }
}

}  // namespace twosat
