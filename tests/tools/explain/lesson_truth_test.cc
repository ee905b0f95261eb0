// What the lessons say, against the definitions.
#include <algorithm>
#include <map>

#include "tests/harness/oracle.h"
#include "tools/explain/lesson.h"

namespace twosat::test {
namespace {

using explain::Step;

template <class Check>
void forRandomLessons(Algorithm algorithm, Check check) {
  Rng rng(29);
  for (int round = 0; round < 300 && !testing::Test::HasFailure(); ++round) {
    const Formula formula = randomFormula(rng, 8);
    SCOPED_TRACE(clausesOf(formula));
    check(explain::recordLesson(formula, algorithm, explain::kPictureLimit));
  }
}

// The edges that the search has followed so far.
struct Explored {
  std::map<Literal, std::size_t> index;
  std::map<Literal, std::vector<Literal>> treeEdges;
  std::map<Literal, std::vector<Literal>> otherEdges;

  std::size_t lowLink(Literal start, const std::vector<Literal>& stack) {
    std::size_t low = index.at(start);
    for (std::vector<Literal> open{start}; !open.empty();) {
      const Literal literal = open.back();
      open.pop_back();
      open.insert(open.end(), treeEdges[literal].begin(), treeEdges[literal].end());
      for (const Literal to : otherEdges[literal]) {
        if (std::ranges::count(stack, to) != 0) low = std::min(low, index.at(to));
      }
    }
    return low;
  }
};

TEST(Lessons, ALowLinkIsTreeEdgesAndThenAtMostOneOther) {
  forRandomLessons(Algorithm::kTarjan, [](const explain::Lesson& lesson) {
    Explored explored;
    for (const Step& step : lesson.steps) {
      if (step.stage == 2 && !step.edgeKind.empty()) {
        auto& edges = step.edgeKind == "tree" ? explored.treeEdges : explored.otherEdges;
        edges[step.edges.front().from].push_back(step.edges.front().to);
      }
      for (const explain::Cell& cell : step.cells) {
        if (cell.column == "index") explored.index[cell.literal] = cell.value;
        if (cell.column != "low") continue;
        ASSERT_EQ(cell.value, explored.lowLink(cell.literal, step.stack)) << step.text;
      }
    }
  });
}

TEST(Lessons, TarjanReturnsAlongEveryTreeEdge) {
  forRandomLessons(Algorithm::kTarjan, [](const explain::Lesson& lesson) {
    std::vector<Literal> children;
    for (const Step& step : lesson.steps) {
      if (step.line == "tree") children.push_back(step.edges.front().to);
      if (step.line != "return") continue;
      ASSERT_EQ(step.edges.front().to, children.back());
      children.pop_back();
    }
    EXPECT_TRUE(children.empty());
  });
}

bool says(const Step& step, const std::string& words) {
  return step.text.find(words) != std::string::npos;
}

TEST(Lessons, WhatIsSaidOfOtherModelsIsTrue) {
  forRandomLessons(Algorithm::kTarjan, [](const explain::Lesson& lesson) {
    const std::vector<std::string> models = allModels(lesson.formula);
    int saidHowMany = 0;
    for (const Step& step : lesson.steps) {
      saidHowMany +=
          says(step, models.size() == 1 ? "the only model" : "other models exist") ? 1 : 0;
      if (step.line != "false") continue;
      const Literal literal = step.literals.front();
      const bool canBeTrue = std::ranges::any_of(models, [&](const std::string& bits) {
        return bits[literal.variable()] == (literal.isNegative() ? '0' : '1');
      });
      const std::string name = lesson.name(literal);
      EXPECT_TRUE(says(step, canBeTrue ? "some other model makes " + name + " true"
                                       : "so " + name + " is false in every model"))
          << step.text;
    }
    EXPECT_EQ(saidHowMany, models.empty() ? 0 : 1);
  });
}

std::set<Literal> pickable(const Step& step) {
  const auto& anyOf = std::get<explain::Question::PickLiteral>(step.question->answer).anyOf;
  return {anyOf.begin(), anyOf.end()};
}

TEST(Lessons, StageThreeAsksOnlyWhatIsNotYetShown) {
  forRandomLessons(Algorithm::kTarjan, [](const explain::Lesson& lesson) {
    if (lesson.formula.emptyClause()) return;
    const auto reaches = transitiveClosure(lesson.formula);
    std::vector<std::set<Literal>> answers;
    std::vector<std::set<Literal>> expected(1);
    for (const Literal x : lesson.graph.literals()) {
      if (reaches[x.index()][(~x).index()] && reaches[(~x).index()][x.index()])
        expected[0].insert(x);
    }
    std::set<Variable> shown;
    for (const Step& step : lesson.steps) {
      if (step.stage != 3) continue;
      if (step.question) answers.push_back(pickable(step));
      if (step.cells.empty()) continue;
      const Literal first = step.literals.front();
      if (!shown.contains(first.variable()))
        expected.push_back({(*lesson.assignment)[first] ? first : ~first});
      for (const Literal literal : step.literals) shown.insert(literal.variable());
    }
    EXPECT_EQ(answers, expected);
  });
}

TEST(Lessons, TheSearchMayGoOnToAnyUnvisitedSuccessor) {
  for (const Algorithm algorithm : explain::kLessonAlgorithms) {
    forRandomLessons(algorithm, [](const explain::Lesson& lesson) {
      std::set<Literal> visited;
      for (const Step& step : lesson.steps) {
        if (step.line == "tree" && step.edgeKind == "tree") {
          std::set<Literal> expected;
          for (const auto [a, b] : lesson.formula.clauses()) {
            if (a == ~step.edges[0].from && !visited.contains(b)) expected.insert(b);
            if (b == ~step.edges[0].from && !visited.contains(a)) expected.insert(a);
          }
          EXPECT_EQ(pickable(step), expected) << step.text;
        }
        visited.insert(step.path.begin(), step.path.end());
      }
    });
  }
}

TEST(Lessons, EachTermIsDefinedWhereItFirstAppears) {
  const std::map<const char*, const char*> definitions = {
      {"literal", "A literal is"},
      {"component", "A strongly connected component is"},
      {"depth-first", "It follows an edge"},
      {"tree edge", "Such an edge is a tree edge"},
      {"back edge", "A back edge leads"},
      {"forward edge", "A forward edge is"},
      {"cross edge", "A cross edge leads"},
      {"low-link", "it is the smallest index"},
      {"model", "a model exists: an assignment"}};
  for (const Algorithm algorithm : explain::kLessonAlgorithms) {
    forRandomLessons(algorithm, [&](const explain::Lesson& lesson) {
      if (lesson.formula.emptyClause()) return;
      for (const auto& term : definitions) {
        const auto first = std::ranges::find_if(
            lesson.steps, [&](const Step& step) { return says(step, term.first); });
        EXPECT_TRUE(first == lesson.steps.end() || says(*first, term.second)) << term.first;
      }
    });
  }
}

}  // namespace
}  // namespace twosat::test
