#include "tools/cli/heap.h"

#include <cstdint>
#include <cstdlib>

#ifdef __GLIBC__
#include <malloc.h>
#include <sys/mman.h>
#endif

namespace twosat::support {

void prepareHeap() {
#ifdef __GLIBC__
  constexpr std::size_t kHugePage = std::size_t{2} << 20;
  constexpr std::size_t kBytes = 8 * kHugePage;
  mallopt(M_MMAP_THRESHOLD, kBytes + kHugePage);
  mallopt(M_TRIM_THRESHOLD, 2 * kBytes);
  char* const block = static_cast<char*>(std::malloc(kBytes));
  if (block == nullptr) return;
  const std::size_t before = kHugePage - reinterpret_cast<std::uintptr_t>(block) % kHugePage;
  madvise(block + before, kBytes - kHugePage, MADV_HUGEPAGE);
  // The part before the first huge page stays allocated, so that nothing else is put there.
  [[maybe_unused]] static void* const volatile padding = std::realloc(block, before - 32);
#endif
}

}  // namespace twosat::support
