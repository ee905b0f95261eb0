#include "support/own_folder.h"

#include <cstdint>
#include <string>
#include <system_error>

#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace twosat::support {

std::filesystem::path ownFolder() {
  std::string program = "/proc/self/exe";
#ifdef __APPLE__
  std::uint32_t size = 4096;
  program.assign(size, '\0');
  _NSGetExecutablePath(program.data(), &size);
  program.erase(program.find('\0'));
#endif
  std::error_code error;
  return std::filesystem::canonical(program, error).parent_path();
}

}  // namespace twosat::support
