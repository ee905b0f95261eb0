#include "fast/vector_lines.h"

#include <algorithm>
#include <bit>

// On Windows, GCC does not align the stack for AVX, and its code may crash there.
#if defined(__x86_64__) && !defined(_WIN32)
#define TWOSAT_HAS_AVX2
#include <immintrin.h>
#endif

namespace twosat::fast {
namespace {

// Where to keep a layout, given a bit for each character below '0'. With this factor, the layouts
// of a file whose numbers have five digits or more all get different slots.
std::uint32_t slotOf(std::uint32_t marks) { return marks * 0xD0C3611FU >> 23; }

}  // namespace

void VectorLines::learn(std::string_view line) {
  std::uint32_t marks = 0;
  for (std::size_t i = 0; i < line.size(); ++i) marks |= (line[i] < '0' ? 1U : 0U) << i;
  Layout& layout = layouts_[slotOf(marks)];
  if (layout.lowest[0] != 0) return;  // Taking turns in a slot would cost more than it saves.

  constexpr std::uint8_t kNoByte = 0x80;
  layout.gather.fill(kNoByte);
  std::ranges::copy(line, layout.lowest.begin());
  std::fill(layout.range.begin() + line.size(), layout.range.end(), 0xFF);
  std::size_t from = 0;
  for (std::size_t number = 0; number < 2; ++number) {
    std::size_t start = line.find_first_of("123456789", from);
    if (start == std::string_view::npos) start = line.find_first_of("123456789");  // a unit clause
    from = line.find_first_not_of("0123456789", start);
    std::uint32_t least = 0;
    for (std::size_t i = start; i < from; ++i) {
      layout.lowest[i] = i == start ? '1' : '0';
      layout.range[i] = '9' - layout.lowest[i];
      layout.gather[i / 16 * 16 + 8 * (number + 1) - (from - i)] = i % 16;
      least = i == start ? 1 : 10 * least;
    }
    layout.least[number] = 2 * (least - 1) + (start > 0 && line[start - 1] == '-' ? 1 : 0);
  }
}

#ifdef TWOSAT_HAS_AVX2

// The processor is asked at run time, so one build runs everywhere.
void VectorLines::read(Progress& progress, const char* end) const {
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("bmi2")) readWithAvx2(progress, end);
}

#define TWOSAT_AVX2 __attribute__((target("avx2,bmi,bmi2")))

TWOSAT_AVX2 static __m256i load(const void* bytes) {
  return _mm256_loadu_si256(static_cast<const __m256i*>(bytes));
}

TWOSAT_AVX2 static std::uint64_t lineFeedsIn32(const char* text) {
  return static_cast<std::uint32_t>(
      _mm256_movemask_epi8(_mm256_cmpeq_epi8(load(text), _mm256_set1_epi8('\n'))));
}

TWOSAT_AVX2 void VectorLines::readWithAvx2(Progress& progress, const char* end) const {
  const char* at = progress.at;
  Clause* next = progress.next;
  __m128i largest = _mm_cvtsi32_si128(static_cast<int>(progress.largestIndex));
  // The ends of lines are found first, so that no line waits for the one before it.
  for (const char* window = at; window < end; window += 64) {
    std::uint64_t feeds = lineFeedsIn32(window) | lineFeedsIn32(window + 32) << 32;
    for (; feeds != 0; feeds &= feeds - 1) {
      const char* const after = window + std::countr_zero(feeds) + 1;
      const __m256i line = load(at);
      const std::uint32_t marks =
          _mm256_movemask_epi8(_mm256_cmpgt_epi8(_mm256_set1_epi8('0'), line));
      const Layout& layout = layouts_[slotOf(_bzhi_u32(marks, after - at))];
      const __m256i digits = _mm256_sub_epi8(line, load(&layout.lowest));
      const __m256i excess = _mm256_subs_epu8(digits, load(&layout.range));
      if (_mm256_testz_si256(excess, excess) == 0 || *at == '\0') {
        end = at;
        break;
      }

      const __m256i halves = _mm256_shuffle_epi8(digits, load(&layout.gather));
      __m128i both = _mm256_castsi256_si128(halves) | _mm256_extracti128_si256(halves, 1);
      // Join neighbours: digits into pairs, pairs into fours, fours into twice the number.
      both = _mm_maddubs_epi16(both, _mm_set1_epi16(1 << 8 | 10));
      both = _mm_madd_epi16(both, _mm_set1_epi32(1 << 16 | 100));
      both = _mm_madd_epi16(_mm_packus_epi32(both, both), _mm_set1_epi32(2 << 16 | 20000));
      both = _mm_add_epi32(both, _mm_loadu_si64(&layout.least));
      _mm_storeu_si64(next++, both);
      largest = _mm_max_epu32(largest, both);
      at = after;
    }
  }
  progress = {at, next,
              static_cast<std::uint32_t>(
                  std::max(_mm_extract_epi32(largest, 0), _mm_extract_epi32(largest, 1)))};
}

#else

void VectorLines::read(Progress& /*progress*/, const char* /*end*/) const {}

#endif

}  // namespace twosat::fast
