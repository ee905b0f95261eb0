// Joins JavaScript modules into one script, so that a page is one file. This is in C++ because
// building twosat must not need Node.js.
#pragma once

#include <functional>
#include <string>

namespace twosat::web {

using ReadModule = std::function<std::string(const std::string& path)>;

// The module comes after all that it imports. They share one scope, so their top-level names must
// differ, and each import must be one line that renames nothing. Throws std::runtime_error for any
// other import.
std::string bundle(const std::string& path, const ReadModule& read);

}  // namespace twosat::web
