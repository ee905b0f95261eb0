// A C++ file as a row of tokens, with its brackets matched.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace twosat::locate {

// The tokens from `begin` up to, but not including, `end`.
struct Span {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool empty() const { return begin >= end; }
  std::size_t size() const { return end - begin; }
  bool contains(std::size_t token) const { return begin <= token && token < end; }
  bool contains(Span other) const { return begin <= other.begin && other.end <= end; }
  bool operator==(const Span&) const = default;
};

struct Token {
  // All of "<int, vector<int>>" is one token, and so is a line of the preprocessor.
  enum class Kind { kName, kLiteral, kSign, kTemplateArguments, kDirective };

  Kind kind = Kind::kSign;
  std::string text = {};
  int line = 0;
  std::size_t partner = 0;  // of an opening bracket: the closing one
};

class Tokens {
 public:
  // There are none if the brackets do not match, as can happen with #if.
  explicit Tokens(std::string_view source);

  bool bracketsMatch() const { return bracketsMatch_; }
  std::size_t size() const { return tokens_.size(); }
  // Outside the file there are empty signs.
  const Token& operator[](std::size_t i) const { return i < size() ? tokens_[i] : outside_; }

  bool is(std::size_t i, std::string_view text) const { return (*this)[i].text == text; }
  bool isOneOf(std::size_t i, std::initializer_list<std::string_view> texts) const;
  bool isName(std::size_t i) const { return (*this)[i].kind == Token::Kind::kName; }
  // If so, a "-" after this token subtracts, and a "[" is a subscript.
  bool endsAnOperand(std::size_t i) const;

  // The next token that is not inside the brackets that this one may open.
  std::size_t after(std::size_t i) const;
  Span inside(std::size_t bracket) const { return {bracket + 1, (*this)[bracket].partner}; }

  // These two pass over what is inside brackets. find() returns the span's end if there is none.
  std::size_t find(Span span, std::initializer_list<std::string_view> texts) const;
  std::vector<Span> split(Span span, std::string_view separator) const;

  // On one line, unless it has a directive or a raw string.
  std::string text(Span span) const;

 private:
  std::vector<Token> tokens_;
  Token outside_;
  bool bracketsMatch_ = true;
};

}  // namespace twosat::locate
