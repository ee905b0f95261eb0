#include "io/decoder.h"

#include <array>

#include "base/text.h"

namespace twosat::io {
namespace {

using namespace std::string_view_literals;

struct ByteOrderMark {
  std::string_view bytes;
  std::size_t unitBytes;
  bool bigEndian;
};

constexpr std::array<ByteOrderMark, 5> kByteOrderMarks = {{{"\xEF\xBB\xBF", 1, false},
                                                           {"\xFF\xFE\0\0"sv, 4, false},
                                                           {"\0\0\xFE\xFF"sv, 4, true},
                                                           {"\xFF\xFE", 2, false},
                                                           {"\xFE\xFF", 2, true}}};

}  // namespace

TextEncoding encodingOf(std::string_view head, const std::string& name) {
  if (const std::string_view format = compressionOf(head); !format.empty()) {
    throw FileError(
        {name, 0, "this is compressed with " + std::string(format) + "; unpack it first"});
  }
  if (head.starts_with("PK\3\4")) {
    throw FileError({name, 0, "this is a binary file (a zip archive or a workbook), not text"});
  }
  for (const ByteOrderMark& mark : kByteOrderMarks) {
    if (head.starts_with(mark.bytes)) return {mark.bytes.size(), mark.unitBytes, mark.bigEndian};
  }
  // UTF-16 without a mark: every other byte of plain text is zero.
  if (head.size() >= 4 && (head[0] == 0) != (head[1] == 0) && (head[0] == 0) == (head[2] == 0) &&
      (head[1] == 0) == (head[3] == 0)) {
    return {0, 2, head[0] == 0};
  }
  return {};
}

char32_t TextEncoding::unitAt(const char* bytes) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < unitBytes; ++i)
    unit = unit << 8 | static_cast<unsigned char>(bytes[bigEndian ? i : unitBytes - 1 - i]);
  return unit;
}

std::size_t TextEncoding::decode(std::string_view bytes, std::string& utf8) const {
  std::size_t position = 0;
  for (; position + unitBytes <= bytes.size(); position += unitBytes) {
    char32_t code = unitAt(&bytes[position]);
    if (unitBytes == 2 && code >= 0xD800 && code < 0xDC00) {
      if (position + 4 > bytes.size()) break;
      if (const char32_t low = unitAt(&bytes[position + 2]); low >= 0xDC00 && low <= 0xDFFF) {
        code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        position += 2;
      }
    }
    appendUtf8(utf8, code > 0x10FFFF ? kInvalid : code);
  }
  return position;
}

Decoder::Decoder(ByteSource& source, std::string name)
    : source_(source), name_(std::move(name)), encoding_(encodingOf(source_.head(), name_)) {
  source_.skip(encoding_.markBytes);
}

std::size_t Decoder::read(std::span<char> buffer) {
  if (encoding_.unitBytes == 1) return source_.read(buffer);
  while (decoded_.empty()) {
    if (!decodeMore()) return 0;
  }
  const std::size_t count = decoded_.copy(buffer.data(), buffer.size());
  decoded_.erase(0, count);
  return count;
}

bool Decoder::decodeMore() {
  std::array<char, 4096> chunk{};
  const std::size_t count = source_.read(chunk);
  if (count == 0 && !undecoded_.empty() && undecoded_ != "\x1A") {
    throw FileError({name_, 0, "the file ends in the middle of a character: cut off, or binary"});
  }
  undecoded_.append(chunk.data(), count);

  undecoded_.erase(0, encoding_.decode(undecoded_, decoded_));
  return count != 0;
}

}  // namespace twosat::io
