#pragma once

#include <algorithm>
#include <exception>
#include <string>
#include <string_view>

#include "base/block.h"
#include "twosat/read.h"

namespace twosat {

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

}  // namespace twosat
