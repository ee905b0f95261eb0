// A map and a set whose keys are literals. Like all of twosat::detail, they are not part of the
// stable interface.
#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>

#include "twosat/detail/array.h"
#include "twosat/literal.h"

namespace twosat::detail {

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
