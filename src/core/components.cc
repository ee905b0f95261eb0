#include "twosat/components.h"

#include "core/gabow.h"
#include "core/kosaraju.h"
#include "core/tarjan.h"

namespace twosat {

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
