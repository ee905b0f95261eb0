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

void warnOfAHeading(const Formula& formula, const Usage& usage, Lexer& lexer) {
  if (!usage.hasPairs || !formula.hasNames() || formula.clauseCount() < 2 ||
      formula.lineOf(0) == formula.lineOf(1))
    return;
  const Clause top = formula.clauses()[0];
  if (top.isUnit() || top.first.isNegative() || top.second.isNegative()) return;
  for (const Clause clause : formula.clauses().subspan(1)) {
    for (const Literal literal : {clause.first, clause.second}) {
      if (literal.variable() == top.first.variable() || literal.variable() == top.second.variable())
        return;
    }
  }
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

}  // namespace twosat::io
