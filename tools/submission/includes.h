// Finds the file that an #include meant on the student's machine, where letter case may not count
// and the build may search other folders.
#pragma once

#include <map>
#include <optional>
#include <set>

#include "support/files.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {

class IncludeResolver {
 public:
  explicit IncludeResolver(const support::Files& files);

  // Nothing for a file that is not in the submission, such as a system header.
  std::optional<std::string> resolve(const std::filesystem::path& from,
                                     const syntax::Include& include) const;

  // The file, and all of the submission that it includes, however indirectly.
  std::set<std::string> reachedFrom(const std::string& file) const;

 private:
  const support::Files& files_;
  std::multimap<std::string, std::string> byLooseName_;
};

}  // namespace twosat::submission
