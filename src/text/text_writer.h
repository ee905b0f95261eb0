#pragma once

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <ios>
#include <ostream>
#include <span>
#include <string_view>

#include "fast/digits.h"
#include "twosat/assignment.h"

namespace twosat {

// Formats into a buffer, many times faster than a stream's operator<<. Call flush() at the end: a
// destructor could not report a failed write.
class TextWriter {
 public:
  explicit TextWriter(std::ostream& out) : out_(out), buffer_(kCapacity + kLongestItem) {}

  TextWriter& operator<<(char c) {
    *end() = c;
    return endAt(end() + 1);
  }

  TextWriter& operator<<(std::string_view text) {
    for (; !text.empty(); text.remove_prefix(std::min(text.size(), kLongestItem)))
      endAt(end() + text.copy(end(), kLongestItem));
    return *this;
  }

  TextWriter& operator<<(std::size_t number) { return endAt(format(end(), number)); }

  TextWriter& operator<<(Literal literal) { return endAt(format(end(), literal)); }

  // The literals with spaces between, and a line feed.
  [[gnu::always_inline]] void writeLine(Literal first, std::span<const Literal> rest) {
    writeLiterals(format(end(), first), 0, rest.size(), [&](std::size_t i) { return rest[i]; });
    *this << '\n';
  }

  // literalAt(first), ..., literalAt(last - 1), each after a space.
  template <class LiteralAt>
  void writeLiterals(std::size_t first, std::size_t last, LiteralAt literalAt) {
    writeLiterals(end(), first, last, literalAt);
  }

  // The model's true literals, each after a space, with `lineBreak` after every `perLine` but the
  // last.
  void writeModel(const Assignment& model, Variable perLine, std::string_view lineBreak) {
    char* at = end();
    const char* const full = buffer_.data() + kCapacity;
    // Nine numbers in ten differ from the one before only in their last digit.
    std::array<char, kLongestItem> tens{};
    std::size_t length = 0;
    char lastDigit = '1';
    for (Variable variable = 0, room = perLine; variable < model.variableCount();
         ++variable, --room) {
      if (room == 0) {
        at = (endAt(at) << lineBreak).end();
        room = perLine;
      }
      if (lastDigit > '9') {
        length = format(tens.data(), std::size_t{variable / 10 + 1}) - tens.data();
        lastDigit = '0';
      }
      std::copy_n(" -", 2, at);
      at += 1 + model.trueLiteral(variable).index() % 2;
      std::copy_n(tens.data(), 8, at);
      at += length;
      *at++ = lastDigit++;
      if (at >= full) at = endAt(at).end();
    }
    endAt(at);
  }

  void flush() {
    out_.write(buffer_.data(), static_cast<std::streamsize>(size_));
    size_ = 0;
  }

 private:
  static constexpr std::size_t kCapacity = std::size_t{64} << 10;
  static constexpr std::size_t kLongestItem = 32;

  [[gnu::always_inline]] static char* format(char* at, std::size_t number) {
    if (number < 100'000'000) return fast::writeDigits(at, static_cast<std::uint32_t>(number));
    return std::to_chars(at, at + 20, number).ptr;
  }

  [[gnu::always_inline]] static char* format(char* at, Literal literal) {
    *at = '-';
    return format(at + literal.index() % 2, std::size_t{literal.variable()} + 1);
  }

  template <class LiteralAt>
  [[gnu::always_inline]] void writeLiterals(char* at, std::size_t first, std::size_t last,
                                            LiteralAt literalAt) {
    const char* const full = buffer_.data() + kCapacity;
    for (std::size_t i = first; i < last; ++i) {
      *at++ = ' ';
      at = format(at, literalAt(i));
      if (at >= full) at = endAt(at).end();
    }
    endAt(at);
  }

  char* end() { return buffer_.data() + size_; }

  TextWriter& endAt(const char* at) {
    size_ = at - buffer_.data();
    if (size_ >= kCapacity) flush();
    return *this;
  }

  std::ostream& out_;
  detail::Array<char> buffer_;
  std::size_t size_ = 0;
};

}  // namespace twosat
