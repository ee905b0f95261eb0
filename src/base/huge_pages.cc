// Graph search touches memory at random, so with 4 KiB pages nearly every access also misses the
// TLB. Large arrays therefore ask the kernel for 2 MiB pages.
#if __has_include(<sys/mman.h>)
#include <sys/mman.h>
#endif

#include <new>

#include "twosat/detail/array.h"

namespace twosat::detail {
namespace {

constexpr std::size_t kHugePage = std::size_t{2} << 20;

}  // namespace

void* allocate(std::size_t bytes) {
  if (bytes < kHugePage) return ::operator new(bytes);
  const std::size_t rounded = (bytes + kHugePage - 1) / kHugePage * kHugePage;
  void* memory = ::operator new (rounded, std::align_val_t{kHugePage});
#ifdef MADV_HUGEPAGE
  madvise(memory, rounded, MADV_HUGEPAGE);  // Only a hint: a refusal costs nothing but speed.
#endif
  return memory;
}

void release(void* memory, std::size_t bytes) noexcept {
  if (bytes < kHugePage) {
    ::operator delete(memory);
  } else {
    ::operator delete (memory, std::align_val_t{kHugePage});
  }
}

}  // namespace twosat::detail
