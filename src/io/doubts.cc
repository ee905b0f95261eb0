#include "io/doubts.h"

#include <algorithm>

#include "base/strings.h"
#include "io/expression_reader.h"
#include "io/names.h"

namespace twosat::io {
namespace {

// As in Nand[a,b]. A function's arguments are variables, and Mathematica gives it a capital.
bool mayBeACall(const std::string& name, const NameTable& names) {
  const std::size_t open = name.find_first_of("[(");
  if (open == std::string::npos) return false;
  if (open > 2 && isUnknownOperator(name.substr(0, open))) return true;  // but not no[1]
  const std::vector<std::string> arguments =
      splitAt(name.substr(open + 1, name.size() - open - 2), ",");
  const auto isVariable = [&](const std::string& text) { return names.find(text).has_value(); };
  const auto isWord = [](const std::string& text) { return !isDigit(text[0]); };
  return std::ranges::all_of(arguments, isVariable) ||
         (open > 1 && isCapital(name[0]) && arguments.size() > 1 &&
          std::ranges::all_of(arguments, isWord));
}

// A shell or a spreadsheet puts quotes around whatever it holds: it saves (1, -2) as "(1"," -2)".
std::optional<std::string> doubtAboutQuotes(const Lexeme& name, bool inRows) {
  if (name.fillsLine && isCompoundExpression(name.text))
    return "a formula or a name? Remove the quotes, or put brackets around them";
  const bool opensBracket =
      name.text.find_first_of("([") == 0 && name.text.find_first_of(")]") == std::string::npos;
  if (inRows && (opensBracket || trimmed(name.text) != name.text))
    return "a name, with its bracket or spaces? Remove those, or write the clauses with |";
  return std::nullopt;
}

}  // namespace

std::optional<std::pair<std::size_t, std::size_t>> findTwoSpellings(std::size_t count,
                                                                    const NameAt& nameAt) {
  bool allArePlain = true;
  for (std::size_t i = 0; i < count && allArePlain; ++i)
    allArePlain = isAscii(nameAt(i)) && nameAt(i).find('_') != 1 &&
                  std::ranges::none_of(nameAt(i), isCapital);
  detail::HashIndex seen;
  for (std::size_t i = 0; i < count && !allArePlain; ++i) {
    const std::string plain = plainSpelling(nameAt(i));
    if (plain.empty()) continue;
    const std::size_t hash = std::hash<std::string>()(plain);
    if (const auto like =
            seen.find(hash, [&](std::uint32_t at) { return plainSpelling(nameAt(at)) == plain; }))
      return std::pair<std::size_t, std::size_t>(*like, i);
    seen.insert(hash, i);
  }
  return std::nullopt;
}

void refuseWhatMayBeNoName(const NameTable& names, bool inRows, const Lexer& lexer) {
  bool hasCapitals = false;
  bool hasOthers = false;
  for (const Lexeme& name : names.all()) {
    if (!name.quoted && !mayBeAConstant(name.text))
      (isCapital(name.text[0]) ? hasCapitals : hasOthers) = true;
  }
  for (const Lexeme& name : names.all()) {
    std::optional<std::string> doubt;
    if (name.quoted) {
      doubt = doubtAboutQuotes(name, inRows);
    } else if (mayBeACall(name.text, names)) {
      doubt = "a function or a name? Write the function with | & and !, or put the name in quotes";
    } else if (mayBeAConstant(name.text) && hasOthers && !hasCapitals) {
      doubt =
          "a truth value or a name? There are no constants, so simplify the formula, or put the "
          "name in quotes";
    }
    if (doubt) lexer.fail(name.place, "is " + quote(name.text) + ' ' + *doubt);
  }
}

void refuseTwoSpellings(const NameTable& names, const Lexer& lexer) {
  const std::vector<Lexeme>& all = names.all();
  const auto unlessQuoted = [&](std::size_t i) {
    return all[i].quoted ? std::string_view() : all[i].text;
  };
  if (const auto two = findTwoSpellings(all.size(), unlessQuoted)) {
    lexer.fail(all[two->second].place,
               "are " + quote(all[two->first].text) + " and " + quote(all[two->second].text) +
                   " one variable or two? Spell them alike, or put them in quotes");
  }
}

// Such as "first,second" above pairs, or "Example" above a formula in letters.
void refuseAHeading(const std::vector<PlacedClause>& clauses, const NameTable& names, bool inRows,
                    const Lexer& lexer) {
  if (clauses.size() < 2 || clauses[0].line == clauses[1].line || clauses[0].clause.isEmpty())
    return;
  const Clause top = clauses[0].clause;
  const Lexeme& first = names.all()[0];
  if (!first.startsLine || top.first.isNegative() || top.second.isNegative() ||
      (top.isUnit() ? first.quoted : !inRows))
    return;
  // Names are numbered as they appear, so those of the first clause come before all others.
  const Variable others = top.second.variable() + 1;
  const auto usesTop = [&](const PlacedClause& each) {
    return std::min(each.clause.first.variable(), each.clause.second.variable()) < others;
  };
  const auto isLetterOrNumber = [](const Lexeme& name) {
    return name.symbol == Symbol::kNumber || isAtom(name.text);
  };
  const auto rest = names.all().begin() + others;
  const auto isLikeTop = [&](const Lexeme& name) {
    return isCapital(name.text[0]) == isCapital(first.text[0]);
  };
  // "a,b" is a clause like the others, but "A,B" above small letters may not be.
  const bool isOrdinary = std::all_of(names.all().begin(), rest, isLetterOrNumber) &&
                          (top.isUnit() || std::any_of(rest, names.all().end(), isLikeTop));
  if (isOrdinary || std::any_of(clauses.begin() + 1, clauses.end(), usesTop) ||
      !(inRows || std::all_of(rest, names.all().end(), isLetterOrNumber)))
    return;
  lexer.fail(
      first.place,
      "the names on this line occur nowhere else. If it is a clause, put brackets around it");
}

}  // namespace twosat::io
