#include <algorithm>
#include <map>
#include <sstream>

#include "check/check.h"
#include "tests/harness/oracle.h"
#include "text/sources.h"

namespace twosat::test {
namespace {

using Lines = std::vector<std::vector<int>>;
using Parts = std::array<std::string, 3>;

const Parts kRight = {"-4 2 1\n-3\n-2 1 -3 4\n-1 2 4\n1\n2 -4\n3 2\n4 -2\n",
                      "-1\n4 -2\n-3\n3\n2 -4\n1\n", "1 1 0 0\n"};
constexpr const char* kExample = "4 5\n1 2\n2 -3\n-2 -4\n2 4\n1 4\n";

check::Report judge(const Formula& formula, const Parts& parts) {
  return check::checkFiles(formula, "f", [&](const std::string& name) {
    return std::make_unique<MemorySource>(parts.at(name[6] - '1'));
  });
}

std::string messageFor(int part, const std::string& text, const std::string& input = kExample) {
  Parts parts = kRight;
  parts.at(part - 1) = text;
  return judge(readText(input).formula, parts).parts.at(part - 1).message();
}

// Right answers from the definitions, not from the solver.
struct Answer {
  Lines edges;
  Lines components;
  std::vector<std::string> models;

  explicit Answer(const Formula& formula) : models(allModels(formula)) {
    for (const auto [a, b] : formula.clauses())
      edges.insert(edges.end(), {{-a.toDimacs(), b.toDimacs()}, {-b.toDimacs(), a.toDimacs()}});
    const auto reaches = transitiveClosure(formula);
    std::map<std::vector<bool>, std::vector<int>> byReach;
    for (const Literal a : AllLiterals(formula.variableCount()))
      byReach[reaches[a.index()]].push_back(a.toDimacs());
    for (const auto& [reach, members] : byReach) components.push_back(members);
  }
};

std::string shuffled(Lines lines, Rng& rng, bool withinLines) {
  std::shuffle(lines.begin(), lines.end(), rng);
  std::string text;
  for (std::vector<int>& line : lines) {
    if (withinLines) std::shuffle(line.begin(), line.end(), rng);
    for (const int number : line) text += std::to_string(number) + ' ';
    text += '\n';
  }
  return text;
}

std::string spaced(const std::string& bits) {
  std::string text;
  for (const char bit : bits) text += {bit, ' '};
  return text;
}

// Most edges join the line of their source, in any order. A few keep a line of their own.
Lines joined(Lines edges, Rng& rng) {
  std::shuffle(edges.begin(), edges.end(), rng);
  Lines lines;
  for (const std::vector<int>& edge : edges) {
    const auto line = std::ranges::find(lines, edge[0], [](const auto& other) { return other[0]; });
    line == lines.end() || rng() % 8 == 0 ? lines.push_back(edge) : line->push_back(edge[1]);
  }
  return lines;
}

Parts partsOf(const Answer& answer, Rng& rng) {
  return {shuffled(rng() % 2 == 0 ? answer.edges : joined(answer.edges, rng), rng, false),
          shuffled(answer.components, rng, true),
          answer.models.empty() ? "-1" : spaced(answer.models[rng() % answer.models.size()])};
}

// Adds an edge that is not there, or takes away one that is.
void toggleEdge(Lines& edges, Rng& rng, Variable n) {
  const std::vector edge{randomLiteral(rng, n).toDimacs(), randomLiteral(rng, n).toDimacs()};
  if (std::erase(edges, rng() % 2 == 0 || edges.empty() ? edge : std::vector(edges[0])) == 0)
    edges.push_back(edge);
}

// Moves a literal to another line, to one of its own, to none, or to two.
void misplaceLiteral(Lines& lines, Rng& rng) {
  const std::size_t from = rng() % lines.size();
  const std::size_t to = rng() % lines.size();
  const int literal = lines[from].back();
  const bool copy = rng() % 5 == 0;
  if (!copy) lines[from].pop_back();
  if (copy || to != from) {
    lines[to].push_back(literal);
  } else if (!lines[from].empty()) {
    lines.push_back({literal});
  }
}

TEST(Checker, AcceptsEveryRightAnswerAndFailsExactlyTheDamagedPart) {
  Rng rng(11);
  for (int round = 0; round < 1500; ++round) {
    const Formula formula = randomFormula(rng, 7);
    const Answer right(formula);
    ASSERT_EQ(judge(formula, partsOf(right, rng)).score(), 100) << clausesOf(formula);

    Answer wrong = right;
    toggleEdge(wrong.edges, rng, formula.variableCount());
    misplaceLiteral(wrong.components, rng);
    std::string bits;
    while (bits.size() < formula.variableCount()) bits += rng() % 2 == 0 ? '0' : '1';
    wrong.models.assign(isModel(formula, bits) ? 0 : 1, bits);
    for (std::size_t damaged = 0; damaged < 3; ++damaged) {
      Parts parts = partsOf(right, rng);
      parts.at(damaged) = partsOf(wrong, rng).at(damaged);
      const check::Report report = judge(formula, parts);
      for (std::size_t part = 0; part < 3; ++part)
        ASSERT_EQ(report.parts.at(part).ok(), part != damaged) << clausesOf(formula) << '\n'
                                                               << parts.at(part);
    }
  }
}

TEST(Checker, ToleratesUntidyFiles) {
  EXPECT_EQ(messageFor(1,
                       "\xEF\xBB\xBF-4: 2, 1\r\n\r\n-2 -> 1\t-3 4 4\r\n-1->2->4\r\n2: [-4]\r\n3 → "
                       "2\r\n4 \u22122 # last"),
            "correct");
  EXPECT_EQ(messageFor(2, "{-1}\r{4, -2}\r\r-3\r3\r 2  -4 \r1"), "correct");
  EXPECT_EQ(messageFor(3, "1\n1,0\t0"), "correct");
}

TEST(Checker, GivesWitnesses) {
  EXPECT_EQ(messageFor(1, "-4 2 1\n-2 -3 4\n-1 2 4\n2 -4\n3 2\n4 -2\n1 3\n"),
            "edge -2 -> 1 is missing: the clause (1 2) on line 2 requires it\n"
            "edge 1 -> 3 should not be there: it would need the clause (-1 3), which the formula "
            "does not have");
  EXPECT_EQ(messageFor(2, "-1\n-3\n1\n3 -2 4\n2 -4\n"),
            "3 and -2 share line 4, but there is no path from 3 to -2");
  EXPECT_EQ(messageFor(2, "-1\n4\n-3\n3\n-2\n2 -4\n1\n"),
            "lines 2 and 5 are one component: 4 -> -2 -> 4");
  EXPECT_EQ(messageFor(3, "1 0 1 1"), "the clause (2 -3) on line 3 is false: x2 = 0 and x3 = 1");
  EXPECT_TRUE(contains(messageFor(3, "-1"), "you wrote -1, but this assignment works: 1 1 "));
  EXPECT_EQ(messageFor(3, "1 1 0"), "you wrote 3 values, but the formula has 4 variables");
  EXPECT_TRUE(contains(messageFor(3, "1100"), "value 1 is '1100'"));
  EXPECT_TRUE(contains(messageFor(3, "-1 1 0 0"), "-1 stands alone"));
  EXPECT_TRUE(contains(messageFor(2, "0 1 2"), "'0' on line 1 is not a literal"));
  EXPECT_EQ(messageFor(2, "1\nSCC 2\n"), "f_part2.txt:2: error: 'SCC' is not a number");
  EXPECT_TRUE(contains(messageFor(1, "-4"), "... and 5 more (10 faults in all)"));
  for (const int part : {1, 2, 3})
    EXPECT_EQ(messageFor(part, " \n"), "f_part" + std::to_string(part) + ".txt is empty");
}

TEST(Checker, NamesAMistakeInPart1OnlyWhenNothingSimplerFits) {
  const std::string two = "3 2\n1 2\n2 3";
  EXPECT_TRUE(contains(messageFor(1, "2 -1 -3\n1 -2\n3 -2", two), "every edge is reversed"));
  EXPECT_TRUE(contains(messageFor(1, "1 2\n2 1 3\n3 2", two), "sources are not negated"));
  EXPECT_TRUE(contains(messageFor(1, "-1 2 4\n-2 -3 4\n2 -4"), "contrapositives are left out"));
  for (const auto& [written, input] : std::vector<std::pair<std::string, std::string>>{
           {"-1 2", "2 1\n1 2"},                                 // a line is lost
           {"-4 2 1\n-2 1 -3 4\n-1 2 4\n2 -4\n4 -2", kExample},  // likewise
           {"1 2\n3 4\n5 6", "6 3\n-1 2\n-3 4\n-5 6"},           // no negative literal has a line
           {"1 -1", "1 1\n1"}}) {                                // too few edges differ
    EXPECT_TRUE(messageFor(1, written, input).starts_with("edge")) << written;
  }
}

TEST(Checker, NamesAMistakeInPart3OnlyWhenNothingSimplerFits) {
  const Formula formula = readText("8 8\n1\n2\n-3\n4\n5\n5 6\n-7\n8").formula;
  Rng rng(1);
  Parts parts = partsOf(Answer(formula), rng);
  const auto mistakeIn = [&](const std::string& values) {
    parts[2] = values;
    return judge(formula, parts).parts[2].mistake;
  };
  EXPECT_EQ(mistakeIn("0 0 1 0 0 0 1 0"), "every value is inverted");
  parts[1] = "1 2";
  EXPECT_EQ(mistakeIn("0 0 1 0 0 0 1 0"), "clauses are false");

  EXPECT_TRUE(
      contains(messageFor(3, "0 0 1 1"),
               "the opposite values work, and so do yours backwards. One formula cannot show"));
  EXPECT_TRUE(contains(messageFor(3, "1", "2 2\n1\n-1"), "1 written for unsatisfiable"));
  EXPECT_TRUE(messageFor(3, "1", "1 2\n1\n-1").starts_with("no assignment exists"));
  EXPECT_EQ(messageFor(3, "1", "1 1\n1"), "correct");
}

TEST(Checker, RandomDamageIsNotTakenForANamedMistake) {
  Rng rng(12);
  int named = 0;
  for (int round = 0; round < 3000; ++round) {
    const Formula formula = randomFormula(rng, 6);
    Answer damaged(formula);
    std::string bits;
    while (bits.size() < formula.variableCount()) bits += rng() % 2 == 0 ? '0' : '1';
    damaged.models = {bits};
    named +=
        judge(formula, partsOf(damaged, rng)).parts[2].mistake == "every value is inverted" ? 1 : 0;
    const int lost = randomLiteral(rng, formula.variableCount()).toDimacs();
    std::erase_if(damaged.edges, [&](const std::vector<int>& edge) { return edge[0] == lost; });
    named += judge(formula, partsOf(damaged, rng)).parts[0].advice.empty() ? 0 : 1;
  }
  EXPECT_EQ(named, 0);
}

TEST(Checker, KnowsTheEmptyClauseAndTheEmptyFormula) {
  EXPECT_EQ(judge(readText("p cnf 1 1\n0").formula, {"", "1\n-1", "-1"}).score(), 100);
  EXPECT_TRUE(contains(messageFor(3, "0", "p cnf 1 1\n0"), "the clause () on line 2 is empty"));
  EXPECT_EQ(judge(Formula(), {"", "", "\n"}).score(), 100);
}

// A comment sends a line past the quick reader of plain ones, and must change nothing.
TEST(Checker, PlainLinesAreReadLikeAnyOthers) {
  Rng rng(48);
  const std::vector<std::string> pieces = {"1", "2", "-3", "4",  "-",        " ",
                                           " ", " ", "0",  "\n", "12345678", "x"};
  for (int round = 0; round < 3000; ++round) {
    std::string plain;
    std::string commented;
    for (int i = 0; i < 8; ++i) {
      const std::string& piece = pieces[rng() % pieces.size()];
      plain += piece;
      commented += piece == "\n" ? " #\n" : piece;
    }
    ASSERT_EQ(messageFor(1 + round % 2, plain), messageFor(1 + round % 2, commented + " #"))
        << plain;
  }
}

TEST(Checker, MarksWhereEveryFaultLies) {
  const check::Report report = judge(
      readText(kExample).formula,
      {"-4 2 1\n-2 1 -3 4\n-1 2 4\n2 -4 3\n4 -2\n", "-1 1\n4\n-2\n\n3\n2 -4 2\n", "0 0 1 0\n"});
  const check::Marks& edges = report.parts[0].marks;
  ASSERT_EQ(edges.missingEdges.size() * edges.extraEdges.size(), 1U);
  EXPECT_TRUE(edges.missingEdges[0].from == lit(3) && edges.missingEdges[0].to == lit(2));
  EXPECT_TRUE(edges.extraEdges[0].from == lit(2) && edges.extraEdges[0].to == lit(3));
  std::map<int, std::string> misplaced;
  for (const auto& [literal, where] : report.parts[1].marks.misplaced)
    misplaced[literal.toDimacs()] = where;
  const std::map<int, std::string> expected = {{-1, "line 1"}, {1, "line 1"},   {4, "line 2"},
                                               {-2, "line 3"}, {-3, "no line"}, {2, "twice"}};
  EXPECT_EQ(misplaced, expected);
  EXPECT_EQ(report.parts[2].marks.falseClauses, (std::vector<std::size_t>{0, 1, 3, 4}));
  EXPECT_EQ(judge(readText("2 2\n2 2\n-2 -2").formula, {"", "", "1 1"})
                .parts[2]
                .marks.missedContradiction,
            1U);
}

}  // namespace
}  // namespace twosat::test
