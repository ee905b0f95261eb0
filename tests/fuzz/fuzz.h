#pragma once

#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <string>
#include <string_view>

#include "base/strings.h"

namespace twosat::fuzz {

// Each target defines this. It aborts if a promise is broken.
void test(std::string_view bytes);

inline void require(bool holds, const char* promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise);
  std::abort();
}

inline void requirePrintable(const std::string& message) {
  require(!message.empty() && printable(message) == message, "messages are printable UTF-8");
}

}  // namespace twosat::fuzz

// NOLINTNEXTLINE(misc-definitions-in-headers): each target includes this once
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  twosat::fuzz::test({reinterpret_cast<const char*>(data), size});
  return 0;
}
