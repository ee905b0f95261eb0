#include "io/lexer.h"

#include <algorithm>
#include <array>

#include "base/text.h"
#include "io/punctuation.h"

namespace twosat::io {
namespace {

struct Spelling {
  std::string_view text;
  Symbol symbol;
};

// A spelling stands before any other that it starts with.
constexpr auto kSymbols = std::to_array<Spelling>({
    {"(", Symbol::kOpen},      {")", Symbol::kClose},    {"[", Symbol::kOpenList},
    {"]", Symbol::kCloseList}, {",", Symbol::kComma},    {".", Symbol::kStop},
    {"!", Symbol::kNot},       {"~", Symbol::kNot},      {"¬", Symbol::kNot},
    {"∼", Symbol::kNot},       {"&&", Symbol::kAnd},     {"&", Symbol::kAnd},
    {"∧", Symbol::kAnd},       {"/\\", Symbol::kAnd},    {"||", Symbol::kOr},
    {"|", Symbol::kOr},        {"∨", Symbol::kOr},       {"\\/", Symbol::kOr},
    {"⊕", Symbol::kXor},       {"->", Symbol::kImplies}, {"=>", Symbol::kImplies},
    {"→", Symbol::kImplies},   {"⇒", Symbol::kImplies},  {"<->", Symbol::kIff},
    {"<=>", Symbol::kIff},     {"↔", Symbol::kIff},      {"⇔", Symbol::kIff},
});

constexpr auto kKeywords = std::to_array<Spelling>(
    {{"not", Symbol::kNot}, {"and", Symbol::kAnd}, {"or", Symbol::kOr}, {"xor", Symbol::kXor}});

// Letters of any script, but no symbol that could be meant as an operator or a bar of negation.
bool mayBeInName(char32_t code) {
  const auto within = [&](char32_t low, char32_t high) { return code >= low && code <= high; };
  if (code < 0x80) return isLetter(static_cast<char>(code)) || within('0', '9') || code == '_';
  if (within(0x2080, 0x209C)) return true;  // subscripts
  return !(code < 0xC0 || code == U'×' || code == U'÷' || within(0x2B9, 0x2FF) ||
           within(0x304, 0x305) || within(0x2000, 0x2BFF) || within(0x3000, 0x3004) ||
           within(0xFE00, 0xFF0F) || within(0xFF5B, 0xFF65) || within(0xFFE0, 0xFFFF));
}

std::string complaintAbout(std::string_view text) {
  const Character character = firstCharacter(text);
  if (character.code == kInvalid) return "a byte that is not UTF-8 text; save the file as UTF-8";
  if (character.code < ' ') return "a control character; is this a binary file?";
  if (character.code == '^') return "'^' could mean 'and' or 'xor'; write & or xor";
  if (minusLength(text) != 0) return "a minus sign negates only what it touches; write !name";
  return quote(text.substr(0, character.length)) + " has no meaning in a formula";
}

}  // namespace

std::size_t wordLength(std::string_view text) {
  std::size_t end = 0;
  while (end < text.size()) {
    const Character character = firstCharacter(text.substr(end));
    if (!mayBeInName(character.code)) break;
    end += character.length;
  }
  return end;
}

Lexeme Lexer::next() {
  Lexeme lexeme;
  take(rest_.size() - skipBlanks(rest_).size());
  while (rest_.empty() || startsComment(rest_)) {
    lexeme.place = place_;
    const std::optional<std::string_view> line = input_.nextLine();
    rest_ = line.value_or("");
    if (!line) return lexeme;
    place_ = {input_.lines().line(), 1};
    lexeme.startsLine = true;
    take(rest_.size() - skipBlanks(rest_).size());
  }
  lexeme.place = place_;
  if (wordLength(rest_) != 0 || rest_[0] == '\'' || rest_[0] == '"') {
    readWord(lexeme);
  } else {
    readSymbol(lexeme);
  }
  return lexeme;
}

void Lexer::readSymbol(Lexeme& lexeme) {
  const auto* const spelling =
      std::ranges::find_if(kSymbols, [&](const Spelling& s) { return rest_.starts_with(s.text); });
  if (spelling == kSymbols.end()) {
    // "- a" might be a bullet point.
    const std::string_view after = rest_.substr(minusLength(rest_));
    if (after.size() == rest_.size() || (wordLength(after) == 0 && !after.starts_with('('))) {
      fail(place_, complaintAbout(rest_));
    }
    lexeme.symbol = Symbol::kNot;
    lexeme.text = take(minusLength(rest_));
    return;
  }
  lexeme.symbol = spelling->symbol;
  lexeme.text = take(spelling->text.size());
  if (lexeme.symbol == Symbol::kOpen || lexeme.symbol == Symbol::kOpenList) {
    if (++depth_ > kMaxBracketDepth) fail(lexeme.place, "more than 1,000 levels of brackets");
  } else if (lexeme.symbol == Symbol::kClose || lexeme.symbol == Symbol::kCloseList) {
    if (depth_-- == 0) fail(lexeme.place, "this bracket closes nothing");
  }
}

void Lexer::readWord(Lexeme& lexeme) {
  const std::string quoteMark = take(wordLength(rest_) == 0 ? 1 : 0);
  lexeme.text = take(wordLength(rest_));
  if (lexeme.text.empty() || !rest_.starts_with(quoteMark)) {
    fail(lexeme.place, "quotes may hold only a name: letters, digits and underscores");
  }
  take(quoteMark.size());

  lexeme.symbol = std::ranges::all_of(lexeme.text, isDigit) ? Symbol::kNumber : Symbol::kName;
  if (!quoteMark.empty() || lexeme.text.size() > 5) return;
  const std::string lower = lowerCase(lexeme.text);
  if (lower == "true" || lower == "false") {
    fail(lexeme.place, quote(lexeme.text) + " would be read as a variable: there are no constants");
  }
  for (const Spelling& keyword : kKeywords) {
    if (lower == keyword.text) lexeme.symbol = keyword.symbol;
  }
}

std::string Lexer::take(std::size_t bytes) {
  std::string text(rest_.substr(0, bytes));
  rest_.remove_prefix(bytes);
  place_.column += characterCount(text);
  return text;
}

void Lexer::fail(Place place, const std::string& cause) const {
  input_.lines().failAt(place.line, "column " + std::to_string(place.column) + ": " + cause);
}

void Lexer::failExpecting(const std::string& wanted, const Lexeme& found) const {
  fail(found.place,
       "expected " + wanted + ", but " +
           (found.symbol == Symbol::kEnd ? "the file ends" : "found " + quote(found.text)));
}

}  // namespace twosat::io
