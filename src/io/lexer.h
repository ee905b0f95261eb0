// The words and symbols of the dialects with named variables.
#pragma once

#include <deque>
#include <string>

#include "io/quotes.h"
#include "io/spellings.h"
#include "text/text_input.h"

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
  bool startsLine = false;  // outside all brackets
  bool quoted = false;
  bool afterBlank = false;
  bool fillsLine = false;  // for a name in quotes

  // It means "or" where an operator is due, and is a name elsewhere.
  bool isLetterV() const { return !quoted && (text == "v" || text == "V"); }
};

class Lexer {
 public:
  explicit Lexer(TextInput& input) : input_(input) {}

  // Both throw FileError for a character that means nothing here, and for brackets that do not
  // match or go past the limit.
  Lexeme next();
  const Lexeme& peek(std::size_t ahead = 0);

  bool sawLatex() const { return sawLatex_; }

  [[noreturn]] void fail(Place place, const std::string& cause) const;
  [[noreturn]] void failExpecting(const std::string& wanted, const Lexeme& found) const;

 private:
  void readMore();
  bool skipToText(Lexeme& lexeme);
  void readSymbol(Lexeme& lexeme);
  void readCommand(Lexeme& lexeme);
  void readWord(Lexeme& lexeme, std::string start = "");
  std::size_t lengthBeforeOr();
  void requireEndOf(const Lexeme& name) const;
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
  std::optional<Place> firstTilde_;
  std::optional<std::size_t> titleLine_;  // the first line, or 0 if it has an operator or a bracket
  bool sawLatex_ = false;
  bool inList_ = false;
  bool orIsNext_ = false;
};

// The complaint about a word that could be either.
std::string nameOrOperator(const std::string& word);

}  // namespace twosat::io
