#pragma once

#include <string>

#include "io/sources.h"

namespace twosat::io {

inline constexpr const char* kNotUtf8 = "a byte that is not UTF-8 text; save the file as UTF-8";

struct TextEncoding {
  std::size_t markBytes = 0;  // of the byte-order mark
  std::size_t unitBytes = 1;
  bool bigEndian = false;

  // The code unit that the bytes start with.
  char32_t unitAt(const char* bytes) const;
  // Appends all whole characters, and returns how many bytes they took. Units of one byte are read
  // as Latin-1.
  std::size_t decode(std::string_view bytes, std::string& utf8) const;
};

// From a file's first bytes. Throws FileError for a compressed file or a workbook.
TextEncoding encodingOf(std::string_view head, const std::string& name);

// Turns UTF-16 and UTF-32 into UTF-8 and drops a byte-order mark. Other bytes pass unchanged, so a
// comment may be in any code page. Throws FileError for a compressed file or a cut-off character.
class Decoder final : public ByteSource {
 public:
  Decoder(ByteSource& source, std::string name);

  std::size_t read(std::span<char> buffer) override;
  std::size_t sizeHint() const override { return source_.sizeHint(); }

 private:
  bool decodeMore();

  PeekableSource source_;
  std::string name_;
  TextEncoding encoding_;
  std::string undecoded_;
  std::string decoded_;
};

}  // namespace twosat::io
