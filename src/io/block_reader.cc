#include "io/block_reader.h"

#include <algorithm>
#include <cstring>

namespace twosat::io {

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

bool BlockReader::next(Block& block) {
  block.resize(0);
  block.append(unfinishedLine_);
  unfinishedLine_.clear();
  while (true) {
    const std::size_t start = block.text().size();
    const std::span<char> space = block.resize(start + blockBytes_).subspan(start);
    std::size_t filled = 0;
    while (filled < space.size()) {
      const std::size_t count = source_.read(space.subspan(filled));
      if (count == 0) return !block.resize(start + filled).empty();
      filled += count;
    }

    // A carriage return in the last byte may be half of a CRLF, so it does not end a line yet.
    std::string_view fresh(space.data(), space.size());
    if (fresh.ends_with('\r')) fresh.remove_suffix(1);
    std::size_t lastEnd = fresh.rfind('\n');
    if (lastEnd == std::string_view::npos) lastEnd = fresh.rfind('\r');
    if (lastEnd != std::string_view::npos) {
      unfinishedLine_ = block.text().substr(start + lastEnd + 1);
      block.resize(start + lastEnd + 1);
      return true;
    }
    if (start > kMaxLineBytes || fresh.find('\0') != std::string_view::npos) return true;
  }
}

}  // namespace twosat::io
