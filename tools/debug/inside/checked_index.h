// Comes before each file in the build with sanitizers. libstdc++ checks each index with the macro
// below. Our version of it also prints the index, the size and where the memory was allocated.
#pragma once

#include <sanitizer/asan_interface.h>

#include <cstdio>

// It needs the settings that every standard header brings.
#include <debug/assertions.h>

#include "twosat_events.h"

// Only a vector has memory of its own.
template <class Vector>
auto twosatDescribe(const Vector& vector, int /*preferred*/)
    -> decltype(vector.capacity(), void(vector.data())) {
  if (vector.capacity() > 0) __asan_describe_address((void*)vector.data());
}
template <class Other>
void twosatDescribe(const Other& /*container*/, long /*fallback*/) {}

template <class Container>
void twosatBadIndex(const Container& container, long index) {
  std::fprintf(stderr, TWOSAT_BAD_INDEX " %ld %ld\n", index, (long)container.size());
  twosatDescribe(container, 0);
  __builtin_abort();
}

#undef __glibcxx_requires_subscript
#define __glibcxx_requires_subscript(index) \
  ((index) < this->size() ? void() : ::twosatBadIndex(*this, index))
