// Emscripten 3.1.6 comes with libc++ 13, which lacks the algorithms of std::ranges. Each file of
// the WebAssembly build starts with this one, which supplies those we use, in the forms we use.
#pragma once

#include <algorithm>
#include <functional>
#include <iterator>

#if defined(_LIBCPP_VERSION) && _LIBCPP_VERSION < 15000
namespace std::ranges {

#define TWOSAT_ON_A_RANGE(NAME)                                         \
  template <class Range, class... Arguments>                            \
  auto NAME(Range&& range, Arguments&&... arguments) {                  \
    return std::NAME(std::begin(range), std::end(range), arguments...); \
  }
TWOSAT_ON_A_RANGE(adjacent_find)
TWOSAT_ON_A_RANGE(all_of)
TWOSAT_ON_A_RANGE(any_of)
TWOSAT_ON_A_RANGE(copy)
TWOSAT_ON_A_RANGE(count)
TWOSAT_ON_A_RANGE(count_if)
TWOSAT_ON_A_RANGE(fill)
TWOSAT_ON_A_RANGE(find_if)
TWOSAT_ON_A_RANGE(find_if_not)
TWOSAT_ON_A_RANGE(none_of)
TWOSAT_ON_A_RANGE(replace_if)
TWOSAT_ON_A_RANGE(reverse)
TWOSAT_ON_A_RANGE(sort)
#undef TWOSAT_ON_A_RANGE

template <class First, class Second>
bool equal(const First& first, const Second& second) {
  return std::equal(first.begin(), first.end(), second.begin(), second.end());
}

template <class Range, class Value, class Key = std::identity>
auto find(Range&& range, const Value& value, Key key = {}) {
  return find_if(range, [&](const auto& item) { return std::invoke(key, item) == value; });
}

template <class Range, class Value, class Key>
auto upper_bound(Range&& range, const Value& value, std::less<> /*order*/, Key key) {
  return std::partition_point(range.begin(), range.end(),
                              [&](const auto& item) { return std::invoke(key, item) <= value; });
}

template <class Iterator, class Key>
void stable_sort(Iterator first, Iterator last, std::less<> /*order*/, Key key) {
  std::stable_sort(first, last, [&](const auto& a, const auto& b) { return key(a) < key(b); });
}

}  // namespace std::ranges
#endif
