#include <algorithm>
#include <fstream>
#include <iterator>
#include <sstream>

#include "support/files.h"
#include "tests/src/io/outcome.h"

namespace twosat::test {
namespace {

using namespace std::string_literals;

std::vector<std::string> split(const std::string& line) {
  std::vector<std::string> cells;
  std::istringstream stream(line);
  for (std::string cell; std::getline(stream, cell, '\t');) cells.push_back(cell);
  cells.resize(6);
  return cells;
}

// The order within a clause means nothing.
std::vector<std::set<int>> asSets(const std::string& clauses) {
  std::vector<std::set<int>> sets;
  std::istringstream stream(clauses);
  for (std::string clause; std::getline(stream, clause, ';');) {
    std::istringstream numbers(clause);
    sets.emplace_back(std::istream_iterator<int>(numbers), std::istream_iterator<int>());
  }
  return sets;
}

void expectRow(const std::vector<std::string>& row) {
  SCOPED_TRACE(row[0]);
  const std::string text = support::readAll("tests/cases/" + row[0]);
  EXPECT_EQ(outcome(text, {.tuning = {3, 0}}), outcome(text));
  EXPECT_EQ(outcome(text, {.strict = true}).starts_with("refused"), row[1] != "read");
  if (row[1] == "refuse") {
    EXPECT_TRUE(
        outcome(text).starts_with(row[2].empty() ? "refused " : "refused " + row[2] + ": "));
    return;
  }
  const Reading reading = readText(text);
  EXPECT_EQ(std::to_string(reading.formula.variableCount()), row[3]);
  EXPECT_EQ(asSets(clausesOf(reading.formula)), asSets(row[4]));
  EXPECT_EQ(reading.warnings.empty(), row[1] == "read");
  EXPECT_EQ(solve(reading.formula).satisfiable(), row[5] == "sat");
}

TEST(Reader, ReadsEveryCaseAsListed) {
  std::ifstream table("tests/cases/cases.tsv");
  std::string line;
  std::getline(table, line);
  int rows = 0;
  for (; std::getline(table, line); ++rows) expectRow(split(line));
  EXPECT_GE(rows, 67);
}

TEST(Reader, ReadsWhatIsPlainlyMeant) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"\"2\",\"1\"\r\n\"1\",\"-2\"\r\n", "2: 1 -2"},
      {"2 1\n1.0 -2.00\n", "2: 1 -2"},
      {"2 1\n1 \u20132\n", "2: 1 -2"},
      {"2 1\n1\xA0\x96"
       "2\n",
       "2: 1 -2"},
      {"2 1 c sizes\n1 -2 c why\nc\nc----\n", "2: 1 -2"},
      {"2 1\n1 -2#note\n\x1A\n", "2: 1 -2"},
      {"12 1\n01 -02\n", "12: 1 -2"},
      {"300,1\n1,200\n", "300: 1 200"},
      {"p cnf 300 1\n1,200,0\n", "300: 1 200"},
      {"created by hand\np cnf 2 1\ncomment\n1 -2 0\n", "2: 1 -2"},
      {"c-1 0\nc1\np cnf 2 1\nc-1 0\nc2 0\n1 -2 0c\n", "2: 1 -2"},
      {"3 0\nc why\n\n-3 1 0\n", "3: 3;-3 1 !"},
      {"3 0\n", "3: "},
      {"2\n2 1\n1 1\n2 1\n", "2: 2 1;1;2 1"},
      {"2 1\n1 1 2 0\n", "2: 1 2"},
      {"caf\u00E9 & !cafe\u0301 & cafe", "2: 1;-1;2"},
      {"\u1EC7 & \u00EA\u0323 & e\u0323\u0302 & \uD55C & \u1112\u1161\u11AB & \u304C & "
       "\u304B\u3099",
       "3: 1;1;1;2;2;3;3"},
      {"p,cnf,2,1\n1,-2,0,\n", "2: 1 -2"},
      {"p cnf 2 1\n1\n-2\n0\n", "2: 1 -2"},
      {"\0002\000 \0001\000\n\0001\000 \000-\0002"s, "2: 1 -2"},
      {"\xFF\xFE\0\0"
       "1\0\0\0\n\0\0\0"
       "1\0\0\0"s,
       "1: 1"},
      {"sep=;\nn;m\n2;1\n1;-2\n", "2: 1 -2 !"},
      {"2-SAT test\n2026-03-01\n2 1\n1 -2\n", "2: 1 -2 !"},
      {"-1 2\n3\n", "3: -1 2;3 !"},
      {"c\n", "1: 1"},
      {"p or q\nNOT q", "2: 1 2;-2"},
      {"a xor b\na <-> !b", "2: 1 2;-1 -2;-1 -2;1 2"},
      {"!(a & b) && ~(a || b) & !(a <-> b)", "2: -1 -2;-1;-2;-1 -2;1 2"},
      {"a |\n b\n& c", "3: 1 2;1 3"},
      {"(a |\n b)\n& -c", "3: 1 2;-3"},
      {"a | b | a  # twice", "2: 1 2"},
      {"x3 | !x1", "3: 3 -1"},
      {"x3 | y", "2: 1 2"},
      {"x1 | x01", "2: 1 2"},
      {"x0 | x5", "2: 1 2"},
      {"grün → 雨", "2: -1 2"},
      {"[(a, n(n(b))), (n(n),)].", "3: 1 2;-3"},
      {"[\n  [\n    1,\n    -3\n  ]\n]", "3: 1 -3"},
      {"[['a', \"b\"], []]", "2: 1 2;0"},
      {"[]", "0: "},
      {std::string(1000, '(') + 'a' + std::string(1000, ')'), "1: 1"},
      {std::string(100'001, '!') + 'a', "1: -1"},
  };
  for (const auto& [text, expected] : cases) {
    const std::string found = outcome(text);
    EXPECT_EQ(found.starts_with("refused") ? found.substr(0, found.find(':')) : found, expected)
        << text.substr(0, 80);
  }
}

TEST(Reader, ReadsFormulasAsPeopleWriteThem) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"(x1Vx2)&(-x1Vx2)", "2: 1 2;-1 2"},
      {"(x1V-x2)(~aV~b)", "4: 1 -2;-3 -4"},
      {"(love) & (eve | ava) & (v v V)\nv\nivy", "6: 1;2 3;4 5;4;6"},
      {"(x ∨ ȳ) ∧ y ∧ ¬x", "2: 1 -2;2;-1"},
      {"(x\u0304₁ ∨ ȳ) ∧ x₁", "2: -1 -2;1"},
      {"ā | b", "2: -1 2"},
      {"Tōkyō & !To\u0304kyo\u0304 & Tokyo", "2: 1;-1;2"},
      {"x_3 | x_1", "2: 1 2"},
      {R"(\[ \varphi = \left( x_{12} \vee \overline{x_3} \right)\,\wedge \bar x_1 \wedge \lnot{x_2}. \])",
       "12: 12 -3;-1;-2"},
      {R"(\begin{equation*} \overline{\text{rain} \land \alpha_1} \\ p \Rightarrow q \end{equation*})",
       "4: -1 -2;-3 4"},
      {"F(a, b) := (a ∨ ￢b)（b ｜ a）", "2: 1 -2;2 1"},
      {"(1 | -3) & 2", "3: 1 -3;2"},
      {"-1 v 2\n1 -> 3", "3: -1 2;-1 3"},
      {"And[Or[a, Not[b]], Implies(b, ~c), Xor(a, c)]", "3: 1 -2;-2 -3;1 3;-1 -3"},
      {"Or(a)\nOr(b)", "2: 1;2"},
      {"a\nor(b)", "2: 1 2"},
      {R"(S = \{\{a, \bar{b}\}, \{\}\})", "2: 1 -2;0"},
      {"{a}, {-a, b}\n{b}", "2: 1;-1 2;2"},
      {"clauses = [('New York', \"not x-ray\"), [“~x-ray”]]", "2: 1 -2;-2"},
      {"[['1', '-2']]", "2: 1 -2"},
      {"Smith v Jones\n2 1\n1 2\n", "2: 1 2 !"}};
  for (const auto& [text, expected] : cases) EXPECT_EQ(outcome(text), expected) << text;
}

TEST(Reader, RefusesWhatIsDoubtfulWithLineAndCause) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"3 1\n1 2 3\n", "2: a clause has more than two distinct literals, so this is not 2-SAT"},
      {"p cnf 4 2\n1 2\n3 4 0\n",
       "3: a clause has more than two distinct literals, so this is not 2-SAT (or a 0 is missing "
       "after line 2)"},
      {"1 2\n2 3\n",
       "2: variable 2 is above the 1 variable declared (line 1 was read as the header)"},
      {"3 2\n1 0\n2 3\n", "2: there is no variable 0"},
      {"3 2\n1 2\n3 0\n", "3: there is no variable 0"},
      {"3 2\n1 2 0\n3\n", "3: this clause does not end with 0"},
      {"p cnf 2 1\n1 -0\n", "2: '-0' names variable 0"},
      {"2 1\n1 - 2\n", "2: a sign stands apart from its number"},
      {"2 1\n1-2\n", "2: '1-2' is not a whole number"},
      {"2 1\n1 c2\n", "2: 'c2' is not a number"},
      {"20 1\n1\u200B2\n", "2: '1\u200B2' is not a whole number"},
      {"2000 1\n1.000 2\n", "2: '1.000' is not a whole number"},
      {"2000 1\n1,200 1,200\n", "2: '1' may be part of the number before it"},
      {"2000 1\n1,000\n", "2: '000' may be part"},
      {"9;1\n1,5;1\n", "2: '1' may be part"},
      {"2 1\n1 18446744073709551617\n", "2: '18446744073709551617' is above the limit"},
      {"p cnf 2 500000001\n", "1: '500000001' is above the limit"},
      {"2;1\n1;#N/A\n", "2: '#N/A' is not a number"},
      {"2\n#REF!;1\n", "2: '#REF!' is not a number"},
      {"NaN;5\n2;1\n1;2\n", "1: 'NaN' is not a number"},
      {"4E+00 5\n2 1\n1 2\n", "1: '4E+00' is not a whole number"},
      {"４ 5\n2 1\n1 2\n", "1: '４' is not a number"},
      {"four 5\n1 2\n2 3\n", "(line 2 was read as the header, and line 1 as a title)"},
      {"4 five\n1 2\n", "1: 'five' is not a number"},
      {"n=4 m=5\n2 1\n1 2\n", "1: 'n=4 m=5' is not a header"},
      {"p wcnf 2 1\n1 2 0\n", "1: this is a weighted formula"},
      {"p cnf 2\n1 2 0\n", "1: the header should be"},
      {"a or b\n2 1\n", "2: column 1: '2' mixes numbers with names"},
      {"2 1\n1 2\x1A\n-1\n", "3: text after a Ctrl-Z"},
      {"2 1\n1 2 # \0\n"s, "2: this is a binary file"},
      {"\xFF\xFE"
       "1\0 "s,
       "0: the file ends in the middle of a character"},
      {"\x1f\x8b\x08", "0: this is compressed with gzip"},
      {" \n# nothing\n", "0: the file holds only comments"},
      {" \n;;\n", "0: the file is empty"},
      {"c made by hand\nc\n", "0: the file holds only comments"},
      {"c new style\nh 1 2 0\n3 1 0\n", "2: this is a weighted formula"},
      {"3 -1 0\nh 1 2 0\n", "2: this is a weighted formula"},
      {"p cnf 2 1\ne 1 2 0\n1 2 0\n", "2: this is a quantified formula"},
      {"p cnf 2 1\na 1 0\n", "2: this line is a quantifier"},
      {"p inccnf\n1 2 0\na 1 0\n", "1: this is an incremental problem"},
      {"p cnf 2 1\nx1 -2 0\n", "2: this is an XOR line"},
      {"2 2\n+ 1 - 2\n", "2: a sign stands apart"},
      {"+ 1 - 2\n", "1: a sign stands apart"},
      {"p cnf 2 1 -1 2 0\n", "a clause cannot be on the header's line"},
      {"3 1\n1 0 3 1\n", "2: these four numbers look like 'variable value"},
      {"2\n5 1\n4 -5\n3 2\n1 2\n-3 1\n", "0: this file holds several formulas"},
      {"1\n3 1\n1 -3\n", "0: this file opens with a count of formulas"},
      {"2\n5 1\n4 -5\n", "2: variable 5 is above the 2 variables"},
      {"a | (b & (c | d))", "1: column 3: the expression is not in 2-CNF"},
      {"a -> b & b -> c", "not in 2-CNF"},
      {"a xor b xor c", "not in 2-CNF"},
      {"a ^ b", "could mean 'and' or 'xor'"},
      {"- a | b", "a minus sign negates only what it touches"},
      {"'a | b", "this quote is not closed"},
      {"ab\u0305 | b", "a bar may stand over one letter"},
      {"a | true", "there are no constants"},
      {"gr\xFCn | b", "not UTF-8"},
      {"a &\n(b | c", "2: column 1: this bracket is never closed"},
      {"a)", "closes nothing"},
      {"x100000001 | x1", "above the limit"},
      {std::string(1001, '(') + 'a', "1: column 1001: more than 1,000 levels of brackets"},
      {"[[a, b], [a, b, c]]", "1: column 17: a clause has more than two"},
      {"p cnf 1 1\n1 0\n%\n-1 0\n", "4: this clause stands after the % on line 3"},
      {"a = b | c", "expected an operator"},
      {"F = b", "'=' may name the formula"},
      {"f = f | b", "'=' may name the formula"},
      {"{a, b}", "could be one clause or two"},
      {"(a | b]", "column 7: expected ')'"},
      {"(x1Vx2Vx3)", "not 2-SAT"},
      {"a \\lor~b", "in LaTeX, ~ is a space"},
      {"a \\cdot b", "the LaTeX command '\\cdot'"},
      {"Implies(a, b, a)", "take two arguments"},
      {"Not(a, b)", "expected a closing bracket"},
      {"(1 | 0)", "numbered from 1"},
      {"[[a, 1]]", "mixes numbers with names"},
      {"[[1, 0]]", "numbered from 1"},
      {"[[a]] [[b]]", "expected nothing after the list"},
  };
  for (const auto& [text, expected] : cases) {
    EXPECT_TRUE(outcome(text).starts_with("refused"))
        << text.substr(0, 80) << " gave " << outcome(text);
    EXPECT_TRUE(contains(outcome(text), expected));
  }
}

TEST(Reader, WarningGivesPlaceAndBothCounts) {
  const Reading reading = readText("# note\n4 2\n1 2\n", "in.txt");
  ASSERT_EQ(reading.warnings.size(), 1U);
  EXPECT_EQ(reading.warnings[0].asWarning(),
            "in.txt:2: warning: the header says 2 clauses, but the file has 1");
}

TEST(Reader, KeepsLinesAndNames) {
  const Formula dimacs = readText("p cnf 2 4\r\n1 2 0 -1\r2 0\n\nc\n1 0\n2 0\n").formula;
  EXPECT_EQ((std::vector{dimacs.lineOf(0), dimacs.lineOf(1), dimacs.lineOf(2), dimacs.lineOf(3)}),
            (std::vector<std::size_t>{2, 2, 6, 7}));
  const Formula named = readText("rain -> wet\n\nrain").formula;
  EXPECT_EQ(toString(named, named.clauses()[0]), "(¬rain ∨ wet)");
  EXPECT_EQ(named.lineOf(1), 3U);
}

TEST(Reader, BlockMayEndAnywhere) {
  for (std::size_t padding = 0; padding < 50; ++padding) {
    for (const char* ending : {"\n\n", "\r\n\r\n", "\r\r"}) {
      const std::string text = "2" + std::string(padding, ' ') + "\n1 2\n-1 2" + ending;
      EXPECT_EQ(outcome(text, {.tuning = {1, 2}}), "2: 1 2;-1 2");
      EXPECT_TRUE(contains(outcome(text + 'x', {.tuning = {1, 2}}), "refused 5:"));
    }
  }
}

TEST(Reader, FirstFaultIsReportedWhateverTheBlockSize) {
  std::string cutOff = "\xFF\xFE";
  for (const char c : "2 1\n1 x\n" + std::string(100, ' ')) cutOff += {c, '\0'};
  cutOff += '1';
  for (const Tuning tuning : {Tuning::plain(), Tuning{2, 2}}) {
    EXPECT_EQ(outcome(cutOff, {.tuning = tuning}), "refused 2: 'x' is not a number");
    EXPECT_TRUE(contains(
        outcome(support::readAll("tests/fuzz/seeds/formula/two-faults.txt"), {.tuning = tuning}),
        "refused 1: this is a binary file"));
  }
}

TEST(Reader, ZeroBytesInADamagedFileAreNoClause) {
  std::string clauses;
  for (int i = 0; i < 100; ++i) clauses += "-1 2\n";
  const std::string text = "2\n" + clauses + std::string(40, '\0') + clauses;
  for (const Tuning tuning : {Tuning::plain(), Tuning{1, 2}, Tuning{1, 20}})
    EXPECT_TRUE(contains(outcome(text, {.tuning = tuning}), "refused 102: this is a binary file"));
}

TEST(Reader, CommentMaySpanManyBlocks) {
  std::string comment;
  while (comment.size() < 1'000'000) comment += " -1 0";
  EXPECT_EQ(outcome("c" + comment + "\np cnf 1 1\n1 0 c" + comment + '\n'), "1: 1");
}

TEST(Reader, ReadsBackWhatIsWrittenAtEveryWidth) {
  Formula formula(kMaxVariables);
  std::string expected;
  for (int power = 1; power <= 100'000'000; power *= 10) {
    const int below = std::max(1, power - 1);
    formula.addClause(lit(power), lit(-below));
    expected += std::to_string(power) + " -" + std::to_string(below) + " 0\n";
  }
  EXPECT_EQ(dimacsOf(formula), "p cnf 100000000 9\n" + expected);
  EXPECT_EQ(clausesOf(readText(dimacsOf(formula), "f", {.tuning = {1, 0}}).formula),
            clausesOf(formula));
}

}  // namespace
}  // namespace twosat::test
