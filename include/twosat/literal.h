// A literal is a variable or its negation.
//
//   Literal a = Literal::fromDimacs(-3);  // ¬x3
//   (~a).toDimacs();                      // 3
#pragma once

#include <compare>
#include <cstdint>
#include <stdexcept>
#include <string>

#include "twosat/detail/requirements.h"

namespace twosat {

// Variables are counted from 0 in code and from 1 in text: variable 0 is written x1.
using Variable = std::uint32_t;

inline constexpr Variable kMaxVariables = 100'000'000;

class Literal {
 public:
  constexpr Literal() = default;

  // Both throw std::out_of_range from kMaxVariables on, which includes a negative int.
  static constexpr Literal positive(Variable variable) {
    if (variable >= kMaxVariables) refuseVariable(variable);
    return Literal(2 * variable);
  }
  static constexpr Literal negative(Variable variable) { return ~positive(variable); }
  static constexpr Literal fromIndex(std::uint32_t index) { return Literal(index); }

  // 3 is x3 and -3 is ¬x3. Throws std::out_of_range for 0 and beyond kMaxVariables.
  static constexpr Literal fromDimacs(std::int64_t number) {
    if (number == 0 || number > kMaxVariables || number < -std::int64_t{kMaxVariables})
      refuse(number);
    const auto variable = static_cast<Variable>((number < 0 ? -number : number) - 1);
    return Literal(2 * variable + (number < 0 ? 1 : 0));
  }

  constexpr Variable variable() const { return index_ / 2; }
  constexpr bool isNegative() const { return index_ % 2 == 1; }
  constexpr Literal operator~() const { return Literal(index_ ^ 1U); }

  // x1, ¬x1, x2, ¬x2, ... have the indices 0, 1, 2, 3, ..., so a literal can index an array.
  constexpr std::uint32_t index() const { return index_; }

  constexpr int toDimacs() const {
    const int number = static_cast<int>(variable()) + 1;
    return isNegative() ? -number : number;
  }

  friend constexpr bool operator==(Literal, Literal) = default;
  friend constexpr std::strong_ordering operator<=>(Literal a, Literal b) {
    return a.index_ <=> b.index_;
  }

 private:
  explicit constexpr Literal(std::uint32_t index) : index_(index) {}

  [[noreturn]] static void refuse(std::int64_t number) {
    throw std::out_of_range(std::to_string(number) + " is not a literal");
  }

  [[noreturn]] static void refuseVariable(Variable variable) {
    throw std::out_of_range(
        "there is no variable " + std::to_string(variable) +
        ": they count from 0 to 99,999,999; for a signed number use Literal::fromDimacs");
  }

  std::uint32_t index_ = 0;
};

// The 2n literals in the handout's order, for a range-based loop: -n, ..., -1, 1, ..., n.
class AllLiterals {
 public:
  struct Iterator {
    int number;
    constexpr Literal operator*() const { return Literal::fromDimacs(number); }
    constexpr void operator++() { number += number == -1 ? 2 : 1; }
    constexpr bool operator==(const Iterator&) const = default;
  };

  explicit constexpr AllLiterals(Variable count) : count_(static_cast<int>(count)) {}
  constexpr Iterator begin() const { return {count_ == 0 ? 1 : -count_}; }
  constexpr Iterator end() const { return {count_ + 1}; }

 private:
  int count_;
};

}  // namespace twosat
