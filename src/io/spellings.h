// All the ways to write each symbol: typed, pasted, in words and in LaTeX.
#pragma once

#include <optional>
#include <string_view>

namespace twosat::io {

enum class Symbol {
  kName,
  kNumber,
  kNot,
  kAnd,
  kOr,
  kXor,
  kImplies,
  kIff,
  kSame,  // == and != mean kIff and kXor, but bind as tightly as in C
  kDiffer,
  kOpen,  // any bracket; the lexer sees to it that they match
  kClose,
  kComma,
  kStop,
  kEquals,
  kBlank,  // typesetting that means nothing; never handed out
  kEnd,
};

inline bool isOperand(Symbol symbol) {
  return symbol == Symbol::kName || symbol == Symbol::kNumber;
}
inline bool isBinary(Symbol symbol) { return symbol >= Symbol::kAnd && symbol <= Symbol::kDiffer; }

struct Spelling {
  std::string_view text;
  Symbol symbol;
  std::string_view plain = {};  // of a bracket that has another form
};

// The one that the text starts with.
std::optional<Spelling> signAtStartOf(std::string_view text);
// In lower case.
std::optional<Symbol> keyword(std::string_view word);
// In any letter case: a keyword, "true" or "false". None can be a name without quotes.
bool isReservedWord(std::string_view word);
// Such as "nand" and "nicht". They are no operators to us, but may be meant as such.
bool isUnknownOperator(std::string_view word);
// Without its backslash. A Greek letter is a name.
std::optional<Symbol> latexCommand(std::string_view command);

}  // namespace twosat::io
