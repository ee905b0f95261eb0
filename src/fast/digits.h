// Eight characters at a time, in one 64-bit word whose lowest byte is the first character.
#pragma once

#include <array>
#include <bit>
#include <cstdint>
#include <cstring>
#include <string_view>

namespace twosat::fast {

inline constexpr std::uint64_t kEachByte = 0x0101010101010101;

inline std::uint64_t firstByteLowest(std::uint64_t word) {
  return std::endian::native == std::endian::little ? word : __builtin_bswap64(word);
}

inline std::uint64_t loadWord(const char* text) {
  std::uint64_t word = 0;
  std::memcpy(&word, text, sizeof word);
  return firstByteLowest(word);
}

// How many leading bytes are surely not control characters. It may stop up to seven short.
inline std::size_t skipPrintable(std::string_view text) {
  std::size_t length = 0;
  for (; length + 8 <= text.size(); length += 8) {
    const std::uint64_t word = loadWord(text.data() + length);
    const std::uint64_t controls = (word - kEachByte * ' ') & ~word & (kEachByte * 0x80);
    if (controls != 0) return length + std::countr_zero(controls) / 8;
  }
  return length;
}

struct Digits {
  std::uint32_t value;
  std::uint32_t length;
};

// Up to eight leading digits. Eight bytes must be readable. Without a digit the value means
// nothing.
inline Digits readDigits(const char* text) {
  std::uint64_t word = loadWord(text) ^ (kEachByte * '0');
  const std::uint64_t notDigits = ((word + kEachByte * 0x76) | word) & (kEachByte * 0x80);
  const auto length = static_cast<std::uint32_t>(std::countr_zero(notDigits)) / 8;
  word <<= (64 - 8 * length) % 64;
  // Join neighbours: digits into pairs, pairs into fours, fours into the number.
  word = (word * (10 << 8 | 1) >> 8) & 0x00FF00FF00FF00FF;
  word = (word * (100 << 16 | 1) >> 16) & 0x0000FFFF0000FFFF;
  return {static_cast<std::uint32_t>(word * (10000ULL << 32 | 1) >> 32), length};
}

// Each number below 10,000 with a digit in each byte.
inline constexpr std::array<std::uint32_t, 10000> kFourDigits = [] {
  std::array<std::uint32_t, 10000> table{};
  std::uint32_t i = 0;
  for (std::uint32_t& entry : table) {
    entry = i / 1000 | i / 100 % 10 << 8 | i / 10 % 10 << 16 | i % 10 << 24;
    ++i;
  }
  return table;
}();

// Writes a number below 100,000,000 and returns its end. Eight bytes must be writable.
inline char* writeDigits(char* text, std::uint32_t number) {
  const std::uint64_t digits =
      kFourDigits[number / 10000] | std::uint64_t{kFourDigits[number % 10000]} << 32;
  const int leadingZeros = std::countr_zero(digits | 1ULL << 56) / 8;
  const std::uint64_t word = firstByteLowest((digits | kEachByte * '0') >> (8 * leadingZeros));
  std::memcpy(text, &word, sizeof word);
  return text + 8 - leadingZeros;
}

}  // namespace twosat::fast
