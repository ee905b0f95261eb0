// A command's INPUT: a file, or "-" for standard input, compressed or not.
#pragma once

#include <memory>
#include <string>

#include "twosat/read.h"

namespace twosat::support {

// A compressed input may unpack to this many bytes, or to this many times its size if that is more.
inline constexpr std::size_t kAlwaysUnpacked = std::size_t{64} << 20;
inline constexpr std::size_t kMaxCompressionRatio = 200;

// "<stdin>" for "-".
std::string inputName(const std::string& path);

// Unpacks gzip, bzip2, xz and zstd, with the programs of those names. Reading throws FileError if
// the data is cut off or damaged.
std::unique_ptr<ByteSource> openInput(const std::string& path);

Reading readInput(const std::string& path, const ReadOptions& options = {});

}  // namespace twosat::support
