// A whole line in one 256-bit register: comparisons show where its parts lie, and three
// multiply-adds turn both numbers into binary at once. The processor is asked at run time, so one
// build runs everywhere.
#include "fast/vector_lines.h"

#if defined(__x86_64__)
#include <immintrin.h>

#include "fast/digits.h"

namespace twosat::fast {
namespace {

#define TWOSAT_AVX2 __attribute__((target("avx2,bmi,bmi2")))

TWOSAT_AVX2 std::uint32_t positionsOf(__m256i line, char c) {
  return _mm256_movemask_epi8(_mm256_cmpeq_epi8(line, _mm256_set1_epi8(c)));
}

// The `length` characters at `text`, moved to the end of a word with zeros before them.
TWOSAT_AVX2 std::int64_t alignRight(const char* text, std::uint32_t length) {
  return static_cast<std::int64_t>(loadWord(text) << (64 - 8 * length));
}

TWOSAT_AVX2 void readWithAvx2(const char*& start, const char* end, std::string_view ending,
                              Clause*& firstFree) {
  const auto endingLength = static_cast<std::uint32_t>(ending.size());
  const std::int64_t endingWord = alignRight(ending.data(), endingLength);
  const char* at = start;
  Clause* next = firstFree;
  while (at != end) {
    const __m256i line = _mm256_loadu_si256(reinterpret_cast<const __m256i*>(at));
    const std::uint32_t length = _tzcnt_u32(positionsOf(line, '\n')) + 1;
    const std::uint32_t space = _tzcnt_u32(positionsOf(line, ' '));
    const std::uint32_t minuses = positionsOf(line, '-');
    const std::uint32_t digits = _mm256_movemask_epi8(
        _mm256_andnot_si256(_mm256_cmpgt_epi8(line, _mm256_set1_epi8('9')),
                            _mm256_cmpgt_epi8(line, _mm256_set1_epi8('0' - 1))));

    // Lengths that make no sense wrap round, and fail the test for 1 to 8 digits.
    const std::uint32_t firstSign = minuses & 1;
    const std::uint32_t secondSign = (std::uint64_t{minuses} >> (space + 1)) & 1;
    const std::uint32_t secondStart = space + 1 + secondSign;
    const std::uint32_t secondEnd = length - endingLength;
    const std::uint32_t firstLength = space - firstSign;
    const std::uint32_t secondLength = secondEnd - secondStart;
    if (((firstLength - 1) | (secondLength - 1)) >= 8) break;
    const std::uint32_t allowed = firstSign | (1 + 2 * secondSign) << space;
    if (_bzhi_u32(~digits, secondEnd) != allowed || at[firstSign] == '0' ||
        at[secondStart] == '0' || alignRight(at + secondEnd, endingLength) != endingWord) {
      break;
    }

    __m128i numbers = _mm_and_si128(_mm_set_epi64x(alignRight(at + secondStart, secondLength),
                                                   alignRight(at + firstSign, firstLength)),
                                    _mm_set1_epi8(0x0F));
    numbers = _mm_maddubs_epi16(numbers, _mm_set1_epi16(1 << 8 | 10));
    numbers = _mm_madd_epi16(numbers, _mm_set1_epi32(1 << 16 | 100));
    numbers = _mm_madd_epi16(_mm_packus_epi32(numbers, numbers), _mm_set1_epi32(1 << 16 | 10000));
    const auto both = static_cast<std::uint64_t>(_mm_cvtsi128_si64(numbers));
    *next++ = {Literal::fromIndex(2 * static_cast<std::uint32_t>(both) - 2 + firstSign),
               Literal::fromIndex(2 * static_cast<std::uint32_t>(both >> 32) - 2 + secondSign)};
    at += length;
  }
  start = at;
  firstFree = next;
}

}  // namespace

void readVectorLines(const char*& at, const char* end, std::string_view ending, Clause*& next) {
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) {
    readWithAvx2(at, end, ending, next);
  }
}

}  // namespace twosat::fast

#else

void twosat::fast::readVectorLines(const char*&, const char*, std::string_view, Clause*&) {}

#endif
