// Makes compressed files in memory. Throws std::runtime_error.
#pragma once

#include <string>

#include "support/files.h"

namespace twosat::support {

std::string packAsZip(const Files& files);

}  // namespace twosat::support
