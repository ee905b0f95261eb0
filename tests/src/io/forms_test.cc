// Formulas in the forms in which people keep them.
#include <algorithm>

#include "tests/src/io/outcome.h"

namespace twosat::test {
namespace {

TEST(Forms, ALoneNumberOnLine2MayBeTheNumberOfClauses) {
  expectOutcomes({{"3\n2\n-2 1\n-2 -1\n",
                   "refused 2: is 2 the number of clauses, or a clause? Write '3 2' on one line"},
                  {"3\n\n# M\n1\n-2 1\n", "refused 4: is 1 the number of clauses"},
                  {"3\n2\n-2 1 0\n-2 -1 0\n", "refused 2: is 2 the number of clauses"},
                  {"3\n2\n-2 1\n", "3: 2;-2 1"},
                  {"3\n-1\n-2 1\n", "3: -1;-2 1"},
                  {"3\n2\n", "3: 2"},
                  {"3 3\n2\n-2 1\n-2 -1\n", "3: 2;-2 1;-2 -1"},
                  {"2\n3\n1 2\n-1 2\n1 -2\n", "2: 1 2;-1 2;1 -2"},
                  {"2\n3\n1 2\n-1 2\n", "refused 2: the header says 3 clauses"},
                  {"3\n0\n", "3: "},
                  {"2\n1 2\n3\n", "refused 3: variable 3 is above"},
                  {"2\n500000001\n", "refused 2: '500000001' is above the limit"}});
}

TEST(Forms, WhatLooksDamagedNeedsRelaxed) {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n", "2: 1 2;-1 2;1 -2"},
      {"p cnf 2 400000000\n1 2 0\n", "2: 1 2"},
      {"p cnf 12 2\n1 2 0\n-1 1", "12: 1 2;-1 1"},
      {"p cnf 2 2\n1 2 0\n-1\n", "2: 1 2;-1"},
      {"1 2 0\n-1 2\n", "2: 1 2;-1 2 !"},
      {"2 2\n1 2 0\n-1 2\n", "2: 1 2;-1 2"},
      {"3 2\n1 2\n-1 2\n1 -2\n", "3: 1 2;-1 2;1 -2"},
      {"3 0\n1 2\n", "3: 1 2"},
      {"2 1\n", "2: "},
      {"2 3\n1 2\n", "2: 1 2"}};
  for (const auto& [text, asItStands] : cases) {
    expectOutcomes({{text, "refused --relaxed"}});
    EXPECT_EQ(outcome(text, {.relaxed = true}), asItStands) << text;
  }
  for (const char* text : {"p cnf 1 1\n1 0\n%\n-1 0\n", "3\n1\n-2 1\n"})
    EXPECT_TRUE(outcome(text, {.relaxed = true}).starts_with("refused")) << text;
}

TEST(Forms, ADimacsFileThatIsCutAnywhereIsRefused) {
  const std::string whole = "c three clauses\np cnf 12 3\n1 -12 0\n11 0\n-3 10 0";
  for (std::size_t length = 3; length < whole.size(); ++length)
    EXPECT_TRUE(outcome(whole.substr(0, length)).starts_with("refused")) << whole.substr(0, length);
  EXPECT_EQ(outcome(whole), "12: 1 -12;11;-3 10");
}

TEST(Forms, AnExpressionIsMultipliedOut) {
  std::string wide = "a0";
  for (int i = 1; i < 1100; ++i) wide += " & a" + std::to_string(i);
  std::string nested = "a";
  for (int i = 0; i < 60; ++i) nested += " <-> a";
  expectOutcomes({{"app -> (db & log)", "3: -1 2;-1 3"},
                  {"(a | b) -> c", "3: -1 3;-2 3"},
                  {"a or b or c -> d and e", "5: -1 4;-1 5;-2 4;-2 5;-3 4;-3 5"},
                  {"!(a | b | c)", "3: -1;-2;-3"},
                  {"(a & b) | (!a & !b)", "2: 1 -2;2 -1"},
                  {"a | b & c", "3: 1 2;1 3"},
                  {"a -> (b | c)", "refused column 3: the expression is not in 2-CNF"},
                  {"a -> b & b -> a", "refused not in 2-CNF"},
                  {'(' + wide + ") | (" + wide + ')', "refused past the limit"},
                  {nested, "refused past the limit"}});
  const Formula formula = readText("app\n\napp -> (db & log)\n!log").formula;
  for (const Implication& step : solve(formula).refutation().toNegation)
    EXPECT_EQ(step.line, (std::vector<std::size_t>{1, 3, 3, 4}.at(step.clause)));
}

// An expression in x1 to x3, with its truth table: bit i is its value where xk is bit k - 1 of i.
// NOLINTNEXTLINE(misc-no-recursion)
std::pair<std::string, unsigned> randomExpression(Rng& rng, int depth) {
  if (depth == 0 || rng() % 4 == 0) {
    const unsigned k = rng() % 3;
    return {'x' + std::to_string(k + 1), std::vector{0xAAU, 0xCCU, 0xF0U}[k]};
  }
  const auto [left, a] = randomExpression(rng, depth - 1);
  if (rng() % 5 == 0) return {'!' + left, ~a & 0xFF};
  const auto [right, b] = randomExpression(rng, depth - 1);
  const std::vector<std::pair<std::string, unsigned>> joined = {
      {"&", a & b},  {"|", a | b},     {"->", ~a | b},      {"xor", a ^ b},   {"<->", ~(a ^ b)},
      {"!=", a ^ b}, {"==", ~(a ^ b)}, {"implies", ~a | b}, {"iff", ~(a ^ b)}};
  const auto& [sign, table] = joined[rng() % joined.size()];
  return {'(' + left + ' ' + sign + ' ' + right + ')', table & 0xFF};
}

TEST(Forms, WhatIsMultipliedOutKeepsItsTruthTable) {
  Rng rng(26);
  int read = 0;
  for (int round = 0; round < 4000; ++round) {
    const auto [text, table] = randomExpression(rng, 4);
    if (outcome(text).starts_with("refused")) {
      ASSERT_TRUE(contains(outcome(text), "more than two distinct literals"));
      continue;
    }
    const Formula formula = readText(text).formula;
    for (unsigned values = 0; values < 8; ++values) {
      const auto holds = [&](Literal x) {
        return (values >> x.variable() & 1) != (x.isNegative() ? 1U : 0U);
      };
      ASSERT_EQ(std::ranges::all_of(formula.clauses(),
                                    [&](Clause c) { return holds(c.first) || holds(c.second); }),
                (table >> values & 1) == 1)
          << text;
    }
    read += formula.clauseCount() > 2 ? 1 : 0;
  }
  EXPECT_GT(read, 100);
}

TEST(Forms, ComparisonsAndWordsAreOperators) {
  expectOutcomes({{"a != b", "2: 1 2;-1 -2"},
                  {"a==!b", "2: -1 -2;1 2"},
                  {"a != b && b ≠ c", "3: 1 2;-1 -2;2 3;-2 -3"},
                  {"1 != 2\n2 implies 3", "3: 1 2;-1 -2;-2 3"},
                  {"a implies not b\nb IFF c", "3: -1 -2;-2 3;2 -3"},
                  {"a implies (b and c)", "3: -1 2;-1 3"},
                  {"Truth implies beauty\n2 1\n1 2\n", "2: 1 2 !"},
                  {"a == b == c", "refused not in 2-CNF"}});
}

TEST(Forms, WithoutOperatorsEachLineOrBracketIsAClause) {
  expectOutcomes({{"a -c\nb\n!a ~b\n", "3: 1 -2;3;-1 -3"},
                  {"a,-c\r\nb,\r\n", "3: 1 -2;3"},
                  {"c\t-a\nv b\n", "4: 1 -2;3 4"},
                  {"(1, -2)\n(2, 3)\n(-3)\n", "3: 1 -2;2 3;-3"},
                  {"(1, -2), (3,),\n(2 3)(1 1)", "3: 1 -2;3;2 3;1"},
                  {"((1, -2),\n (2, 3),\n)", "3: 1 -2;2 3"},
                  {"[1, -2]\n[2, 3]\n", "3: 1 -2;2 3"},
                  {"4 3\n(1, -2)\n[2 3], # why\n(4)\n", "4: 1 -2;2 3;4"},
                  {"2 1\n(1)\n", "refused '(1)' is not a number"},
                  {"a b c", "refused not 2-SAT"},
                  {"a-c", "refused is not a name"},
                  {"a not c", "refused expected a comma, or an operator"},
                  {"a b\nc | d", "refused 2: column 3: '|' is an operator"},
                  {"c | d\na b", "refused 2: column 3: expected an operator"},
                  {"a -> b, b -> c", "refused expected an operator"},
                  {"-(a, b)", "refused expected a closing bracket"},
                  {"c generated\nc today\n", "refused only comments"},
                  {"[a, b]", "refused one clause or two"},
                  {"[[New York]]", "refused expected a comma"},
                  {"(a, b) c", "refused expected another clause in brackets"},
                  {"Problem one\n2 1\n1 2\n", "2: 1 2 !"}});
}

TEST(Forms, ANameMayHaveAnIndex) {
  expectOutcomes({{"q[1] | q[2]\n!q[1] | q", "3: 1 2;-1 3"},
                  {"on[1, 2] -> on[1,2][3] & on[2,1] & on[i]", "4: -1 2;-1 3;-1 4"},
                  {"p(1,2) | -p(1, 2)", "1: 1 -1"},
                  {"v[1] v v[2]\nv[i] | n[1]", "4: 1 2;3 4"},
                  {"q[1] -q[2]\n-v[1] v[2]", "4: 1 -2;-3 4"},
                  {"[[q[1], n(q[2])], [n[q[1]]]]", "2: 1 -2;-1"},
                  {"Or[1, 2] & Not[1] & (1 v [2])", "2: 1 2;-1;1 2"},
                  {"F[a, b] = a v [b]", "2: 1 2"},
                  {"f[1] = a | b", "refused expected an operator"},
                  {"q[i + 1] | b", "refused 1: column"}});
}

TEST(Forms, AnyTextInQuotesIsAName) {
  expectOutcomes({{R"("libstdc++6" -> "libc6")", "2: -1 2"},
                  {"\"2048\" -> \"0ad\"\n\"c++\" | \"# 1\"", "4: -1 2;3 4"},
                  {R"("Smith, J." | !'salt and pepper' | "Smith, J.")", "2: 1 -2"},
                  {R"([["g++", "-g++"], ["\-O2", "--all"], ["O2"]])", "4: 1 -1;2 3;4"},
                  {R"("a b" -"c, d")", "2: 1 -2"},
                  {R"("a" & !a)", "1: 1;-1"},
                  {"a' | b'", "refused for a negation, write !name"},
                  {"\"\" | b", "refused cannot be empty"},
                  {"\"a\x1B[0m\" | b", "refused control character"}});
}

TEST(Forms, EveryNameIsWrittenSoThatItIsReadBack) {
  const std::vector<std::string> pieces = {
      "a", "x1", "v",   "n",   "not", "Or", "iff", "true", " ", "-", "!", "¬",      "\"",
      "'", "\\", "[1]", "(2)", "[3]", "V",  "ȳ",   "7",    ",", "#", "é", "\u0304", "|"};
  Rng rng(27);
  for (int round = 0; round < 5000; ++round) {
    std::string name;
    for (int count = 1 + round % 4; count > 0; --count) name += pieces[rng() % pieces.size()];
    Formula formula;
    const Literal first = formula.addVariable("first");
    const Literal named = formula.addVariable(name);
    const std::string text =
        toString(formula, Clause{first, ~named}) + toString(formula, Clause{named, first});
    ASSERT_EQ(outcome(text), "2: 1 -2;2 1") << text;
    ASSERT_EQ(readText(text).formula.name(1), name) << text;
  }
}

TEST(Forms, TheFastParserOfNamesAgreesWithTheGeneralOne) {
  const std::vector<std::string> clauses = {"a",    "!b",       "(a | ~x2)",   "x2 -> -x1",
                                            "(x1)", "x1 || x3", "(\"g++\"|¬b)"};
  const std::vector<std::string> gaps = {"\n", " & ", "\n& ", " &&\n", " # note\n\n"};
  const std::vector<std::string> oddities = {
      "|",   "&",  "(",   ")",  " ",  "-",    "avb",        "V",        "F", "X1",
      "x_1", "Or", "[1]", "\"", "\n", "#N/A", "x100000001", "\"a->b\"", "#", "\niff\n"};
  const auto described = [](const std::string& text, Tuning tuning) {
    std::string all = outcome(text, {.tuning = tuning});
    if (all.starts_with("refused")) return all;
    const Formula formula = readText(text, "f", {.tuning = tuning}).formula;
    for (std::size_t i = 0; i < formula.clauseCount(); ++i)
      all += toString(formula, formula.clauses()[i]) + std::to_string(formula.lineOf(i));
    return all;
  };
  Rng rng(28);
  for (int round = 0; round < 20'000; ++round) {
    std::string text = clauses[rng() % clauses.size()];
    for (int more = round % 4; more > 0; --more)
      text += gaps[rng() % gaps.size()] + clauses[rng() % clauses.size()];
    if (round % 3 == 0) text.insert(rng() % (text.size() + 1), oddities[rng() % oddities.size()]);
    ASSERT_EQ(described(text, {1, 2}), described(text, Tuning::plain())) << text;
  }
}

}  // namespace
}  // namespace twosat::test
