// The values for pages/worksheet.html. The key's values are those that the lesson's steps end with.
#include <algorithm>
#include <array>
#include <cmath>
#include <iomanip>
#include <map>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "support/template.h"
#include "text/unicode.h"
#include "tools/explain/explain.h"
#include "tools/explain/layout.h"
#include "twosat/queries.h"

namespace twosat::explain {
namespace {

using support::ValueList;
using support::Values;

// Dots on an oval, with the names outside it, so that any edge can be drawn by hand across it. The
// places tell nothing about the edges.
constexpr CanvasPoint kRadius{170, 140};

CanvasPoint placeOf(const Lesson& lesson, Literal literal) {
  const double height = (2.0 * literal.variable() + 1) / lesson.formula.variableCount() - 1;
  const double side = literal.isNegative() ? -1 : 1;
  return {side * kRadius.x * std::sqrt(1 - height * height), kRadius.y * height};
}

// Each edge bends to its left, which keeps opposite edges apart, and away from the rim.
std::string curveOf(CanvasPoint from, CanvasPoint to) {
  const CanvasPoint way{to.x - from.x, to.y - from.y};
  const double inwards = from.x * to.x > 0 ? std::copysign(std::abs(way.y) / 3, -from.x) : 0;
  std::ostringstream svg;
  svg << 'M' << from.x << ',' << from.y;
  if (way.x == 0 && way.y == 0) {
    svg << 'c' << std::copysign(45, -from.x) << ",-25 " << std::copysign(45, -from.x) << ",25 0,0";
  } else {
    const double bend = std::max(0.08, 9 / std::hypot(way.x, way.y));
    svg << 'q' << way.x / 2 + bend * way.y + inwards << ',' << way.y / 2 - bend * way.x << ' '
        << way.x << ',' << way.y;
  }
  return svg.str();
}

Values drawingOf(const Lesson& lesson) {
  std::size_t longest = 0;
  ValueList vertices;
  ValueList edges;
  for (const Literal literal : lesson.graph.literals()) {
    longest = std::max(longest, displayWidth(lesson.name(literal)));
    const CanvasPoint at = placeOf(lesson, literal);
    vertices.emplace_back(Values{{"x", std::to_string(at.x)},
                                 {"y", std::to_string(at.y)},
                                 {"isLeft", literal.isNegative()},
                                 {"name", lesson.name(literal)}});
    for (const Literal next : lesson.graph.successors(literal))
      edges.emplace_back(curveOf(at, placeOf(lesson, next)));
  }
  const double reach = kRadius.x + 20 + 9.0 * static_cast<double>(longest);
  std::ostringstream box;
  box << -reach << ' ' << -kRadius.y << ' ' << 2 * reach << ' ' << 2 * kRadius.y;
  return {{"viewBox", box.str()}, {"vertices", vertices}, {"edges", edges}};
}

struct Search {
  const char* name;
  std::vector<std::pair<std::string, const char*>> columns;  // of the steps' cells, with a title
};

Search searchOf(Algorithm algorithm) {
  if (algorithm == Algorithm::kKosaraju)
    return {"Kosaraju’s algorithm", {{"finish", "finished as"}}};
  if (algorithm == Algorithm::kGabow) return {"Gabow’s algorithm", {{"index", "index"}}};
  return {"Tarjan’s algorithm, where an edge to a literal on the stack counts with its index",
          {{"index", "index"}, {"low", "last low-link"}}};
}

// One for the negative literals, and one for the positive ones.
ValueList tablesOf(const Lesson& lesson) {
  std::map<std::pair<Literal, std::string>, std::string> entries;
  for (const Step& step : lesson.steps) {
    for (const auto& [literal, column, value] : step.cells) {
      entries[{literal, column}] =
          column == "component" ? lesson.componentName(value) : std::to_string(value);
    }
  }
  auto columns = searchOf(lesson.algorithm).columns;
  columns.insert(columns.end(), {{"component", "component"}, {"value", "value"}});
  ValueList headings;
  for (const auto& [column, title] : columns) headings.emplace_back(title);
  std::array<ValueList, 2> rows;
  for (const Literal literal : lesson.graph.literals()) {
    ValueList cells;
    for (const auto& [column, title] : columns)
      cells.emplace_back(Values{{"text", entries[{literal, column}]}});
    rows.at(literal.isNegative() ? 0 : 1)
        .emplace_back(Values{{"name", lesson.name(literal)}, {"cells", cells}});
  }
  return {Values{{"headings", headings}, {"rows", rows[0]}},
          Values{{"headings", headings}, {"rows", rows[1]}}};
}

std::string componentsOf(const Lesson& lesson) {
  std::string text;
  for (const Component component : lesson.components.topologicalOrder())
    text.append(text.empty() ? "" : ", ").append(lesson.componentName(component));
  return text;
}

std::string outcomeOf(const Lesson& lesson) {
  if (lesson.formula.emptyClause()) return "There is none: the empty clause cannot be made true.";
  if (lesson.assignment) {
    return std::string("Of x and ¬x, the one whose component comes later is true. ") +
           (backbone(lesson.formula).value().size() == lesson.formula.variableCount()
                ? "No other values make the formula true."
                : "Other values also make the formula true, so check a different answer against "
                  "the clauses.");
  }
  std::map<std::string, std::string> paths;
  for (const Step& step : lesson.steps) {
    if (step.line != "there" && step.line != "back") continue;
    paths[step.line] += (step.edges.empty() ? "" : " → ") + lesson.name(step.literals.front());
  }
  return "There is none, because a literal and its negation share a component: " + paths["there"] +
         " and " + paths["back"] + ". Any other such pair, and other paths, show it as well.";
}

// Printed on the exercise and on its key, to pair them again.
std::string codeOf(const std::string& formula) {
  std::uint32_t hash = 2166136261U;  // FNV-1a
  for (const unsigned char byte : formula) hash = (hash ^ byte) * 16777619U;
  std::ostringstream code;
  code << std::hex << std::uppercase << std::setfill('0') << std::setw(6) << (hash >> 8);
  return code.str();
}

}  // namespace

std::string toWorksheet(const Lesson& lesson, const std::string& title) {
  std::string formula;
  ValueList clauses;
  for (const Clause clause : lesson.formula.clauses()) {
    formula += lesson.name(clause);
    clauses.emplace_back(Values{{"text", lesson.name(clause)}, {"isFirst", clauses.empty()}});
  }
  Values values = drawingOf(lesson);
  values.insert({{"title", title},
                 {"code", codeOf(formula)},
                 {"clauses", clauses},
                 {"algorithm", searchOf(lesson.algorithm).name},
                 {"tables", tablesOf(lesson)},
                 {"key", Values{{"isSolved", true},
                                {"edgeCount", counted(lesson.graph.edgeCount(), "edge")},
                                {"components", componentsOf(lesson)},
                                {"outcome", outcomeOf(lesson)}}}});
  return support::render("tools/explain/pages/worksheet.html", values);
}

}  // namespace twosat::explain
