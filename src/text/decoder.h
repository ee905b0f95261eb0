// The one place where bytes become text.
#pragma once

#include <string>
#include <string_view>

#include "text/sources.h"

namespace twosat {

inline constexpr const char* kNotUtf8 = "a byte that is not UTF-8 text; save the file as UTF-8";

struct TextEncoding {
  const char* name = "UTF-8";  // as iconv knows it
  std::string_view mark = {};  // the byte-order mark, if the file has one
  std::size_t unitBytes = 1;
  bool bigEndian = false;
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
  char32_t unitAt(std::size_t position) const;

  PeekableSource source_;
  std::string name_;
  TextEncoding encoding_;
  std::string undecoded_;
  std::string decoded_;
};

// The same for a whole file.
std::string decodedText(std::string_view bytes, const std::string& name);

}  // namespace twosat
