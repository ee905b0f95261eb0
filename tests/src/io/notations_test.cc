// Prints random formulas in every notation, and reads them back.
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

// In the patterns, % stands for what they hold and # for a variable's number.
struct Notation {
  std::string whole, betweenClauses, clause, betweenLiterals, positive, negative;
};

std::string fill(std::string pattern, char mark, const std::string& text) {
  return pattern.replace(pattern.find(mark), 1, text);
}

std::string print(const Formula& formula, const Notation& notation) {
  const auto literal = [&](Literal a) {
    return fill(a.isNegative() ? notation.negative : notation.positive, '#',
                std::to_string(a.variable() + 1));
  };
  std::string text;
  for (const Clause clause : formula.clauses()) {
    text += (text.empty() ? "" : notation.betweenClauses) +
            fill(notation.clause, '%',
                 literal(clause.first) +
                     (clause.isUnit() ? "" : notation.betweenLiterals + literal(clause.second)));
  }
  return fill(notation.whole, '%', text);
}

TEST(Notations, EveryOneReadsBackAsTheSameClauses) {
  const std::vector<Notation> notations = {
      {"%", " & ", "(%)", " | ", "x#", "!x#"},
      {"%", "\n", "%", " or ", "x#", "not x#"},
      {"%", "\n", "%", " ", "x#", "-x#"},
      {"%", "\n", "(%)", ", ", "#", "-#"},
      {"%,", ",\n", "(%)", ",", "x#", "~x#"},
      {"%", "", "(%)", " ∨ ", "x#", "¬x#"},
      {"F = %", " & ", "(%)", " v ", "x#", "~x#"},
      {"%", "&", "(%)", "V", "x#", "-x#"},
      {"%", "∧", "（%）", "∨", "x#", "￢x#"},
      {"%", " ∧ ", "(%)", " ∨ ", "x#", "x\u0304#"},
      {"%", " /\\ ", "(%)", " \\/ ", "#", "-#"},
      {"$$%$$", " \\land ", "(%)", " \\lor ", "x_#", "\\neg x_#"},
      {"\\[\\phi = %\\]", "\\wedge", "\\left(%\\right)", "\\vee ", "x_{#}", "\\bar{x}_{#}"},
      {"$%$", "", "(%)", "\\lor ", "x_{#}", "\\overline{x_{#}}"},
      {"{%}", ", ", "{%}", ", ", "x#", "¬x#"},
      {"\\{%\\}", ",", "\\{%\\}", ",", "x_#", "\\lnot x_#"},
      {"[%]", ", ", "[%]", ", ", "x#", "n(x#)"},
      {"clauses = [%]", ",\n", "(%)", ", ", "'x#'", "'-x#'"},
      {"[%]", ",", "[%]", ",", "#", "-#"},
      {"And(%)", ", ", "Or(%)", ", ", "x#", "Not(x#)"},
      {"And[%]", ",\n", "Or[%]", ",", "x#", "Not[x#]"},
      {"p cnf 12 0\nc-1 0\n%", "\n", "% 0c note", " ", "#", "-#"}};
  Rng rng(21);
  for (int round = 0; round < 300; ++round) {
    Formula formula = randomFormula(rng, 12);
    formula.addClause(Literal::positive(0), Literal::negative(0));  // at least one clause
    for (const Notation& notation : notations) {
      const std::string text = print(formula, notation);
      const Reading reading = readText(text);
      ASSERT_EQ(clausesOf(reading.formula), clausesOf(formula)) << text;
      ASSERT_EQ(reading.warnings.size(), text.starts_with("p cnf") ? 1U : 0U) << text;
    }
  }
}

}  // namespace
}  // namespace twosat::test
