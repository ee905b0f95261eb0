// With the threshold forced down, the accelerators must agree with the plain code.
#include <algorithm>
#include <sstream>

#include "bench/shapes.h"
#include "core/edges.h"
#include "fast/bucketed_edges.h"
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

Formula anyShape(Rng& rng, int round, Variable maxVariables) {
  if (round % 7 == 0 && maxVariables >= 400) {
    const std::vector<std::string_view> names = bench::shapeNames();
    return bench::makeShape(names[round / 7 % names.size()], 200 + rng() % maxVariables);
  }
  if (round % 3 == 0) return randomFormula(rng, maxVariables);
  if (round % 3 == 1) return chainyFormula(rng, maxVariables);
  return generate(kFamilies.at(rng() % kFamilies.size()), 1 + rng() % maxVariables,
                  {.seed = rng()});
}

TEST(Accelerators, SolveLikePlainTarjanWithAnyNumberOfThreads) {
  Rng rng(7);
  for (int round = 0; round < 900; ++round) {
    const Formula formula = anyShape(rng, round, 400);
    const std::size_t threshold = round % 5;
    const Result one = solve(formula, {.tuning = {1, threshold}});
    const Result many = solve(formula, {.tuning = {2U + round % 2, threshold}});
    ASSERT_EQ(one.satisfiable(), solve(formula, {.tuning = Tuning::plain()}).satisfiable())
        << clausesOf(formula);
    if (one.satisfiable()) {
      ASSERT_TRUE(isModel(formula, bitsOf(one.model()))) << clausesOf(formula);
      ASSERT_TRUE(one.model() == many.model());
    } else {
      ASSERT_TRUE(refutes(one.refutation(), formula));
      ASSERT_EQ(one.refutation().variable, many.refutation().variable);
    }
  }
}

TEST(Accelerators, UnusedVariablesChangeNoAnswer) {
  Rng rng(11);
  for (int round = 0; round < 200; ++round) {
    const Formula small = randomFormula(rng, 8);
    const auto spread = [](Literal literal) { return lit(50 * literal.toDimacs()); };
    Formula formula(450);
    for (const auto [a, b] : small.clauses()) formula.addClause({spread(a), spread(b)}, rng() % 99);
    const Result result = solve(formula, {.tuning = {1, 100}});
    ASSERT_EQ(result.satisfiable(), !allModels(small).empty());
    ASSERT_TRUE(result.satisfiable() ? isModel(formula, bitsOf(result.model()))
                                     : bool(refutes(result.refutation(), formula)));
  }
}

Literal spread(Literal literal) { return lit(5000 * literal.toDimacs()); }

// Up to nine variables among thousands that are in no clause.
Formula spread(const Formula& small) {
  Formula formula(45'000);
  for (const auto [a, b] : small.clauses()) formula.addClause(spread(a), spread(b));
  return formula;
}

TEST(Accelerators, UnusedVariablesChangeNoBackboneOrCore) {
  Rng rng(12);
  for (int round = 0; round < 100; ++round) {
    const Formula small = randomFormula(rng, 8);
    const Formula formula = spread(small);
    std::vector<Literal> forced = backbone(small).value_or(std::vector<Literal>());
    for (Literal& literal : forced) literal = spread(literal);
    ASSERT_TRUE(backbone(formula) ==
                (allModels(small).empty() ? std::nullopt : std::optional(forced)));
    const auto core = minimalCore(formula);
    ASSERT_EQ(core.has_value(), allModels(small).empty());
    if (!core) continue;
    Formula chosen(small.variableCount());
    for (const std::size_t position : *core) chosen.addClause(small.clauses()[position]);
    ASSERT_TRUE(allModels(chosen).empty());
    ASSERT_EQ(minimalCore(chosen).value().size(), core->size());
  }
}

TEST(Accelerators, UnusedVariablesChangeNoPreferredModel) {
  Rng rng(13);
  for (int round = 0; round < 100; ++round) {
    Formula small = randomFormula(rng, 8);
    small.growTo(9);
    std::vector<std::string> best = allModels(small);
    std::vector<Literal> wishes;
    for (int i = 0; i < 5; ++i) {
      const Literal wish = randomLiteral(rng, 9);
      const auto denies = [&](const std::string& bits) {
        return (bits[wish.variable()] == '1') == wish.isNegative();
      };
      if (!std::ranges::all_of(best, denies)) std::erase_if(best, denies);
      wishes.push_back(spread(wish));
    }
    const std::optional<Assignment> model = preferredModel(spread(small), wishes);
    ASSERT_EQ(model.has_value(), !best.empty());
    if (!model) continue;
    ASSERT_EQ(model->variableCount(), 45'000);
    std::string bits;
    for (int x = 1; x <= 9; ++x) bits += (*model)[spread(lit(x))] ? '1' : '0';
    ASSERT_EQ(std::ranges::count(best, bits), 1) << clausesOf(small);
  }
}

TEST(Accelerators, UnusedVariablesChangeNoProjection) {
  Rng rng(14);
  for (int round = 0; round < 100; ++round) {
    Formula small = randomFormula(rng, 8);
    small.growTo(9);
    std::vector<Variable> chosen(4);
    for (Variable& variable : chosen) variable = rng() % 9;
    std::set<std::vector<Literal>> expected;  // with true before false
    for (const std::string& bits : allModels(small)) {
      std::vector<Literal> choice;
      choice.reserve(chosen.size());
      for (const Variable x : chosen)
        choice.push_back(spread(bits[x] == '1' ? Literal::positive(x) : Literal::negative(x)));
      expected.insert(choice);
    }
    for (Variable& variable : chosen) variable = spread(Literal::positive(variable)).variable();
    std::vector<std::vector<Literal>> found;
    forEachProjection(spread(small), chosen, [&](const std::vector<Literal>& choice) {
      found.push_back(choice);
      return true;
    });
    ASSERT_TRUE(found == std::vector(expected.rbegin(), expected.rend())) << clausesOf(small);
  }
}

// The models go on as a count in binary over the free variables, wherever the others stand.
TEST(Accelerators, UnusedVariablesAreTheDigitsOfTheNextModels) {
  for (const int last : {3, 44'990, 44'998, 45'000}) {
    Formula formula(45'000);
    formula.addClause(lit(1), lit(last));
    formula.addClause(lit(-1), lit(-1));
    std::string expected(45'000, '0');
    expected[last - 1] = '1';
    int left = 40;
    const std::uint64_t count = forEachModel(formula, [&](const Assignment& model) {
      EXPECT_TRUE(bitsOf(model) == expected) << last << ' ' << left;
      int digit = 44'999;
      for (; expected[digit] == '1'; --digit) expected[digit] = digit == last - 1 ? '1' : '0';
      expected[digit] = '1';
      return --left > 0;
    });
    EXPECT_EQ(count, 40);
  }
}

std::string stageFiles(const Formula& formula, Tuning tuning, bool withComponents) {
  std::ostringstream text;
  const ImplicationGraph graph(formula, tuning);
  writeGraph(text, graph);
  if (withComponents) writeComponents(text, findComponents(graph, tuning));
  return text.str();
}

TEST(Accelerators, FindTheSameGraphAndComponentsWithAnyNumberOfThreads) {
  Rng rng(8);
  for (int round = 0; round < 450; ++round) {
    const Formula formula = anyShape(rng, round, round % 10 == 0 ? 90 : 20);
    ASSERT_EQ(stageFiles(formula, {3, 0}, false), stageFiles(formula, Tuning::plain(), false));
    ASSERT_EQ(stageFiles(formula, {3, 0}, true), stageFiles(formula, {1, 0}, true));
    ASSERT_TRUE(areComponentsOf(findComponents(ImplicationGraph(formula), {1, 0}), formula));
  }
}

// Thousands of clauses in a row have the same few variables, so each bucket picks its own edges.
TEST(Accelerators, ClausesInOrderOfTheirVariablesGiveTheSameRows) {
  Rng rng(13);
  Formula formula(42);
  for (int i = 0; i < 140'000; ++i) {
    const auto near = [&] {
      const int variable = 1 + i / 7000 * 2 + static_cast<int>(rng() % (i % 7000 < 6500 ? 2 : 4));
      return lit(rng() % 2 == 0 ? variable : -variable);
    };
    formula.addClause(i % 9999 == 0 ? Clause::empty() : Clause{near(), near()});
  }
  const detail::Rows<Literal> plain = edgesBySource(formula);
  for (const unsigned threads : {1, 2, 5}) {
    const detail::Rows<Literal> rows = fast::bucketedEdges(formula, {threads, 0});
    EXPECT_TRUE(rows.starts == plain.starts && rows.values == plain.values) << threads;
  }
}

TEST(Accelerators, ComponentsOfLargerFormulasAreTarjans) {
  Rng rng(9);
  for (int round = 0; round < 150; ++round) {
    const ImplicationGraph graph(anyShape(rng, round, 2000));
    const Components plain = tarjan(graph);
    const Components fast = findComponents(graph, {2, 0});
    ASSERT_EQ(fast.count(), plain.count());
    for (const Literal literal : graph.literals()) {
      ASSERT_EQ(fast.of(literal), fast.of(plain.members(plain.of(literal))[0]));
      for (const Literal next : graph.successors(literal))
        ASSERT_GE(fast.of(literal), fast.of(next));
    }
  }
}

std::string everythingRead(const std::string& text, Tuning tuning) {
  try {
    const Reading reading = readText(text, "f", {.tuning = tuning});
    std::string result = dimacsOf(reading.formula);
    for (std::size_t i = 0; i < reading.formula.clauseCount(); ++i)
      result += ' ' + std::to_string(reading.formula.lineOf(i));
    for (const Diagnostic& warning : reading.warnings) result += warning.asWarning();
    return result;
  } catch (const FileError& error) {
    return error.what();
  }
}

// A line is compared with the layout of an earlier one, so each is preceded by its undamaged self.
TEST(Accelerators, NoDamagedLinePassesForAKnownLayout) {
  for (const std::string line :
       {"-12345678 -87654321 0\r\n", "1 -2 0\n", "10\t999\n", "-907 0 \n"}) {
    std::string whole =
        line.find(" 0") == std::string::npos ? "99999999 0\n" : "p cnf 99999999 0\n";
    for (int i = 0; i < 40; ++i) whole += line;
    for (std::size_t at = 0; at < line.size(); ++at) {
      for (const char c : std::string_view("\t\n\r ,-./019:c\x80\xB1")) {
        std::string text = whole;
        text[text.size() - 2 * line.size() + at] = c;
        ASSERT_EQ(everythingRead(text, {1, 12}), everythingRead(text, Tuning::plain())) << text;
      }
    }
  }
}

TEST(Accelerators, FastReaderGivesTheSameClausesLinesAndMessages) {
  Rng rng(10);
  const std::vector<std::string> damage = {"",  " ",   "0", " 0", "-",         "\n",   "\r", "\t",
                                           "c", "%\n", "x", "7",  "999999999", "\x1A", ","};
  for (int round = 0; round < 1200; ++round) {
    const Variable n = std::vector<Variable>{9, 500, 99'999'999}[round % 3];
    const std::string ending =
        std::string(rng() % 2 == 0 ? " 0" : "") + (rng() % 2 == 0 ? "\r\n" : "\n");
    std::string text =
        std::vector<std::string>{"p cnf ", "", "c "}[rng() % 3] + std::to_string(n) + " 60\n";
    for (int i = 0; i < 60; ++i) {
      text += std::to_string(randomLiteral(rng, n).toDimacs());
      text +=
          (rng() % 12 == 0 ? "" : ' ' + std::to_string(randomLiteral(rng, n).toDimacs())) + ending;
    }
    for (std::size_t edits = rng() % 3; edits > 0; --edits) {
      const std::size_t at = rng() % text.size();
      text.replace(at, edits % 2, damage[rng() % damage.size()]);
    }
    const Tuning tuning{1U + round % 4, 2U + rng() % 12};
    ASSERT_EQ(everythingRead(text, tuning), everythingRead(text, Tuning::plain())) << text;
  }
}

}  // namespace
}  // namespace twosat::test
