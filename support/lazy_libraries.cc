#include "support/lazy_libraries.h"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif

#include <stdexcept>
#include <string>
#include <vector>

namespace twosat::support {
namespace {

// The first that loads is taken.
std::vector<const char*> filesOf(Library library) {
#if defined(_WIN32)
  if (library == Library::kZlib) return {"zlib1.dll"};
  return {"libarchive-13.dll", "archive.dll"};
#elif defined(__APPLE__)
  if (library == Library::kZlib) return {"libz.1.dylib"};
  // Homebrew keeps its libarchive out of the loader's way, because the system has an older one.
  return {"/opt/homebrew/opt/libarchive/lib/libarchive.13.dylib",
          "/usr/local/opt/libarchive/lib/libarchive.13.dylib", "libarchive.13.dylib",
          "libarchive.dylib"};
#else
  return {library == Library::kZlib ? "libz.so.1" : "libarchive.so.13"};
#endif
}

void* findInFile(const char* file, const char* name) {
#ifdef _WIN32
  const HMODULE loaded = LoadLibraryA(file);
  return loaded == nullptr ? nullptr : reinterpret_cast<void*>(GetProcAddress(loaded, name));
#else
  void* const loaded = dlopen(file, RTLD_LAZY);
  return loaded == nullptr ? nullptr : dlsym(loaded, name);
#endif
}

}  // namespace

void* findInLibrary(Library library, const char* name) {
  const std::vector<const char*> files = filesOf(library);
  for (const char* file : files) {
    if (void* const function = findInFile(file, name)) return function;
  }
  throw std::runtime_error(std::string("this needs the library ") + files[0] +
                           ", with its function " + name);
}

}  // namespace twosat::support
