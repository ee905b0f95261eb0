// The words and symbols of the dialects with named variables.
#pragma once

#include <deque>
#include <string>
#include <vector>

#include "io/quotes.h"
#include "io/spellings.h"
#include "io/text_input.h"

namespace twosat::io {

inline constexpr std::size_t kMaxBracketDepth = 1000;

struct Place {
  std::size_t line = 0;
  std::size_t column = 0;  // in characters, from 1
};

struct Lexeme {
  Symbol symbol = Symbol::kEnd;
  std::string text;  // for a bracket, its plain form
  Place place;
  bool startsLine = false;
  bool quoted = false;
  bool afterBlank = false;
};

class Lexer {
 public:
  explicit Lexer(TextInput& input) : input_(input) {}

  // Both throw FileError for a character that means nothing here, and for brackets that do not
  // match or go past the limit.
  Lexeme next();
  const Lexeme& peek(std::size_t ahead = 0);
  // It becomes the next one.
  void putBack(Lexeme lexeme) { ahead_.push_front(std::move(lexeme)); }

  bool sawLatex() const { return sawLatex_; }
  // The lines so far, for a second reading.
  const std::string& transcript() const { return transcript_; }

  // Only the first few are kept, and one for each place.
  void warn(Place place, const std::string& cause);
  const std::vector<Diagnostic>& warnings() const { return warnings_; }

  Diagnostic diagnostic(Place place, const std::string& cause) const;
  [[noreturn]] void fail(Place place, const std::string& cause) const {
    throw FileError(diagnostic(place, cause));
  }
  [[noreturn]] void failExpecting(const std::string& wanted, const Lexeme& found) const;

 private:
  void readMore();
  bool skipToText(Lexeme& lexeme);
  void readSymbol(Lexeme& lexeme);
  void readCommand(Lexeme& lexeme);
  void readWord(Lexeme& lexeme, std::string start = "");
  bool takesIndex(const Lexeme& word) const;
  void readQuoted(Lexeme& lexeme, Quoted quoted);
  void skipLayoutOf(const std::string& environment);
  std::string takeBracedWord();
  void matchBrackets(const Lexeme& lexeme);
  std::string take(std::size_t bytes);
  void skip(std::size_t bytes);

  TextInput& input_;
  std::string_view rest_;
  Place place_;
  std::deque<Lexeme> ahead_;
  std::string openBrackets_;
  std::string transcript_;
  std::vector<Diagnostic> warnings_;
  std::optional<Place> firstTilde_;
  bool sawLatex_ = false;
  bool inList_ = false;
  bool sawNumber_ = false;
  bool afterOperand_ = false;
};

// The length in bytes of the letters, digits and underscores that start the text.
std::size_t wordLength(std::string_view text);

// Of "[1]", "[i, j]" or "(1,2)" at the start of the text, or 0. Round brackets need a number first.
std::size_t indexLength(std::string_view text);

}  // namespace twosat::io
