// Names that may be more than a name: x1Vx2 may hold an "or", and ȳ a negation. What they are can
// depend on the rest of the formula, so it is read once to see, and again if need be.
#pragma once

#include <functional>
#include <map>
#include <set>
#include <vector>

#include "io/lexer.h"
#include "twosat/detail/hash_index.h"

namespace twosat::io {

// A letter with an optional number: a, x12, x_3, p₁.
bool isAtom(std::string_view name);

// "a" and "b" of "avb", if the name is atoms with v or V between. Otherwise none.
std::vector<std::string> atomsAroundV(std::string_view name);

// Such as x1 and x2. The v of x1vx2 can be nothing but "or".
bool isNumberedDisjunction(const std::vector<std::string>& atoms);

// Whether disambiguate() could have anything to say about a v in this name.
bool mayHoldAnOr(std::string_view name, const std::function<bool(std::string_view)>& isName);

// The same for names that may be meant as one: "x1" for x_1, x₁ and X1, and "rain" for Rain.
std::string plainSpelling(std::string_view name);

// "y" for ȳ, however its bar is stored. Nothing if it is no atom with a bar.
std::optional<std::string> withoutBar(const std::string& name);

struct UsedName : Lexeme {  // at its first place
  // For a name in quotes or with a v: where it has stood.
  bool ownLine = false;
  bool bracketed = false;  // alone in brackets
  bool notAlone = false;   // beside an operator
};

// What the first reading saw of the names.
class Usage {
 public:
  // The position in `names`, however its accents are stored.
  std::optional<std::uint32_t> find(const std::string& text) const;
  std::uint32_t add(Lexeme name);

  std::vector<UsedName> names;
  bool hasPairs = false;   // The file has no operators, so no v is one.
  bool sawGluedV = false;  // one that could be nothing but "or"
  bool sawBar = false;     // one that could be nothing but "not"

 private:
  detail::HashIndex index_;
};

struct Disambiguation {
  std::map<std::string, std::vector<std::string>> disjunctions;
  std::set<std::string> negations;

  bool isNeeded() const { return !disjunctions.empty() || !negations.empty(); }
};

// It warns through the lexer.
Disambiguation disambiguate(const Usage& usage, Lexer& lexer);

}  // namespace twosat::io
