// A lesson is the three stages on one formula, recorded from the real algorithms as a list of
// steps. The narration, the page and the pictures are views of it.
//
//   Lesson lesson = recordLesson(formula, Algorithm::kTarjan, kNarrationLimit);
#pragma once

#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "twosat/components.h"
#include "twosat/solve.h"

namespace twosat::explain {

struct Edge {
  Literal from;
  Literal to;
};

// What a question tests, for the summary of a practice run.
struct Topic {
  const char* name;
  const char* rule;
};

// Asked before its step is shown, and answered on the graph. The step's text is the explanation.
struct Question {
  struct DrawEdges {
    std::vector<Edge> edges;
  };
  struct PickLiteral {
    std::vector<Literal> anyOf;  // empty if the answer is that there is none
    bool offersNone = false;
  };
  struct SelectLiterals {
    std::vector<Literal> allOf;  // likewise
    bool offersNone = false;
  };
  struct TypeNumber {
    std::size_t number;
  };

  Topic topic;
  std::string prompt;
  std::variant<DrawEdges, PickLiteral, SelectLiterals, TypeNumber> answer;
  // What the picture highlights meanwhile.
  std::vector<Literal> literals = {};
  std::vector<Edge> edges = {};
};

// A new entry in the table of literals. The columns are index, low, finish, component and value.
struct Cell {
  Literal literal;
  std::string column;
  std::size_t value;
};

struct Step {
  int stage = 1;
  std::string line;  // of the pseudocode, by its key in page/pseudocode.js
  std::string text;
  std::vector<Literal> literals = {};  // that the step is about
  std::vector<Edge> edges = {};
  std::string edgeKind = {};  // tree, back, forward, cross, seen, or in stage 3 contradiction
  std::optional<std::size_t> clause = {};
  std::vector<Cell> cells = {};
  // The search after the step. For Kosaraju the stack is the finishing order.
  std::vector<Literal> path = {};
  std::vector<Literal> stack = {};
  std::vector<Literal> roots = {};
  std::optional<Question> question = {};
};

struct Lesson {
  Formula formula;
  std::string note;  // says so if `formula` is only the contradiction of a larger one
  Algorithm algorithm;
  ImplicationGraph graph;
  Components components;
  std::optional<Assignment> assignment;
  std::vector<Step> steps;

  // "¬x2" rather than the files' "-2", which would be mistaken for an index or a low-link.
  std::string name(Literal literal) const;
  std::string variableName(Variable variable) const { return name(Literal::positive(variable)); }
  std::string name(Clause clause) const;
  // "(x1 ∨ x2) on line 2"
  std::string describeClause(std::size_t position) const;
  std::string name(Edge edge) const { return name(edge.from) + " → " + name(edge.to); }
  // "x4, ¬x2, x3", shortened in the middle if long.
  std::string names(std::span<const Literal> literals) const;
  // "C1" is the first component to complete. Kosaraju starts at the other end of the topological
  // order.
  bool completesInTopologicalOrder() const { return algorithm == Algorithm::kKosaraju; }
  std::string componentName(Component component) const {
    return 'C' + std::to_string(completesInTopologicalOrder() ? components.count() - component
                                                              : component + 1);
  }
  // What project3 writes for part 1, 2 or 3.
  std::string stageFile(int part) const;
};

struct SizeLimit {
  Variable variables;
  std::size_t clauses;

  bool admits(const Formula& formula) const {
    return formula.variableCount() <= variables && formula.clauseCount() <= clauses;
  }
  // "60 variables and 200 clauses"
  std::string describe() const;
};

inline constexpr SizeLimit kNarrationLimit{500, 2000};
inline constexpr SizeLimit kPictureLimit{60, 200};
inline constexpr SizeLimit kWorksheetLimit{12, 30};

inline constexpr std::array kLessonAlgorithms = {Algorithm::kTarjan, Algorithm::kKosaraju,
                                                 Algorithm::kGabow};

struct TooLargeToDraw : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// Above the limit the lesson is about the formula's contradiction, if it has one that fits.
// Otherwise this throws TooLargeToDraw.
Lesson recordLesson(const Formula& formula, Algorithm algorithm, SizeLimit limit);

}  // namespace twosat::explain
