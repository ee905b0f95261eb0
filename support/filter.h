// Bytes that pass through another program, such as `xz -dc`, while they are read.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>

#include "twosat/read.h"

namespace twosat::support {

// The program failed, or printed a complaint. This holds the complaint.
struct FilterFailure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Throws std::system_error if the program cannot be started. Reading throws FilterFailure.
std::unique_ptr<ByteSource> filtered(ByteSource& input, const std::string& program,
                                     const std::string& option);

}  // namespace twosat::support
