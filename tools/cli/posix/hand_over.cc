#include "tools/cli/hand_over.h"

#include <unistd.h>

#include <cerrno>
#include <string>
#include <system_error>

#include "support/own_folder.h"

namespace twosat::cli {

void handOver(char** argv) {
  const std::string program = support::ownFolder() / "twosat-course";
  execv(program.c_str(), argv);
  throw std::system_error(errno, std::generic_category(),
                          "this command needs twosat-course beside twosat; cannot run " + program);
}

}  // namespace twosat::cli
