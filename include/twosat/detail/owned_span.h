// Not part of the stable interface, except that it is a std::span.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "twosat/detail/requirements.h"

namespace twosat::detail {

// A span over a copy of its own. Accessors of a temporary return this, since a range-based for
// keeps only the last temporary of its expression alive.
template <class T>
class OwnedSpan : public std::span<const T> {
 public:
  explicit OwnedSpan(std::span<const T> values)
      : copy_(std::make_shared<const std::vector<T>>(values.begin(), values.end())) {
    std::span<const T>::operator=(*copy_);
  }
  // A move copies, so that the span which is left behind still has its values.
  OwnedSpan(const OwnedSpan&) = default;
  OwnedSpan& operator=(const OwnedSpan&) = default;

 private:
  std::shared_ptr<const std::vector<T>> copy_;
};

}  // namespace twosat::detail
