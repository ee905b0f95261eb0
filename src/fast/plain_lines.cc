// A plain line is one or two literals of up to eight digits, then perhaps a 0, each after a single
// space or tab, and LF or CRLF. All that this accepts, the careful reader reads the same way.
#include "fast/plain_lines.h"

#include <algorithm>

#include "base/text.h"
#include "fast/digits.h"
#include "fast/vector_lines.h"

namespace twosat::fast {
namespace {

bool isGap(char c) { return c == ' ' || c == '\t'; }

bool readLiteral(const char*& at, Literal& literal) {
  const std::uint32_t negative = *at == '-' ? 1 : 0;
  const char* const start = at + negative;
  if (*start < '1' || *start > '9') return false;
  const Digits digits = readDigits(start);
  literal = Literal::fromIndex(2 * (digits.value - 1) + negative);
  at = start + digits.length;
  return true;
}

// Moves `at` to the next line.
bool readLine(const char*& at, Clause& clause, bool& endsInZero) {
  if (!readLiteral(at, clause.first)) return false;
  clause.second = clause.first;
  if (const char* second = at + 1; isGap(*at) && readLiteral(second, clause.second)) at = second;
  endsInZero = isGap(at[0]) && at[1] == '0';
  if (endsInZero) at += 2;
  if (isGap(*at)) ++at;
  if (*at == '\r') ++at;
  return *at++ == '\n';
}

}  // namespace

std::optional<PlainLines> parsePlainLines(const Block& block, detail::Array<Clause>& storage) {
  const std::string_view text = block.text();
  if (!text.ends_with('\n') || text.size() > 2 * kBlockBytes) return std::nullopt;
  if (storage.size() <= text.size() / 2)
    storage.resize(text.size() / 2 + 1);  // "1\n" is the shortest

  const char* const end = text.data() + text.size();
  Progress progress{text.data(), storage.data()};
  VectorLines known;
  bool endInZero = false;
  // Only the first line of each layout is read a character at a time.
  for (; progress.at != end; known.read(progress, end)) {
    const char* const start = progress.at;
    Clause& clause = *progress.next++;
    bool endsInZero = false;
    if (!readLine(progress.at, clause, endsInZero)) return std::nullopt;
    if (start != text.data() && endsInZero != endInZero) return std::nullopt;
    endInZero = endsInZero;
    progress.largestIndex =
        std::max({progress.largestIndex, clause.first.index(), clause.second.index()});
    known.learn(between(start, progress.at));
  }
  return PlainLines{{storage.data(), progress.next},
                    Literal::fromIndex(progress.largestIndex).variable() + 1,
                    endInZero};
}

std::span<const Literal> parseLiteralLine(std::string_view line, Variable variableCount,
                                          detail::Array<Literal>& storage) {
  if (storage.size() <= line.size() / 2) storage.resize(line.size() / 2 + 1);
  Literal* next = storage.data();
  const char* const end = line.data() + line.size();
  for (const char* at = line.data(); at < end; ++at) {
    // The first character is a sign or a digit. Not waiting to see which finds the end sooner.
    const char* const after = at + 1 + readDigits(at + 1).length;
    const std::uint32_t negative = *at == '-' ? 1 : 0;
    const auto [number, length] = readDigits(at + negative);
    if (length == 0 || at + negative + length != after || at[negative] == '0' ||
        number > variableCount)
      return {};
    at = after;
    if (at != end && *at != ' ') return {};
    *next++ = Literal::fromIndex(2 * (number - 1) + negative);
  }
  return {storage.data(), next};
}

}  // namespace twosat::fast
