#pragma once

#include <span>
#include <string_view>

#include "twosat/detail/array.h"

namespace twosat {

inline constexpr std::size_t kMaxLineBytes = std::size_t{256} << 20;
inline constexpr std::size_t kBlockBytes = std::size_t{64} << 10;

// Some whole lines, followed by zero bytes so that a parser may load words across the end.
class Block {
 public:
  static constexpr std::size_t kPadding = 64;

  std::string_view text() const { return {bytes_.data(), size_}; }

  // Keeps the front of the text, and returns all of it for writing.
  std::span<char> resize(std::size_t size);
  void append(std::string_view text);

 private:
  detail::Array<char> bytes_;
  std::size_t size_ = 0;
};

}  // namespace twosat
