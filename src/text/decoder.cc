#include "text/decoder.h"

#include <array>

#include "base/strings.h"

namespace twosat {
namespace {

using namespace std::string_view_literals;

constexpr std::array<TextEncoding, 5> kEncodings = {{{"UTF-8", "\xEF\xBB\xBF", 1, false},
                                                     {"UTF-32LE", "\xFF\xFE\0\0"sv, 4, false},
                                                     {"UTF-32BE", "\0\0\xFE\xFF"sv, 4, true},
                                                     {"UTF-16LE", "\xFF\xFE", 2, false},
                                                     {"UTF-16BE", "\xFE\xFF", 2, true}}};

}  // namespace

TextEncoding encodingOf(std::string_view head, const std::string& name) {
  if (const std::string_view format = compressionOf(head); !format.empty()) {
    throw FileError(
        {name, 0, "this is compressed with " + std::string(format) + "; unpack it first"});
  }
  if (head.starts_with("PK\3\4")) {
    throw FileError({name, 0, "this is a binary file (a zip archive or a workbook), not text"});
  }
  for (const TextEncoding& encoding : kEncodings) {
    if (head.starts_with(encoding.mark)) return encoding;
  }
  // Without a mark, the zero bytes of the first character tell. check.py has the same rule.
  if ((head.size() < 4 && head.size() != 2) || (head[0] != 0 && head[1] != 0)) return {};
  const bool big = head[0] == 0;
  if (head.size() >= 4 && (big ? head[1] == 0 : head[2] == 0 && head[3] == 0))
    return {big ? "UTF-32BE" : "UTF-32LE", "", 4, big};
  return {big ? "UTF-16BE" : "UTF-16LE", "", 2, big};
}

Decoder::Decoder(ByteSource& source, std::string name)
    : source_(source), name_(std::move(name)), encoding_(encodingOf(source_.head(), name_)) {
  source_.skip(encoding_.mark.size());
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

  const std::size_t unitBytes = encoding_.unitBytes;
  std::size_t position = 0;
  for (; position + unitBytes <= undecoded_.size(); position += unitBytes) {
    char32_t code = unitAt(position);
    if (unitBytes == 2 && code >= 0xD800 && code < 0xDC00) {
      if (position + 4 > undecoded_.size()) break;
      if (const char32_t low = unitAt(position + 2); low >= 0xDC00 && low <= 0xDFFF) {
        code = 0x10000 + ((code - 0xD800) << 10) + (low - 0xDC00);
        position += 2;
      }
    }
    appendUtf8(decoded_, code > 0x10FFFF ? kInvalid : code);
  }
  undecoded_.erase(0, position);
  return count != 0;
}

char32_t Decoder::unitAt(std::size_t position) const {
  char32_t unit = 0;
  for (std::size_t i = 0; i < encoding_.unitBytes; ++i) {
    const std::size_t place = encoding_.bigEndian ? i : encoding_.unitBytes - 1 - i;
    unit = unit << 8 | static_cast<unsigned char>(undecoded_[position + place]);
  }
  return unit;
}

std::string decodedText(std::string_view bytes, const std::string& name) {
  MemorySource source(bytes);
  Decoder decoder(source, name);
  std::string text;
  std::array<char, 1 << 16> chunk{};
  while (const std::size_t count = decoder.read(chunk)) text.append(chunk.data(), count);
  return text;
}

}  // namespace twosat
