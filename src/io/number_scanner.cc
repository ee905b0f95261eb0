#include "io/number_scanner.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "io/comments.h"
#include "text/words.h"

namespace twosat::io {
namespace {

constexpr std::int64_t kHuge = 1'000'000'000'000;

// A `c` on its own. "c2" and "c-2" are more likely slips of the hand than comments.
bool startsCComment(std::string_view text) {
  if (!text.starts_with('c') && !text.starts_with('C')) return false;
  const std::string_view after = text.substr(1);
  const std::string_view afterSign = after.substr(minusLength(after));
  return afterSign.empty() || (!isLetter(after[0]) && !isDigit(afterSign[0]));
}

}  // namespace

std::string NumberScanner::Token::complaint() const {
  return quote(text) + ' ' + std::string(flaw);
}

NumberScanner::Token NumberScanner::nextOfAnyForm() {
  const std::string_view before = rest_;
  while (const std::size_t length = separatorLength(rest_)) rest_.remove_prefix(length);
  if (rest_.empty()) return {};

  std::size_t start = 0;
  bool negative = false;
  if (!isDigit(rest_[0])) {
    start = rest_[0] == '-' ? 1 : minusLength(rest_);
    negative = start != 0;
    if (rest_[0] == '+') start = 1;
    if (start == 0 && (startsComment(rest_) || startsCComment(rest_))) return {};
  }

  std::int64_t value = 0;
  std::size_t end = start;
  for (; end < rest_.size() && isDigit(rest_[end]); ++end) {
    value = std::min(kHuge, value * 10 + (rest_[end] - '0'));
  }
  const std::string_view digits = rest_.substr(start, end - start);
  if (digits.empty()) return other("is not a number");
  if (!endsToken(rest_.substr(end))) {
    // Spreadsheets write 2 as 2.0 or 2.00. With three zeros it could be two thousand.
    const std::string_view tail = rest_.substr(end);
    const std::size_t zeros = tail.starts_with(".00") ? 3 : tail.starts_with(".0") ? 2 : 0;
    if (zeros == 0 || !endsToken(tail.substr(zeros))) return other("is not a whole number");
    end += zeros;
  }
  if (negative && value == 0) return other("names variable 0, but variables are numbered from 1");
  if (looksLikeOneNumber(before.substr(0, before.size() - rest_.size() + start), digits)) {
    return other(
        "may be part of the number before it: leave out thousands separators and "
        "decimal commas, and use one kind of separator on a line");
  }

  const Token token{Token::Kind::kNumber, negative ? -value : value, rest_.substr(0, end), {}};
  rest_.remove_prefix(end);
  return token;
}

std::size_t NumberScanner::separatorLength(std::string_view text) const {
  if (text.empty() || isDigit(text[0])) return 0;
  const char c = text[0];
  if (c == ' ' || c == ',' || c == ';' || c == '"') return 1;
  if (extras_ == Extras::kBracketsAndArrows) {
    if (c == ':') return 1;
    for (const std::string_view arrow : {"->", "=>", "→"}) {
      if (text.starts_with(arrow)) return arrow.size();
    }
  }
  if (c == '-') return 0;
  if (extras_ != Extras::kNone && std::string_view("()[]{}").find(c) != std::string_view::npos) {
    return 1;
  }
  return blankLength(text);
}

bool NumberScanner::endsToken(std::string_view text) const {
  if (text.empty() || text[0] == ' ') return true;
  // Digits on both sides of an invisible blank look like one number.
  const bool invisible = text.starts_with("\u200B") || text.starts_with("\uFEFF");
  if (invisible && text.size() > 3 && isDigit(text[3])) return false;
  return separatorLength(text) != 0 || startsComment(text);
}

NumberScanner::Token NumberScanner::other(std::string_view flaw) {
  std::size_t end = 0;
  do {
    end += firstCharacter(rest_.substr(end)).length;
  } while (!endsToken(rest_.substr(end)));
  const Token token{Token::Kind::kOther, 0, rest_.substr(0, end), flaw};
  rest_.remove_prefix(end);
  previousDigits_ = {};
  return token;
}

// "1,200" is two numbers in a comma-separated line, but not in "1,200 7", "1,5;2" or "1,000".
bool NumberScanner::looksLikeOneNumber(std::string_view gap, std::string_view digits) {
  const std::string_view previous = std::exchange(previousDigits_, digits);
  if (previous.empty()) return false;
  const bool mayBeGrouped = digits.size() == 3 && previous.size() <= 3 && previous[0] != '0';
  if (mayBeGrouped && digits[0] == '0' && previous.size() < 3) return true;
  if (digits == "000") return true;

  if (gap == ",") {
    bareComma_ = true;
    commaBeforeThreeDigits_ |= mayBeGrouped;
  } else {
    semicolon_ |= gap.find(';') != std::string_view::npos;
    otherGap_ |= gap.find(',') == std::string_view::npos || gap.find('"') != std::string_view::npos;
  }
  // A student's "1: 200,300" is plain enough, so lines with decorations are let off.
  return extras_ == Extras::kNone &&
         ((bareComma_ && semicolon_) || (commaBeforeThreeDigits_ && otherGap_));
}

std::vector<std::int64_t> firstNumbers(std::string_view line, std::size_t most) {
  std::vector<std::int64_t> numbers;
  NumberScanner scanner(line);
  for (auto token = scanner.next(); token.isNumber() && numbers.size() < most;
       token = scanner.next())
    numbers.push_back(token.value);
  return numbers;
}

}  // namespace twosat::io
