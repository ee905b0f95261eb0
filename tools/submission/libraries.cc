#include "tools/submission/libraries.h"

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

struct Library {
  const char* name;
  const char* header;  // part of its path
  const char* search;
};

constexpr std::array kLibraries = {Library{"Boost.Graph", "boost/graph/", "strong_components"},
                                   Library{"LEMON", "lemon/", "stronglyConnectedComponents"},
                                   Library{"the AtCoder Library", "atcoder/", "scc_graph"},
                                   Library{"the AtCoder Library", "atcoder/", "two_sat"}};

bool includes(const std::string& source, const Library& library) {
  return std::ranges::any_of(syntax::includesIn(source), [&](const syntax::Include& include) {
    return mentions(include.name, library.header);
  });
}

// Not counting the name of its header.
bool uses(std::string source, const Library& library) {
  for (const syntax::Include& include : syntax::includesIn(source))
    source.replace(include.offset + 1, include.name.size(), include.name.size(), ' ');
  return mentions(syntax::withoutComments(source), library.search);
}

}  // namespace

std::optional<std::string> noteOnBorrowedComponents(const support::Files& files) {
  for (const Library& library : kLibraries) {
    if (std::ranges::none_of(files,
                             [&](const auto& file) { return includes(file.second, library); }))
      continue;
    for (const auto& [path, source] : files) {
      if (uses(source, library))
        return printableLine(path) + " uses " + library.search + " from " + library.name +
               ", which finds the components for it. No points were taken off.";
    }
  }
  return std::nullopt;
}

}  // namespace twosat::submission
