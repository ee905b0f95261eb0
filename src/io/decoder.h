#pragma once

#include <string>

#include "io/sources.h"

namespace twosat::io {

// Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes pass unchanged, so a
// comment may be in any code page. Throws FileError for a compressed file or a cut-off character.
class Decoder final : public ByteSource {
 public:
  Decoder(ByteSource& source, std::string name);

  std::size_t read(std::span<char> buffer) override;
  std::size_t sizeHint() const override { return source_.sizeHint(); }

 private:
  bool decodeMore();
  char32_t unitAt(std::size_t position) const;

  PeekableSource source_;
  std::string name_;
  std::size_t unitBytes_ = 1;
  bool bigEndian_ = false;
  std::string undecoded_;
  std::string decoded_;
};

}  // namespace twosat::io
