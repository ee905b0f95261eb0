// Makes a failing formula smaller until nothing more can go. It knows nothing of what fails.
#pragma once

#include <functional>
#include <optional>

#include "tools/debug/test_input.h"

namespace twosat::debug {

struct ShrinkCallbacks {
  // The position of the first candidate that fails too, if one does.
  std::function<std::optional<std::size_t>(const std::vector<TestInput>&)> firstFailing;
  std::function<bool()> mustStop;
};

// Unless it had to stop, dropping any one clause or variable of the result makes it pass. One
// clause always stays, and a plain formula stays plain.
TestInput shrink(TestInput failing, const ShrinkCallbacks& callbacks);

}  // namespace twosat::debug
