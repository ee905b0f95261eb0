// Storage for arrays with millions of entries. Not part of the stable interface.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <vector>

#include "twosat/literal.h"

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

// One T for each literal.
template <class T>
class LiteralMap {
 public:
  LiteralMap(Variable variableCount, T initial)
      : entries_(2 * std::size_t{variableCount}, initial) {}

  T& operator[](Literal literal) { return entries_[literal.index()]; }
  const T& operator[](Literal literal) const { return entries_[literal.index()]; }

 private:
  Array<T> entries_;
};

// A set of literals, one bit each.
class LiteralSet {
 public:
  explicit LiteralSet(Variable variableCount) : words_(variableCount / 32 + 1, 0) {}

  bool contains(Literal literal) const {
    return (words_[literal.index() / 64] & bit(literal)) != 0;
  }
  bool containsEitherSign(Literal literal) const {
    return (words_[literal.index() / 64] >> (literal.index() & 62) & 3) != 0;
  }
  void insert(Literal literal) { words_[literal.index() / 64] |= bit(literal); }
  void insertBothSigns(Literal literal) {
    words_[literal.index() / 64] |= bit(literal) | bit(~literal);
  }
  void erase(Literal literal) { words_[literal.index() / 64] &= ~bit(literal); }

  // In the order of their indices.
  template <class Visit>
  void forEach(Visit visit) const {
    for (std::uint32_t word = 0; word < words_.size(); ++word) {
      for (std::uint64_t bits = words_[word]; bits != 0; bits &= bits - 1) {
        visit(Literal::fromIndex(64 * word + std::countr_zero(bits)));
      }
    }
  }

  // Bit i of word w stands for the literal with index 64w + i, so ¬x is the bit above x.
  static constexpr std::uint64_t kPositiveBits = 0x5555555555555555;
  Array<std::uint64_t>& words() { return words_; }
  const Array<std::uint64_t>& words() const { return words_; }

 private:
  static std::uint64_t bit(Literal literal) { return std::uint64_t{1} << (literal.index() % 64); }

  Array<std::uint64_t> words_;
};

}  // namespace twosat::detail
