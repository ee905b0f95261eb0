// Source files that are built into the program, so that it needs nothing from the checkout.
// embedded_files.txt lists them, and the build turns them into C++.
#pragma once

#include <map>
#include <string_view>

namespace twosat::support {

// Contents by path, such as "tools/web/lesson/page.css".
const std::map<std::string_view, std::string_view>& embeddedFiles();

}  // namespace twosat::support
