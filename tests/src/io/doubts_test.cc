// Texts that have two sensible readings, and others like them that have only one.
#include "tests/src/io/outcome.h"

namespace twosat::test {
namespace {

// The text gets this reading, and a warning with these words. Under --strict it is refused.
void expectDoubt(const std::string& text, const std::string& reading, const std::string& words) {
  expectOutcomes({{text, reading + " !"}});
  EXPECT_TRUE(containsInOrder(outcome(text, {.strict = true}), "refused", words)) << text;
}

TEST(Doubts, AVInAName) {
  expectDoubt("(eva) & (!e) & (!a)", "2: 1 2;-1;-2", "is read as 'e | a'; put it in quotes");
  expectDoubt("(ivo) & (i -> o)", "2: 1 2;-1 2", "is read as 'i | o'");
  expectDoubt("AvB", "1: 1", "is read as one name; write 'A | B'");
  expectDoubt("pVq & r", "2: 1;2", "write 'p | q'");
  expectOutcomes({{"('eva') & (!e) & (!a)", "3: 1;-2;-3"},
                  {"Eva | Ivo", "2: 1 2"},
                  {"(aV-b) & (aVb)", "2: 1 -2;1 2"}});
}

TEST(Doubts, ACommentThatTouchesAName) {
  expectDoubt("job#1 | job#2", "1: 1", "'#1 | job#2' is read as a comment");
  expectDoubt("C# -> dotnet", "1: 1", "put the whole name in quotes");
  expectDoubt("a | b\nb | F#", "3: 1 2;2 3", "the name 'F'");
  expectDoubt("usr//lib | b", "1: 1", "'//lib | b' is read as a comment");
  expectDoubt("[[a, b#2\n]]", "2: 1 2", "is read as a comment");
  expectOutcomes({{"\"job#1\" | \"job#2\"", "2: 1 2"},
                  {"a | b # note", "2: 1 2"},
                  {"(a | b)# note", "2: 1 2"}});
}

TEST(Doubts, AFunctionThatWeDoNotKnow) {
  expectDoubt("Nand[a,b]", "1: 1", "'Nand[a,b]' is read as one variable");
  expectDoubt("And[nor[p, q], r]", "2: 1;2", "'nor' is no function that we know");
  expectDoubt("Majority[a,b,c]", "1: 1", "'Majority' is no function");
  expectDoubt("xnor(1,2)", "1: 1", "'xnor' is no function");
  expectDoubt("oder[a,b] & (a -> b)", "3: 1;-2 3", "'oder' is no function");
  expectOutcomes({{"on[i, j] | Seat[1,2]", "2: 1 2"}, {"X[i] | \"On[a,b]\"", "2: 1 2"}});
}

TEST(Doubts, ALetterThatMayBeAConstant) {
  expectDoubt("p | F\n!p", "2: 1 2;-1", "'F' is read as a variable");
  expectDoubt("(T → rain) ∧ (wet → F)", "4: -1 2;-3 4", "'T' is read as a variable");
  expectOutcomes({{"E | F", "2: 1 2"},
                  {"T | F", "2: 1 2"},
                  {"T | Rain\nwet", "3: 1 2;3"},
                  {"t | f", "2: 1 2"},
                  {"p | \"F\"", "2: 1 2"}});
}

TEST(Doubts, ATildeBetweenSpaces) {
  expectDoubt("p ~ q", "2: 1 -2", "Write <-> for equivalence");
  expectDoubt("p q\n(q ∼ r)", "3: 1 2;2 -3", "is read as 'not'");
  expectOutcomes({{"p ~q", "2: 1 -2"}, {"~ p, ~ q", "2: -1 -2"}, {"p | ~ q", "2: 1 -2"}});
}

TEST(Doubts, ALineThatStartsWithAnOperatorsWord) {
  expectDoubt("rain\nimplies wet", "2: -1 2", "'implies' is read as an operator");
  expectDoubt("a\nIFF\nb", "2: -1 2;1 -2", "put it in quotes if it is a name");
  expectDoubt("a\nv b", "3: 1;2 3", "'v' is read as a name");
  expectOutcomes({{"(a | b)\n  implies c", "3: -1 3;-2 3"},
                  {"a\nimplies (b & c)", "3: -1 2;-1 3"},
                  {"a & b\nv c", "3: 1 3;2 3 !"},
                  {"a\nimplies | b", "3: 1;2 3"},
                  {"a\nv\nb", "3: 1;2;3"},
                  {"u w\nv w", "3: 1 2;3 2"}});
}

TEST(Doubts, AWordForAnOperatorThatWeDoNotKnow) {
  expectDoubt("nicht a\nnicht b", "3: 1 2;1 3", "'nicht' is read as a name, because it is no");
  expectDoubt("a b\nNEG a", "3: 1 2;3 1", "'NEG' is read as a name");
  expectDoubt("a\nunless -b", "3: 1;2 -3", "'unless' is read as a name");
  expectDoubt("a b\nне a", "3: 1 2;3 1", "or put the name in quotes");
  expectOutcomes({{"a oder b", "refused 'oder' is not an operator that we know"},
                  {"p nand q", "refused 'nand' is not an operator that we know"},
                  {"no | yes", "2: 1 2"},
                  {"no[1] | yes[1]", "2: 1 2"},
                  {"no implies yes", "2: -1 2"},
                  {"no,yes", "2: 1 2"},
                  {"\"no\" yes", "2: 1 2"},
                  {"yes no", "2: 1 2"}});
}

TEST(Doubts, ALineMayStartWithACall) {
  expectOutcomes({{"Not(a)\nOr(a, b)", "2: -1;1 2"},
                  {"a\nImplies(a, b)\nXor[a, b]", "2: 1;-1 2;1 2;-1 -2"},
                  {"a\nor (b)", "2: 1 2"}});
}

TEST(Doubts, TheColumnsOfALatexTableAreNoVariable) {
  expectOutcomes({{"\\begin{array}{l}\na \\lor b \\\\\n\\neg a\n\\end{array}", "2: 1 2;-1"},
                  {R"(\begin{array}[t] {@{}l@{}} a \lor b \end{array})", "2: 1 2"},
                  {R"(\begin{tabular}{c} $a \to b$ \end{tabular})", "2: -1 2"},
                  {"\\begin{alignat*}{2}\na \\lor b\n\\end{alignat*}", "2: 1 2"},
                  {R"(\begin{eqnarray} {a} \lor b \end{eqnarray})", "2: 1 2"},
                  {"\\begin{array}\n{l} a", "refused expected the columns"}});
}

TEST(Doubts, AHeadingAbovePairs) {
  expectDoubt("first,second\na,b\n-a,c", "5: 1 2;3 4;-3 5", "If it is a heading, put # before it");
  expectDoubt("\"左\",\"右\"\nrain,-wet", "4: 1 2;3 -4", "occur nowhere else");
  expectDoubt("Links\tRechts\nRegen\t-nass", "4: 1 2;3 -4", "'Links' and 'Rechts'");
  expectDoubt("A,B\nx1,-x2", "4: 1 2;3 -4", "read as a clause");
  expectOutcomes({{"a,b\nc,-d", "4: 1 2;3 -4"},
                  {"rain,wet\n-rain,sun", "3: 1 2;-1 3"},
                  {"#first,second\na,b", "2: 1 2"},
                  {"rain | wet\na | b", "4: 1 2;3 4"}});
}

TEST(Doubts, AWordAboveAFormula) {
  expectDoubt("Values,\nrain,wet\n-rain,cold", "4: 1;2 3;-2 4", "If it is a title");
  expectDoubt("Example\na | b\n!a | c", "4: 1;2 3;-2 4", "If it is a title, put # before it");
  expectDoubt("clauses\nx1,-x2", "3: 1;2 -3", "'clauses' is read as a clause");
  expectDoubt("Задача\n(p ∨ q) ∧ ¬p", "3: 1;2 3;-2", "occurs nowhere else");
  expectDoubt("AvB\n!A", "2: 1;-2", "write 'A | B'");
  expectDoubt("eva\n!e | a", "2: 1 2;-1 2", "is read as 'e | a'");
  expectOutcomes({{"\"Example\"\na | b", "3: 1;2 3"},
                  {"rain\nwet | b", "3: 1;2 3"},
                  {"rain\nrain -> b", "2: 1;-1 2"},
                  {"rain,\n-rain,wet", "2: 1;-1 2"},
                  {"p\na | b", "3: 1;2 3"}});
}

TEST(Doubts, TwoSpellingsOfAName) {
  expectDoubt("Rain | wet\n!rain", "3: 1 2;-3", "'Rain' and 'rain' are read as two variables");
  expectDoubt("COLD | a\n!Cold", "3: 1 2;-3", "'Cold' and 'COLD' are read as two variables");
  expectDoubt("X1 | y\n!x_1", "3: 1 2;-3", "If they are one, spell them alike");
  expectDoubt("Дождь,снег\n-дождь,снег", "3: 1 2;-3 2", "'Дождь' and 'дождь'");
  expectDoubt("ａ ∨ b\n¬a", "3: 1 2;-3", "'ａ' and 'a'");
  expectOutcomes({{"p | P", "2: 1 2"},
                  {"\"Rain\" | \"rain\"", "2: 1 2"},
                  {"Rain | \"rain\"", "2: 1 2"},
                  {"Été | été_2\n!Été | café", "3: 1 2;-1 3"}});
}

TEST(Doubts, StraySpacesInAQuotedCell) {
  expectDoubt("\"rain\",\"-wet\"\n\"wet \",\"rain\"", "3: 1 -2;3 1",
              "'wet ' is read as a name, spaces");
  expectDoubt("\"rain\",\" -wet\"\n\"wet\",\"rain\"", "3: 1 2;3 1", "' -wet' is read as a name");
  expectOutcomes({{"\"light rain\",\"-wet\"\n\"wet\",\"light rain\"", "2: 1 -2;2 1"},
                  {"\"wet \" | rain", "2: 1 2"}});
}

TEST(Doubts, SemicolonsBetweenCells) {
  expectDoubt("rain; wet", "2: 1 2", "';' is read as 'or'");
  expectOutcomes({{"rain;-wet", "2: 1 -2"},
                  {"Regen;-nass\r\n\"-Regen\";\r\n", "2: 1 -2;-1"},
                  {"Or(a;b)", "2: 1 2"},
                  {"a | b; c", "refused expected an operator"},
                  {"a;b;c", "refused not 2-SAT"}});
}

TEST(Doubts, NumbersWithAnyOperatorAreAFormula) {
  expectOutcomes({{"1 xor 2", "2: 1 2;-1 -2"},
                  {"-1\tOR\t2", "2: -1 2"},
                  {"1 \\lor 2", "2: 1 2"},
                  {"1 and(2)", "2: 1;2"}});
}

TEST(Doubts, AQuotedNameIsNoComment) {
  expectOutcomes({{"\"C++\"", "1: 1"},
                  {"\"#1\"\n\"c\",\"C#\"", "3: 1;2 3"},
                  {"\"c a note, in a cell\"\n2 1\n1 2", "2: 1 2"},
                  {"\"# only a note\"", "refused only comments"}});
}

}  // namespace
}  // namespace twosat::test
