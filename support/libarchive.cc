#include "support/libarchive.h"

#include <dlfcn.h>

#include <stdexcept>
#include <string>

namespace twosat::support {

void* findInLibarchive(const char* name) {
  static void* const library = dlopen("libarchive.so.13", RTLD_LAZY);
  void* const function = library == nullptr ? nullptr : dlsym(library, name);
  if (function == nullptr)
    throw std::runtime_error(std::string("this needs libarchive 3.4 or later, which has ") + name +
                             "; install the package libarchive13");
  return function;
}

}  // namespace twosat::support
