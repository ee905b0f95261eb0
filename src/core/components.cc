#include "twosat/components.h"

#include "core/gabow.h"
#include "core/kosaraju.h"
#include "core/tarjan.h"

namespace twosat {

void Components::addMirrorImages() {
  for (Component component = count(); component-- > 0;) {
    const std::span<const Literal> originals = members_[component];  // members_ has its full room
    if (originals.size() > 1 && of(~originals.front()) == component) continue;
    for (const Literal member : originals) addMember(~member);
    complete();
  }
}

Components tarjan(const ImplicationGraph& graph) {
  NoObserver nobody;
  return Tarjan(graph, nobody).run();
}

Components kosaraju(const ImplicationGraph& graph) {
  NoObserver nobody;
  return Kosaraju(graph, nobody).run();
}

Components gabow(const ImplicationGraph& graph) {
  NoObserver nobody;
  return Gabow(graph, nobody).run();
}

}  // namespace twosat
