#include "io/doubts.h"

#include <algorithm>

#include "base/text.h"

namespace twosat::io {
namespace {

// A function's arguments are variables, and Mathematica writes its name with a capital.
bool mayBeACall(const std::string& function, const std::string& arguments, const Usage& usage) {
  if (function.size() > 2 && isUnknownOperator(function)) return true;  // but not no[1]
  bool allAreWords = true;
  bool allAreVariables = true;
  for (const std::string& argument : splitAt(arguments, ",")) {
    allAreWords &= !isDigit(argument[0]);
    allAreVariables &= usage.find(argument).has_value();
  }
  return allAreVariables ||
         (allAreWords && mentions(arguments, ",") && function.size() > 1 && isCapital(function[0]));
}

// Whether it is one clause without a negation, whose names occur nowhere else.
bool firstLineStandsApart(const Formula& formula) {
  if (!formula.hasNames() || formula.clauseCount() < 2 || formula.lineOf(0) == formula.lineOf(1))
    return false;
  const Clause top = formula.clauses()[0];
  const auto isInTop = [&](Literal literal) {
    return literal.variable() == top.first.variable() ||
           literal.variable() == top.second.variable();
  };
  return !top.first.isNegative() && !top.second.isNegative() &&
         std::ranges::none_of(formula.clauses().subspan(1), [&](Clause clause) {
           return isInTop(clause.first) || isInTop(clause.second);
         });
}

}  // namespace

void warnOfUnknownFunctions(const Usage& usage, Lexer& lexer) {
  std::set<std::string> named;
  for (const UsedName& name : usage.names) {
    const std::size_t open = name.text.find_first_of("[(");
    if (name.quoted || open == std::string::npos) continue;
    const std::string function = name.text.substr(0, open);
    const std::string arguments = name.text.substr(open + 1, name.text.size() - open - 2);
    if (!mayBeACall(function, arguments, usage) || !named.insert(function).second) continue;
    lexer.warn(name.place,
               quote(name.text) + " is read as one variable, because " + quote(function) +
                   " is no function that we know. Write the function with | & and !, or "
                   "put the name in quotes");
  }
}

void warnOfConstants(const Usage& usage, Lexer& lexer) {
  bool hasSmallNames = false;
  for (const UsedName& name : usage.names) {
    if (name.quoted || mayBeAConstant(name.text)) continue;
    if (isCapital(name.text[0])) return;
    hasSmallNames = true;
  }
  if (!hasSmallNames) return;
  for (const UsedName& name : usage.names) {
    if (name.quoted || !mayBeAConstant(name.text)) continue;
    lexer.warn(name.place,
               quote(name.text) +
                   " is read as a variable, because there are no constants. If it means "
                   "true or false, simplify the formula; if not, put the name in quotes");
  }
}

void warnOfAHeading(const Formula& formula, const Usage& usage, Lexer& lexer) {
  if (!usage.hasPairs || !firstLineStandsApart(formula) || formula.clauses()[0].isUnit()) return;
  // "a,b" above "c,d" is a clause like the others, but "A,B" may not be.
  const UsedName& first = usage.names[0];
  const auto isAlike = [&](const UsedName& name) {
    return isAtom(name.text) && isCapital(name.text[0]) == isCapital(first.text[0]);
  };
  if (isAtom(first.text) && std::any_of(usage.names.begin() + 2, usage.names.end(), isAlike))
    return;
  lexer.warn(first.place,
             "this line is read as a clause, but " + quote(first.text) + " and " +
                 quote(usage.names[1].text) +
                 " occur nowhere else. If it is a heading, put # before it; if not, move it down");
}

void warnOfATitle(const Formula& formula, const Usage& usage, Lexer& lexer) {
  if (!firstLineStandsApart(formula) || !formula.clauses()[0].isUnit()) return;
  const UsedName& first = usage.names[0];
  const auto isALetter = [](const UsedName& name) { return isAtom(name.text); };
  const bool isUnlikeTheRest =
      usage.hasPairs || std::all_of(usage.names.begin() + 1, usage.names.end(), isALetter);
  const bool hasAnotherDoubt = std::ranges::any_of(
      lexer.warnings(), [&](const Diagnostic& other) { return other.line == first.place.line; });
  if (first.quoted || isALetter(first) || !isUnlikeTheRest || hasAnotherDoubt) return;
  lexer.warn(first.place,
             quote(first.text) +
                 " is read as a clause, but occurs nowhere else. If it is a title, put # "
                 "before it; if not, put it in quotes");
}

}  // namespace twosat::io
