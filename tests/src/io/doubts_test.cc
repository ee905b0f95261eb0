// Texts that have two sensible readings, and others like them that have only one.
#include "tests/src/io/outcome.h"

namespace twosat::test {
namespace {

// Not even --relaxed picks one of the readings.
void expectRefusal(const std::string& text, const std::string& words) {
  expectOutcomes({{text, "refused " + words}});
  EXPECT_EQ(outcome(text, {.relaxed = true}), outcome(text));
}

TEST(Doubts, AVInAWordIsALetter) {
  expectOutcomes({{"(eva) & (!e) & (!a)", "3: 1;-2;-3"},
                  {"(ivo) & (i -> o)", "3: 1;-2 3"},
                  {"eva\n!e | a\neva", "3: 1;-2 3;1"},
                  {"Eva | Ivo", "2: 1 2"},
                  {"(x1vx2) & (eva)", "3: 1 2;3"},
                  {"(aV-b)(x1v[1] | dev[i])", "4: 1 -2;3 4"},
                  {"'AvB' & A", "2: 1;2"}});
  expectRefusal("AvB", "does the v in 'AvB' mean 'or'? Write | for it, or put the name in quotes");
  expectRefusal("pVq & r", "does the v in 'pVq'");
  expectRefusal("(x1V -x2)", "does the v in 'x1V'");
}

TEST(Doubts, ASignThatTouchesAName) {
  expectRefusal("job#1\n!job#2",
                "1: column 1: 'job#1' is not a name, because of the '#'. If it is meant as one, "
                "put it in quotes");
  for (const std::string name :
       {"C#", "usr//lib", "python3-foo", "g++", "libc.so.6", "a:b", "a@b", "7-zip", "q[1]#2"}) {
    expectRefusal(name + " -> libc6", "'" + name + "' is not a name");
    expectRefusal("[[libc6, " + name + "]]", "put it in quotes");
    expectOutcomes({{'"' + name + "\" -> libc6", "2: -1 2"}});
  }
  expectOutcomes({{"a | b # note", "2: 1 2"}, {"(a | b)# note", "2: 1 2"}, {"a->b.", "2: -1 2"}});
}

TEST(Doubts, AFunctionThatWeDoNotKnow) {
  expectRefusal("And[Nand[a,b], a, b]", "is 'Nand[a,b]' a function or a name?");
  for (const char* text :
       {"And[nor[p, q], r]", "Majority[a,b,c]", "xnor(1,2)", "oder[a,b] & (a -> b)", "a & ikke[a]"})
    expectRefusal(text, "a function or a name?");
  expectOutcomes({{"on[i, j] | Seat[1,2]", "2: 1 2"}, {"X[i] | \"On[a,b]\"", "2: 1 2"}});
}

TEST(Doubts, ALetterThatMayBeAConstant) {
  expectRefusal("(a | F) & !a", "column 6: is 'F' a truth value or a name?");
  expectRefusal("(T → rain) ∧ (wet → F)", "is 'T' a truth value");
  expectOutcomes({{"E | F", "2: 1 2"},
                  {"T | F", "2: 1 2"},
                  {"T | Rain\nwet", "3: 1 2;3"},
                  {"t | f", "2: 1 2"},
                  {"p | \"F\"", "2: 1 2"}});
}

TEST(Doubts, ATildeBetweenSpaces) {
  expectRefusal("p ~ q", "Leave out the space after it, or write <->");
  expectRefusal("p q\n(q ∼ r)", "2: column 4: does '∼' mean 'not'");
  expectOutcomes({{"p ~q", "2: 1 -2"}, {"~ p, ~ q", "2: -1 -2"}, {"p | ~ q", "2: 1 -2"}});
}

TEST(Doubts, ALineThatStartsWithAnOperatorsWord) {
  expectRefusal("a\nv b", "is 'v' an operator or a name?");
  expectRefusal("a v\nb", "is 'v' an operator or a name?");
  expectRefusal("iff | implies", "A name with this spelling needs quotes");
  expectOutcomes({{"rain\nimplies wet", "2: -1 2"},
                  {"a\nIFF\nb", "2: -1 2;1 -2"},
                  {"(a | b)\n  implies c", "3: -1 3;-2 3"},
                  {"a\nimplies (b & c)", "3: -1 2;-1 3"},
                  {"a & b\nv c", "3: 1 3;2 3"},
                  {"(a\nv b)", "2: 1 2"},
                  {"a\n'implies' | b", "3: 1;2 3"},
                  {"a\nv\nb", "3: 1;2;3"},
                  {"u w\nv w", "3: 1 2;3 2"}});
}

TEST(Doubts, AWordForAnOperatorThatWeDoNotKnow) {
  expectRefusal("a\nnicht a", "2: column 1: is 'nicht' an operator or a name?");
  for (const char* text : {"a\nikke a", "nicht a\nnicht b", "a b\nNEG a", "a\nunless -b",
                           "a b\nне a", "a oder b", "p nand q"})
    expectRefusal(text, "an operator or a name?");
  expectRefusal("a eller b", "If a word here is an operator");
  expectOutcomes({{"no | yes", "2: 1 2"},
                  {"no[1] | yes[1]", "2: 1 2"},
                  {"no implies yes", "2: -1 2"},
                  {"no,yes", "2: 1 2"},
                  {"\"no\" yes", "2: 1 2"},
                  {"rain\nwet -rain", "2: 1;2 -1"},
                  {"yes no", "2: 1 2"}});
}

TEST(Doubts, ALineMayStartWithACall) {
  expectOutcomes({{"Not(a)\nOr(a, b)", "2: -1;1 2"},
                  {"Not(a)\nOr(b)", "2: -1;2"},
                  {"a\nImplies(a, b)\nXor[a, b]", "2: 1;-1 2;1 2;-1 -2"},
                  {"Equivalent(a, equivalent)", "2: -1 2;1 -2"},
                  {"a\nor (b)", "2: 1 2"}});
  expectRefusal("or(a, b)\nor(a)", "is this a call, or does it go on from the line above?");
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
  for (const char* text : {"first,second\na,b\n-a,c", "\"links\",\"rechts\"\nrain,-wet",
                           "Links\tRechts\nRegen\t-nass", "c note\na -b", "A,B\nx1,-x2"})
    expectRefusal(text, "1: column 1: the names on this line occur nowhere else");
  expectOutcomes({{"a,b\nc,-d", "4: 1 2;3 -4"},
                  {"rain,wet\n-rain,sun", "3: 1 2;-1 3"},
                  {"#first,second\na,b", "2: 1 2"},
                  {"(first,second)\na,b", "4: 1 2;3 4"},
                  {"rain | wet\na | b", "4: 1 2;3 4"}});
}

TEST(Doubts, AWordAboveAFormula) {
  for (const char* text : {"Values,\nrain,wet\n-rain,cold", "Example\na | b\n!a | c",
                           "clauses\nx1,-x2", "Задача\n(p ∨ q) ∧ ¬p"})
    expectRefusal(text, "put brackets around it. If this line is a title, put # before it");
  for (const char* text : {"Exercise 3:\n(a | b)", "Exercise 3\n(a | b)", "; a note\na b"})
    expectRefusal(text, "If this line is a title, put # before it");
  expectRefusal("My formula\n(a | b)", "put # before a title");
  expectOutcomes({{"\"Example\"\na | b", "3: 1;2 3"},
                  {"rain\nwet | b", "3: 1;2 3"},
                  {"rain\nrain -> b", "2: 1;-1 2"},
                  {"rain,\n-rain,wet", "2: 1;-1 2"},
                  {"p\na | b", "3: 1;2 3"}});
}

TEST(Doubts, TwoSpellingsOfAName) {
  expectRefusal("Rain | wet\n!rain", "2: column 2: are 'Rain' and 'rain' one variable or two?");
  for (const char* text :
       {"COLD | a\n!Cold", "X1 | y\n!x_1", "x1 | x_1", "Дождь,снег\n-дождь,снег", "ａ ∨ b\n¬a"})
    expectRefusal(text, "Spell them alike, or put them in quotes");
  expectOutcomes({{"p | P", "2: 1 2"},
                  {"\"Rain\" | \"rain\"", "2: 1 2"},
                  {"Rain | \"rain\"", "2: 1 2"},
                  {"Été | été_2\n!Été | café", "3: 1 2;-1 3"}});
}

TEST(Doubts, QuotesThatAShellOrASpreadsheetAdded) {
  expectRefusal("\"a & !a\"", "is 'a & !a' a formula or a name?");
  expectRefusal("\"a\"\n\"!a | b\",", "a formula or a name?");
  expectRefusal(R"-("(1"," -2)")-", "is '(1' a name, with its bracket or spaces?");
  expectRefusal("\"rain\",\"-wet\"\n\"wet \",\"rain\"",
                "is 'wet ' a name, with its bracket or spaces?");
  expectOutcomes({{"(\"R&D\")", "1: 1"}, {"\"R&D\"\n\"R&D\" -> lab", "2: 1;-1 2"}});
  expectOutcomes({{"\"light rain\",\"-wet\"\n\"wet\",\"light rain\"", "2: 1 -2;2 1"},
                  {"\"wet \" | rain", "2: 1 2"}});
}

TEST(Doubts, SemicolonsBetweenCells) {
  expectRefusal("rain; wet", "does ';' mean 'or', or does it end a clause?");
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

TEST(Doubts, ALongFormulaMayStartWithTheNameC) {
  std::string text = "c";
  for (int i = 0; i < 500; ++i) text += " && d";
  EXPECT_EQ(readText(text).formula.clauseCount(), 501U);
}

TEST(Doubts, AQuotedNameIsNoComment) {
  expectOutcomes({{"\"C++\"", "1: 1"},
                  {"\"#1\"\n\"c\",\"C#\"", "3: 1;2 3"},
                  {"\"c a note, in a cell\"\n2 1\n1 2", "2: 1 2"},
                  {"\"# only a note\"", "refused only comments"}});
}

}  // namespace
}  // namespace twosat::test
