#include "tools/cli/hand_over.h"

#include <stdexcept>
#include <string>

namespace twosat::cli {

void handOver(char** argv) {
  throw std::runtime_error(std::string("the command ") + argv[1] +
                           " needs Linux. On Windows, install WSL (wsl --install), and build "
                           "twosat there");
}

}  // namespace twosat::cli
