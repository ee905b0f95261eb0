#include "tools/cli/posix/fill_gradebook.h"

#include <iostream>

#include "base/text.h"
#include "support/files.h"

namespace twosat::cli {

bool fillAndSave(platforms::Gradebook& gradebook, const std::vector<grade::Grade>& grades,
                 const std::filesystem::path& out, support::Console& console) {
  const platforms::Gradebook::Filling filling = gradebook.fill(grades);
  support::writeFile(out / "gradebook.csv", gradebook.bytes());
  std::cout << filling.summary << std::flush;
  for (const std::string& name : filling.unplaced) {
    console.warn({{gradebook.name(), 0,
                   "the score of " + printableLine(name) +
                       " was not written, because no row is certain to be theirs alone"}});
  }
  return filling.unplaced.empty();
}

}  // namespace twosat::cli
