// Decompressors. Each throws Damaged unless the whole input is sound.
#pragma once

#include <memory>
#include <stdexcept>

#include "twosat/read.h"

namespace twosat::support {

struct Damaged : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// bzip2, xz and zstd.
std::unique_ptr<ByteSource> unpackWithLibarchive(ByteSource& packed);
// gzip. libarchive does not verify its checksum, so a damaged file could become another formula.
std::unique_ptr<ByteSource> unpackWithZlib(ByteSource& packed);

}  // namespace twosat::support
