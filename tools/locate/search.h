// Finds the lines in which one change makes every test pass. It knows nothing of what a test is,
// or of how one is run.
#pragma once

#include <functional>
#include <span>

#include "tools/locate/schema.h"

namespace twosat::locate {

struct Tests {
  // The first one must fail without a change. The earlier the others that do, the faster the
  // search.
  std::size_t count;
  // Those of the changes with which the program passes all the tests from `begin` up to `end`.
  std::function<std::vector<ChangeId>(std::span<const ChangeId>, std::size_t begin,
                                      std::size_t end)>
      passing;
  // Is told how many changes have been tried. The search ends if it returns false.
  std::function<bool(std::size_t tried)> mayGoOn;
};

struct SearchResult {
  std::vector<Line> lines;  // that with the smallest change first
  std::size_t tried = 0;
};

SearchResult search(const Schema& schema, const Tests& tests);

}  // namespace twosat::locate
