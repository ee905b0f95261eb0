#include "tools/explain/explain.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <sstream>

#include "tests/harness/shell.h"
#include "tools/explain/layout.h"
#include "tools/explain/picture.h"
#include "tools/web/web.h"

namespace twosat::test {
namespace {

using Explain = Shell;

void expectStepsMatch(const explain::Lesson& lesson) {
  std::map<std::string, std::map<Literal, std::size_t>> table;
  std::size_t edgesFollowed = 0;
  for (const explain::Step& step : lesson.steps) {
    for (const explain::Cell& cell : step.cells) table[cell.column][cell.literal] = cell.value;
    edgesFollowed += step.stage == 2 && !step.edgeKind.empty() ? 1 : 0;
  }
  EXPECT_EQ(edgesFollowed,
            lesson.graph.edgeCount() * (lesson.algorithm == Algorithm::kKosaraju ? 2 : 1));
  for (const Literal literal : lesson.graph.literals()) {
    ASSERT_EQ(table["component"].at(literal), lesson.components.of(literal));
    ASSERT_TRUE(!lesson.assignment ||
                (table["value"].at(literal) == 1) == (*lesson.assignment)[literal]);
  }
}

TEST_F(Explain, StepsAddUpToTheRightComponentsAndValues) {
  Rng rng(13);
  for (int round = 0; round < 200 && !HasFailure(); ++round) {
    const Formula formula = randomFormula(rng, 8);
    for (const Algorithm algorithm : explain::kLessonAlgorithms) {
      const explain::Lesson lesson =
          explain::recordLesson(formula, algorithm, explain::kPictureLimit);
      ASSERT_TRUE(areComponentsOf(lesson.components, formula));
      ASSERT_TRUE(lesson.assignment ? isModel(formula, bitsOf(*lesson.assignment))
                                    : allModels(formula).empty());
      expectStepsMatch(lesson);
      ASSERT_TRUE(lesson.assignment == assignFrom(findComponents(lesson.graph)));
    }
  }
}

TEST_F(Explain, EndsInTheFilesThatProject3Writes) {
  for (int number = 1; number <= 11; ++number) {
    const std::string stem = "input" + std::to_string(number);
    const explain::Lesson lesson =
        explain::recordLesson(readFile("testcases/" + stem + ".txt").formula, Algorithm::kTarjan,
                              explain::kNarrationLimit);
    for (const int part : {1, 2, 3})
      EXPECT_EQ(lesson.stageFile(part),
                support::readAll("expected/" + stem + "_part" + std::to_string(part) + ".txt"));
  }
}

TEST_F(Explain, NarratesInColourOnlyOnATerminal) {
  const std::string text = out("twosat explain $ROOT/testcases/input1.txt | tr -s '\\n ' ' '");
  for (const char* sentence :
       {"Add ¬x1 → x2 and ¬x2 → x1.", "Edge x2 → ¬x4 is a back edge", "becomes min(2, 1) = 1.",
        "component C2 = {x2, ¬x4}.", "input1_part3.txt: 1 1 0 0"}) {
    EXPECT_TRUE(contains(text, sentence));
  }
  EXPECT_FALSE(contains(text, "\033["));
  const std::string onTerminal =
      " script -qec \"twosat explain $ROOT/testcases/input2.txt\" /dev/null";
  EXPECT_TRUE(contains(out("NO_COLOR= TERM=xterm" + onTerminal), "\033[1m"));
  EXPECT_FALSE(contains(out("NO_COLOR=1 TERM=xterm" + onTerminal), "\033[1m"));
}

TEST_F(Explain, NoTwoComponentsShareAColour) {
  for (const Variable variables : {1, 6, 11, 60}) {
    const std::vector<std::string> colours = explain::componentColours(
        explain::recordLesson(Formula(variables), Algorithm::kTarjan, explain::kPictureLimit));
    EXPECT_EQ(std::set(colours.begin(), colours.end()).size(), 2 * variables);
    for (const std::string& colour : colours) EXPECT_EQ(colour.size(), 7U) << colour;
  }
}

// How far the point lies outside a node of 50 by 50.
double gap(const explain::Layout::Node& node, explain::CanvasPoint point) {
  return std::max(std::abs(node.centre.x - point.x), std::abs(node.centre.y - point.y)) - 25;
}

TEST_F(Explain, InTheMirroredLayoutEachLiteralFacesItsNegation) {
  Rng rng(5);
  for (int round = 0; round < 24; ++round) {
    const Formula formula = (round % 3 == 0 ? chainyFormula : randomFormula)(rng, 12);
    const ImplicationGraph graph(formula);
    explain::Layout sketch;
    sketch.nodes.assign(2 * formula.variableCount(), {50, 50});
    for (const Literal from : graph.literals()) {
      for (const Literal to : graph.successors(from))
        sketch.arrows.push_back({from.index(), to.index()});
    }
    const bool upright = round % 2 == 0;
    const explain::Layout layout = explain::layOutMirrored(
        sketch, upright ? explain::Direction::kLeftToRight : explain::Direction::kTopToBottom);
    SCOPED_TRACE(clausesOf(formula));
    for (std::size_t i = 0; i < layout.nodes.size(); ++i) {
      const auto [x, y] = layout.nodes[i].centre;
      const explain::CanvasPoint image{upright ? layout.width - x : x,
                                       upright ? y : layout.height - y};
      EXPECT_NEAR(gap(layout.nodes[i ^ 1], image), -25, 0.01);
      for (std::size_t j = 0; j < i; ++j) EXPECT_GT(gap(layout.nodes[j], {x, y}), 25);
    }
    for (const explain::Layout::Arrow& arrow : layout.arrows) {
      EXPECT_NEAR(gap(layout.nodes[arrow.from], arrow.spline.front()), 0, 2);
      EXPECT_NEAR(gap(layout.nodes[arrow.to], arrow.spline.back()), 0, 2);
    }
  }
}

TEST_F(Explain, NamesStayText) {
  Formula formula;
  const Literal odd = formula.addVariable("</script><b>\\N\"&lt;{{data}}\xFF");
  formula.addClause(odd, formula.addVariable("b"));
  const explain::Explanation explanation =
      explain::explanationOf(formula, "<i>", Algorithm::kTarjan, explain::kPictureLimit);
  const std::string html = web::lessonPage(explanation);
  EXPECT_FALSE(contains(html, "<b>"));
  EXPECT_FALSE(contains(html, "<i>"));
  for (const bool condensed : {false, true})
    EXPECT_TRUE(contains(explain::toSvg(explanation, condensed),
                         "&lt;/script&gt;&lt;b&gt;\\\\N\\&quot;&amp;lt;{{data}}\uFFFD"));
}

TEST_F(Explain, LargeFormulaIsRefusedOrCutToItsContradiction) {
  refuses("twosat explain $ROOT/testcases/input13.txt --html f.html",
          "input13.txt: error: the formula has 3000 variables");
  refuses("twosat explain $ROOT/testcases/input14.txt --svg f.svg", "Try a smaller input");
  EXPECT_EQ(out("ls"), "");
  EXPECT_TRUE(contains(out("twosat generate unsat --variables 50000 --clauses 9000 | twosat "
                           "explain - --dot f.dot 2>&1"),
                       "only its contradiction"));
  EXPECT_TRUE(contains(read("f.dot"), "C1: contradiction"));
}

TEST_F(Explain, ComparesAStudentsFiles) {
  write("f.txt", "2 2\n1 2\n-1 2\n");
  write("mine/f_part1.txt", "-1 2\n-2 1 -1\n2 1\n");
  write("mine/f_part2.txt", "1 -1\n2\n-2\n");
  write("mine/f_part3.txt", "-1\n");
  const std::string text = out("twosat explain f.txt --dir mine | tr -s '\\n ' ' '");
  for (const char* part :
       {"Your part 1 (implication graph): 0/30 edge 1 -> 2 is missing",
        "Your part 2 (components): 0/40",
        "Add ¬x1 → x2 and ¬x2 → x1. >> This step settles a fault in your part 1.",
        "is true. >> This step settles a fault in your part 3."}) {
    EXPECT_TRUE(contains(text, part));
  }
  out("twosat explain f.txt --dir mine --svg f.svg");
  EXPECT_EQ(
      out("twosat explain f.txt --dir mine --dot - | sed -nE 's/^ *(.*) "
          "\\[.*label=.(missing|extra|yours.*)..;/\\1 \\2/p' | LC_ALL=C sort"),
      "\"-1\" yours: line 1\n\"1\" -> \"2\" missing\n\"1\" yours: line 1\n\"2\" -> \"1\" extra\n");
  EXPECT_TRUE(contains(read("f.svg"), ">missing<"));
  EXPECT_TRUE(contains(out("twosat explain $ROOT/testcases/input13.txt --dir $ROOT/expected"),
                       "Your part 3 (assignment): 30/30"));
  refuses("twosat explain f.txt --dir nowhere", "nowhere: error: there is no such folder");
  refuses("twosat explain - --dir mine <f.txt", "needs the input's name");
}

TEST_F(Explain, AWorksheetIsRefusedRatherThanCutOrMisnamed) {
  refuses("twosat explain $ROOT/testcases/input10.txt --worksheet f.html", "room for 12 variables");
  refuses("twosat explain $ROOT/testcases/input1.txt --worksheet f.PDF", "writes HTML");
  EXPECT_EQ(out("ls"), "");
}

TEST_F(Explain, WithoutNeatoDotLaysOutThePage) {
  write("bin/dot",
        "#!/bin/sh\nif grep -q layout=neato \"$2\"; then touch \"$0.asked\"; exit 1; fi\nexec " +
            out("command -v dot | tr -d '\\n'") + " \"$@\"\n");
  out("chmod +x bin/dot; PATH=$PWD/bin:$PATH twosat explain $ROOT/testcases/input1.txt --html page "
      "&& test -s page -a -e bin/dot.asked");
}

TEST_F(Explain, WithoutGraphvizNamesThePackageAndStillWritesDot) {
  refuses(
      "program=$(command -v twosat); PATH=/nowhere $program explain $ROOT/testcases/input1.txt "
      "--dot f.dot --svg f.svg --condensed",
      "install the package graphviz");
  EXPECT_TRUE(contains(read("f.dot"), "C5 -> C4;"));
}

TEST_F(Explain, EndsOnTheAnswer) {
  EXPECT_EQ(out("echo 'rain & (rain -> wet) & !sun' | twosat explain - | tail -1"),
            "The answer: rain and wet are true, and sun is false.\n");
  EXPECT_TRUE(contains(out("echo 'a & !a' | twosat explain - | tail -2"),
                       "The answer: there is no solution. If a is true"));
}

}  // namespace
}  // namespace twosat::test
