// Names that may be more than a name: x1Vx2 may hold an "or", and ȳ a negation. What they are can
// depend on the rest of the formula, so it is read once to see, and again if need be.
#pragma once

#include <map>
#include <set>
#include <vector>

#include "io/lexer.h"

namespace twosat::io {

// A letter with an optional number: a, x12, x_3, p₁.
bool isAtom(std::string_view name);

// "a" and "b" of "avb", if the name is atoms with v or V between. Otherwise none.
std::vector<std::string> atomsAroundV(std::string_view name);

// "y" for ȳ, however its bar is stored. Nothing if it is no atom with a bar.
std::optional<std::string> withoutBar(const std::string& name);

// What the first reading saw of the names.
struct Usage {
  std::vector<Lexeme> names;        // each at its first place
  std::set<std::string> bracketed;  // with a v, and somewhere alone in brackets
  std::set<std::string> notAlone;   // with a v, and somewhere beside an operator
  bool sawGluedV = false;           // one that could be nothing but "or"
  bool sawBar = false;              // one that could be nothing but "not"
};

struct Rereading {
  std::map<std::string, std::vector<std::string>> disjunctions;
  std::set<std::string> negations;
  std::vector<Diagnostic> warnings;

  bool isNeeded() const { return !disjunctions.empty() || !negations.empty(); }
};

Rereading reconsider(const Usage& usage, const Lexer& lexer);

}  // namespace twosat::io
