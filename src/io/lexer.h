// The words and symbols of the two dialects with named variables.
#pragma once

#include <string>

#include "io/text_input.h"

namespace twosat::io {

inline constexpr std::size_t kMaxBracketDepth = 1000;

enum class Symbol {
  kName,
  kNumber,
  kNot,
  kAnd,
  kOr,
  kXor,
  kImplies,
  kIff,
  kOpen,
  kClose,
  kOpenList,
  kCloseList,
  kComma,
  kStop,
  kEnd,
};

struct Place {
  std::size_t line = 0;
  std::size_t column = 0;  // in characters, from 1
};

struct Lexeme {
  Symbol symbol = Symbol::kEnd;
  std::string text;
  Place place;
  bool startsLine = false;
};

class Lexer {
 public:
  explicit Lexer(TextInput& input) : input_(input) {}

  // Throws FileError for a character that means nothing here, and for brackets past the limit.
  Lexeme next();

  [[noreturn]] void fail(Place place, const std::string& cause) const;
  [[noreturn]] void failExpecting(const std::string& wanted, const Lexeme& found) const;

 private:
  void readSymbol(Lexeme& lexeme);
  void readWord(Lexeme& lexeme);
  std::string take(std::size_t bytes);

  TextInput& input_;
  std::string_view rest_;
  Place place_;
  std::size_t depth_ = 0;
};

// The length in bytes of the letters, digits and underscores that start the text.
std::size_t wordLength(std::string_view text);

}  // namespace twosat::io
