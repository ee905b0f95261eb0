// A plain line is one or two literals of up to eight digits, then perhaps a 0, each after a single
// space or tab, and LF or CRLF. All that this accepts, the careful reader reads the same way.
#include "fast/plain_lines.h"

#include "base/text.h"
#include "core/largest_index.h"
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

  const char* at = text.data();
  const char* const end = at + text.size();
  Clause* next = storage.data();
  bool endInZero = false;
  if (!readLine(at, *next++, endInZero)) return std::nullopt;
  const std::string_view ending = lineEnding(between(text.data(), at), endInZero);
  while (true) {
    readVectorLines(at, end, ending, next);
    if (at == end) break;
    bool endsInZero = false;
    if (!readLine(at, *next++, endsInZero) || endsInZero != endInZero) return std::nullopt;
  }

  const std::span<const Clause> clauses(storage.data(), next);
  return PlainLines{clauses, Literal::fromIndex(largestIndexIn(clauses)).variable() + 1, endInZero};
}

}  // namespace twosat::fast
