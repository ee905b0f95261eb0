#include "text/block_reader.h"

#include <utility>

namespace twosat {

bool BlockReader::next(Block& block) {
  if (failure_) std::rethrow_exception(failure_);
  block.resize(0);
  block.append(std::exchange(unfinishedLine_, {}));
  while (true) {
    const std::size_t start = block.text().size();
    const std::size_t filled = fill(block.resize(start + blockBytes_).subspan(start));
    block.resize(start + filled);
    std::string_view fresh = block.text().substr(start);
    const auto isBinary = [&] { return fresh.find('\0') != std::string_view::npos; };
    if (failure_) {
      // The whole lines go first, so that faults surface in file order whatever the block size.
      if (!isBinary()) block.resize(block.text().find_last_of("\r\n") + 1);
      if (block.text().empty()) std::rethrow_exception(failure_);
    }
    if (filled < blockBytes_) return !block.text().empty();

    // A carriage return in the last byte may be half of a CRLF, so it does not end a line yet.
    if (fresh.ends_with('\r')) fresh.remove_suffix(1);
    std::size_t lastEnd = fresh.rfind('\n');
    if (lastEnd == std::string_view::npos) lastEnd = fresh.rfind('\r');
    if (lastEnd != std::string_view::npos && fresh.find('\0', lastEnd) == std::string_view::npos) {
      unfinishedLine_ = block.text().substr(start + lastEnd + 1);
      block.resize(start + lastEnd + 1);
      return true;
    }
    if (start > kMaxLineBytes || isBinary()) return true;
  }
}

std::size_t BlockReader::fill(std::span<char> space) {
  std::size_t filled = 0;
  try {
    while (filled < space.size()) {
      const std::size_t count = source_.read(space.subspan(filled));
      if (count == 0) break;
      filled += count;
    }
  } catch (const FileError&) {
    failure_ = std::current_exception();
  }
  return filled;
}

}  // namespace twosat
