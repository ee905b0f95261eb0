// Fills in worksheet.html. The key's values are those that the lesson's steps end with.
#include <algorithm>
#include <cmath>
#include <iomanip>
#include <map>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "support/embedded.h"
#include "support/template.h"
#include "text/unicode.h"
#include "tools/explain/explain.h"
#include "tools/explain/layout.h"
#include "twosat/queries.h"

namespace twosat::explain {
namespace {

using support::escapeHtml;

// Dots on an oval, with the names outside it, so that any edge can be drawn by hand across it. The
// places tell nothing about the edges.
constexpr CanvasPoint kRadius{170, 140};

CanvasPoint placeOf(const Lesson& lesson, Literal literal) {
  const double height = (2.0 * literal.variable() + 1) / lesson.formula.variableCount() - 1;
  const double side = literal.isNegative() ? -1 : 1;
  return {side * kRadius.x * std::sqrt(1 - height * height), kRadius.y * height};
}

// Each edge bends to its left, which keeps opposite edges apart, and away from the rim.
void drawEdge(std::ostream& svg, CanvasPoint from, CanvasPoint to) {
  const CanvasPoint way{to.x - from.x, to.y - from.y};
  const double inwards = from.x * to.x > 0 ? std::copysign(std::abs(way.y) / 3, -from.x) : 0;
  svg << "<path d=\"M" << from.x << ',' << from.y;
  if (way.x == 0 && way.y == 0) {
    svg << 'c' << std::copysign(45, -from.x) << ",-25 " << std::copysign(45, -from.x) << ",25 0,0";
  } else {
    const double bend = std::max(0.08, 9 / std::hypot(way.x, way.y));
    svg << 'q' << way.x / 2 + bend * way.y + inwards << ',' << way.y / 2 - bend * way.x << ' '
        << way.x << ',' << way.y;
  }
  svg << "\"/>";
}

std::string drawing(const Lesson& lesson, bool solved) {
  std::size_t longest = 0;
  for (const Literal literal : lesson.graph.literals())
    longest = std::max(longest, displayWidth(lesson.name(literal)));
  const double reach = kRadius.x + 20 + 9.0 * static_cast<double>(longest);
  std::ostringstream svg;
  svg << R"(<svg role="img" aria-label="The graph" viewBox=")" << -reach << ' ' << -kRadius.y << ' '
      << 2 * reach << ' ' << 2 * kRadius.y << "\">";
  if (solved) {
    svg << R"(<marker id="head" viewBox="0 -3 10 6" refX="14" markerWidth="10" markerHeight="6" )"
           R"(orient="auto"><path d="M0,-3L10,0L0,3"/></marker>)";
  }
  for (const Literal literal : lesson.graph.literals()) {
    const CanvasPoint at = placeOf(lesson, literal);
    svg << R"(<circle r="3.5" cx=")" << at.x << R"(" cy=")" << at.y << R"("/><text x=")"
        << at.x + std::copysign(9, at.x) << R"(" y=")" << at.y + 4 << R"(" text-anchor=")"
        << (literal.isNegative() ? "end" : "start") << "\">" << escapeHtml(lesson.name(literal))
        << "</text>";
    for (const Literal next : lesson.graph.successors(literal)) {
      if (solved) drawEdge(svg, at, placeOf(lesson, next));
    }
  }
  return svg.str() + "</svg>";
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

std::string tables(const Lesson& lesson, bool solved) {
  std::map<std::pair<Literal, std::string>, std::string> entries;
  for (const Step& step : lesson.steps) {
    for (const auto& [literal, column, value] : step.cells) {
      if (solved)
        entries[{literal, column}] =
            column == "component" ? lesson.componentName(value) : std::to_string(value);
    }
  }
  auto columns = searchOf(lesson.algorithm).columns;
  columns.insert(columns.end(), {{"component", "component"}, {"value", "value"}});
  std::ostringstream html;
  for (const bool negative : {true, false}) {
    html << "<table><thead><tr><th>literal</th>";
    for (const auto& [column, title] : columns) html << "<th>" << title << "</th>";
    html << "</tr></thead>";
    for (const Literal literal : lesson.graph.literals()) {
      if (literal.isNegative() != negative) continue;
      html << "<tr><th>" << escapeHtml(lesson.name(literal)) << "</th>";
      for (const auto& [column, title] : columns)
        html << "<td>" << entries[{literal, column}] << "</td>";
      html << "</tr>";
    }
    html << "</table>";
  }
  return html.str();
}

std::string formulaOf(const Lesson& lesson) {
  std::ostringstream html;
  const char* separator = "";
  for (const Clause clause : lesson.formula.clauses())
    html << std::exchange(separator, " ∧ ") << "<span>" << escapeHtml(lesson.name(clause))
         << "</span>";
  return lesson.formula.clauseCount() == 0 ? "(no clauses)" : html.str();
}

std::string componentsOf(const Lesson& lesson) {
  std::ostringstream text;
  text << "In topological order:";
  const char* separator = " ";
  for (const Component component : lesson.components.topologicalOrder()) {
    text << std::exchange(separator, ", ") << lesson.componentName(component);
  }
  return text.str() + '.';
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
  const std::string formula = formulaOf(lesson);
  return support::fillTemplate(
      support::embeddedFiles().at("tools/explain/worksheet.html"),
      {{"head", support::kHeadWithoutScripts},
       {"title", escapeHtml(title)},
       {"code", codeOf(formula)},
       {"formula", formula},
       {"algorithm", searchOf(lesson.algorithm).name},
       {"vertices", drawing(lesson, false)},
       {"emptyTables", tables(lesson, false)},
       {"edges", "It has " + counted(lesson.graph.edgeCount(), "edge") + '.'},
       {"graph", drawing(lesson, true)},
       {"components", componentsOf(lesson)},
       {"tables", tables(lesson, true)},
       {"outcome", escapeHtml(outcomeOf(lesson))}});
}

}  // namespace twosat::explain
