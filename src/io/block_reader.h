#pragma once

#include <algorithm>
#include <exception>
#include <string>
#include <string_view>

#include "twosat/detail/array.h"
#include "twosat/read.h"

namespace twosat::io {

inline constexpr std::size_t kMaxLineBytes = std::size_t{256} << 20;
inline constexpr std::size_t kBlockBytes = std::size_t{256} << 10;

// Some whole lines, followed by zero bytes so that a parser may load words across the end.
class Block {
 public:
  static constexpr std::size_t kPadding = 32;

  std::string_view text() const { return {bytes_.data(), size_}; }

  // Keeps the front of the text, and returns all of it for writing.
  std::span<char> resize(std::size_t size);
  void append(std::string_view text);

 private:
  detail::Array<char> bytes_;
  std::size_t size_ = 0;
};

// Cuts a stream into blocks at line ends, so that memory does not grow with the file.
class BlockReader {
 public:
  BlockReader(ByteSource& source, std::size_t blockBytes)
      : source_(source),
        blockBytes_(source.sizeHint() == 0 ? blockBytes
                                           : std::min(blockBytes, source.sizeHint() + 64)) {}

  // Returns false at the end. A line that is binary or too long comes in pieces, the first of which
  // is enough for LineSplitter to refuse it.
  bool next(Block& block);

 private:
  // Short only at the end of the source, or when it fails.
  std::size_t fill(std::span<char> space);

  ByteSource& source_;
  std::exception_ptr failure_;
  std::size_t blockBytes_;
  std::string unfinishedLine_;
};

}  // namespace twosat::io
