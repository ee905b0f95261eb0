#include "support/lazy_libraries.h"

#include <dlfcn.h>

#include <stdexcept>
#include <string>
#include <string_view>

namespace twosat::support {

void* findInLibrary(const char* name) {
  const std::string file =
      std::string_view(name).starts_with("archive_") ? "libarchive.so.13" : "libz.so.1";
  void* const library = dlopen(file.c_str(), RTLD_LAZY);  // Only the first call loads it.
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr)
    throw std::runtime_error("this needs the library " + file + ", with its function " + name);
  return function;
}

}  // namespace twosat::support
