// The page that shows a finding of `twosat debug` on the graph.
#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include "tools/debug/debug.h"

namespace twosat::cli {

// The content of a page that is to be saved as `page`, or nothing if the finding has no picture.
// It opens the kit's playground, or else is a lesson of its own. That needs Graphviz, and throws
// std::runtime_error without it.
std::optional<std::string> faultPage(const debug::Finding& finding,
                                     const std::filesystem::path& page,
                                     const std::optional<std::filesystem::path>& kitFolder);

}  // namespace twosat::cli
