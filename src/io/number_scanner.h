#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "base/strings.h"

namespace twosat::io {

// Reads the whole numbers on one line, as people and spreadsheets write them, up to a comment.
class NumberScanner {
 public:
  // What may stand between numbers besides blanks, commas, semicolons and double quotes.
  enum class Extras { kNone, kBrackets, kBracketsAndArrows };

  struct Token {
    enum class Kind { kEnd, kNumber, kOther };
    Kind kind = Kind::kEnd;
    std::int64_t value = 0;  // stops growing far above every limit, so it never wraps round
    std::string_view text = {};
    std::string_view flaw = {};  // why a kOther is not a number

    explicit operator bool() const { return kind != Kind::kEnd; }
    bool isNumber() const { return kind == Kind::kNumber; }
    std::string complaint() const;
  };

  explicit NumberScanner(std::string_view line, Extras extras = Extras::kNone)
      : rest_(line), extras_(extras) {}

  [[gnu::always_inline]] Token next() {
    // Nearly every number is a few digits between single spaces.
    const char* at = rest_.data();
    const char* const end = at + rest_.size();
    if (at == end) return {};
    at += *at == ' ' ? 1 : 0;
    const char* const start = at;
    const int negative = at != end && *at == '-' ? 1 : 0;
    const char* const digits = at += negative;
    std::uint64_t value = 0;
    for (; at != end && isDigit(*at); ++at) value = value * 10 + (*at - '0');
    const bool plain = at != digits && at - digits < 12 && (at == end || *at == ' ') &&
                       (*digits != '0' || at - start == 1) && !bareComma_;
    if (!plain) return nextOfAnyForm();
    otherGap_ |= !previousDigits_.empty();
    previousDigits_ = between(digits, at);
    rest_ = between(at, end);
    return {Token::Kind::kNumber,
            static_cast<std::int64_t>(value) * (1 - 2 * negative),
            between(start, at),
            {}};
  }

 private:
  Token nextOfAnyForm();
  std::size_t separatorLength(std::string_view text) const;
  bool endsToken(std::string_view text) const;
  Token other(std::string_view flaw);
  bool looksLikeOneNumber(std::string_view gap, std::string_view digits);

  std::string_view rest_;
  Extras extras_;
  std::string_view previousDigits_;
  // What has stood between the numbers of this line so far.
  bool bareComma_ = false;
  bool commaBeforeThreeDigits_ = false;
  bool semicolon_ = false;
  bool otherGap_ = false;
};

// The numbers that the line starts with, up to `most`.
std::vector<std::int64_t> firstNumbers(std::string_view line, std::size_t most);

}  // namespace twosat::io
