// CI takes only a sample of the mistakes.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <string>
#include <vector>

namespace twosat::test {

inline std::size_t numberInEnvironment(const char* name) {
  const char* const text = std::getenv(name);
  return text == nullptr ? 0 : std::stoul(text);
}

// With STEP=4 in the environment, every fourth. SEED chooses which quarter that is.
template <class Item>
std::vector<Item> sampled(const std::vector<Item>& all) {
  const std::size_t step = std::clamp<std::size_t>(numberInEnvironment("STEP"), 1, all.size());
  std::vector<Item> some;
  for (std::size_t i = numberInEnvironment("SEED") % step; i < all.size(); i += step)
    some.push_back(all[i]);
  return some;
}

}  // namespace twosat::test
