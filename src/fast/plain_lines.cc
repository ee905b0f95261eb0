// A plain line is one or two literals of up to eight digits, then perhaps a 0, each after a single
// space or tab, and LF or CRLF. All that this accepts, the careful reader reads the same way.
#include "fast/plain_lines.h"

#include <algorithm>

#include "base/strings.h"
#include "fast/digits.h"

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

std::span<const PlainLines> PlainLineParser::parse(std::string_view text) {
  runs_.clear();
  if (text.size() > 2 * kBlockBytes) return runs_;
  clauses_.resize(text.size() / 2 + 1);  // "1\n" is the shortest
  const char* const end = text.data() + text.size();
  for (Progress progress{text.data(), clauses_.data()}; progress.at != end;) {
    const Progress start = progress = {progress.at, progress.next};
    bool endsInZero = endInZero_;
    // Only the first line of each layout is read a character at a time.
    while (true) {
      known_.read(progress, end);
      const char* at = progress.at;
      if (!readLine(at, *progress.next, endsInZero) || endsInZero != endInZero_) break;
      known_.learn(between(progress.at, at));
      const Clause clause = *progress.next;
      progress = {at, progress.next + 1,
                  std::max({progress.largestIndex, clause.first.index(), clause.second.index()})};
    }
    const std::span<const Clause> run(start.next, progress.next);
    if (!run.empty())
      runs_.push_back(
          {between(start.at, progress.at), run, progress.largestIndex / 2 + 1, endInZero_});
    lead_ += run.size();
    if (endsInZero != endInZero_ && lead_-- == 0) {
      known_ = {};
      endInZero_ = endsInZero;
      lead_ = 16;
    } else {
      progress.at = std::min(std::find(progress.at, end, '\n') + 1, end);
    }
  }
  return runs_;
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
