// Stops an unsuitable compiler with one sentence. Compilers carry on after #error, into pages of
// other errors, but they all stop at a file that does not exist.
#pragma once

#if __cplusplus <= 201703L && !(defined(_MSVC_LANG) && _MSVC_LANG > 201703L)
#error "twosat needs C++20: compile with -std=c++20, using GCC 11, clang 14 or a later version."
#include <twosat stops here>
#endif

#include <version>

// Emscripten's older library gets the missing algorithms from the playground's build.
#if !defined(__cpp_lib_ranges) && !defined(__EMSCRIPTEN__)
#error \
    "twosat needs the ranges of C++20: use the libstdc++ of GCC 11, libc++ 16 or a later version."
#include <twosat stops here>
#endif
