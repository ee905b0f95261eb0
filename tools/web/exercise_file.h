// The files of the playground's exercises, which docs/playground.md describes. This is their one
// reader: for the build, for `twosat starter`, and for a file that is dropped on the page.
#pragma once

#include <nlohmann/json_fwd.hpp>
#include <string>
#include <string_view>
#include <vector>

#include "twosat/read.h"

namespace twosat::web {

// The exercise as the page takes it. Adds to `warnings`, and throws FileError.
nlohmann::ordered_json readExercise(std::string_view bytes, const std::string& fileName,
                                    std::vector<Diagnostic>& warnings);

}  // namespace twosat::web
