// Storage for arrays with millions of entries. Not part of the stable interface.
#pragma once

#include <cstddef>
#include <type_traits>
#include <vector>

#include "twosat/detail/requirements.h"

namespace twosat::detail {

void* allocate(std::size_t bytes);
void release(void* memory, std::size_t bytes) noexcept;

template <class T>
struct ArrayAllocator {
  static_assert(std::is_trivially_copyable_v<T>);
  using value_type = T;

  ArrayAllocator() = default;
  template <class U>
  explicit ArrayAllocator(const ArrayAllocator<U>& /*other*/) {}

  T* allocate(std::size_t count) { return static_cast<T*>(detail::allocate(count * sizeof(T))); }
  void deallocate(T* memory, std::size_t count) noexcept { release(memory, count * sizeof(T)); }
  void construct(T* /*entry*/) noexcept {}
  bool operator==(const ArrayAllocator&) const = default;
};

// A std::vector with two differences: a large one sits on huge pages, which makes random access
// cheaper, and Array<T>(n) and resize(n) leave the new entries unset.
template <class T>
using Array = std::vector<T, ArrayAllocator<T>>;

}  // namespace twosat::detail
