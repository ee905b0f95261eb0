// Not part of the stable interface.
#pragma once

#include <type_traits>
#include <utility>

namespace twosat::detail {

template <class T>
struct Number {
  Number(T initial = 0) : value(initial) {}
  operator T&() { return value; }
  operator const T&() const { return value; }

  T value;
};

// A move empties a std::vector, but leaves a number or a std::optional as it was. A member of this
// type is emptied too, so that it still agrees with the vectors beside it.
template <class T, class Base = std::conditional_t<std::is_class_v<T>, T, Number<T>>>
struct ResetOnMove : Base {
  ResetOnMove() = default;
  ResetOnMove(const ResetOnMove&) = default;
  ResetOnMove(ResetOnMove&& other) noexcept : Base(other.take()) {}
  ResetOnMove& operator=(const ResetOnMove&) = default;
  ResetOnMove& operator=(ResetOnMove&& other) noexcept {
    Base::operator=(other.take());
    return *this;
  }
  ResetOnMove& operator=(T other) {
    static_cast<Base&>(*this) = std::move(other);
    return *this;
  }

 private:
  Base take() { return std::exchange(static_cast<Base&>(*this), Base()); }
};

}  // namespace twosat::detail
