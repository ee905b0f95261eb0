#include "base/block.h"

#include <algorithm>
#include <cstring>

namespace twosat {

std::span<char> Block::resize(std::size_t size) {
  if (const std::size_t needed = size + kPadding; needed > bytes_.size()) {
    const std::size_t doubled = std::min(2 * bytes_.size(), kMaxLineBytes + 4 * kBlockBytes);
    detail::Array<char> larger(std::max(needed, doubled));
    text().copy(larger.data(), size_);
    bytes_.swap(larger);
  }
  size_ = size;
  std::memset(bytes_.data() + size, 0, kPadding);
  return {bytes_.data(), size};
}

void Block::append(std::string_view text) {
  text.copy(resize(size_ + text.size()).last(text.size()).data(), text.size());
}

}  // namespace twosat
