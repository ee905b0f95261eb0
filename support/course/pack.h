// Makes compressed files in memory. Both functions throw std::runtime_error.
#pragma once

#include <string>

#include "support/files.h"

namespace twosat::support {

std::string packAsZip(const Files& files);
// At xz's fastest level. On a formula, its default takes many times as long and saves little.
std::string packAsXz(const std::string& bytes);

}  // namespace twosat::support
