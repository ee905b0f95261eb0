// Tells from GCC's messages which parts of a schema do not compile. Each part follows a mark, which
// is a #line directive with the part's number. So the place of an error names the part.
#pragma once

#include <set>
#include <string>
#include <string_view>

namespace twosat::locate {

// An alternative must stay on the line after its mark.
std::string markOfChange(int number);
// For the switch itself, and the original code in it.
std::string markOfSwitch(int number);

struct Blame {
  std::set<int> changes;
  std::set<int> switches;
};

Blame blameIn(std::string_view compilerOutput);

}  // namespace twosat::locate
