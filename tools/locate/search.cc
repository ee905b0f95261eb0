#include "tools/locate/search.h"

#include <algorithm>

namespace twosat::locate {
namespace {

constexpr std::size_t kChangesAtOnce = 250;
// Few changes get through this many tests, and those go on one by one.
constexpr std::size_t kScreeningTests = 85;
constexpr std::size_t kMostLines = 5;

// Most changes fail at once, so each round has four times the tests of the one before.
std::vector<ChangeId> survivors(std::vector<ChangeId> changes, const Tests& tests,
                                std::size_t begin, std::size_t end) {
  end = std::min(end, tests.count);
  while (begin < end && !changes.empty()) {
    const std::size_t next = std::min(4 * begin + 1, end);
    changes = tests.passing(changes, begin, next);
    begin = next;
  }
  return changes;
}

}  // namespace

SearchResult search(const Schema& schema, const Tests& tests) {
  const std::vector<ChangeId> all = schema.changes();
  SearchResult result;
  const auto isNew = [&](ChangeId change) {
    return std::ranges::find(result.lines, schema.lineOf(change)) == result.lines.end();
  };
  const auto mayGoOn = [&] {
    return result.lines.size() < kMostLines && tests.mayGoOn(result.tried);
  };
  while (result.tried < all.size() && mayGoOn()) {
    const auto some =
        std::span(all).subspan(result.tried, std::min(kChangesAtOnce, all.size() - result.tried));
    for (const ChangeId change : survivors({some.begin(), some.end()}, tests, 0, kScreeningTests)) {
      if (!isNew(change)) continue;
      if (!mayGoOn()) return result;
      if (!survivors({change}, tests, kScreeningTests, tests.count).empty())
        result.lines.push_back(schema.lineOf(change));
    }
    result.tried += some.size();
  }
  return result;
}

}  // namespace twosat::locate
