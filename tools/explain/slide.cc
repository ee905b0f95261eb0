// The finished graph or its condensation as one drawing, for slides.
#include <map>
#include <sstream>

#include "support/escape.h"
#include "tools/explain/explain.h"
#include "tools/explain/graphviz.h"
#include "tools/explain/picture.h"
#include "twosat/condensation.h"

namespace twosat::explain {
namespace {

using support::dotString;

std::string caption(const Lesson& lesson, Component component) {
  const Literal member = lesson.components.members(component).front();
  if (lesson.components.of(~member) == component)
    return lesson.componentName(component) + ": contradiction";
  if (!lesson.assignment) return lesson.componentName(component);
  return lesson.componentName(component) + ((*lesson.assignment)[member] ? ": true" : ": false");
}

constexpr const char* kFaultColour = "\"#b3261e\"";

// By edge or literal, the attributes that make it stand out.
struct Highlights {
  std::map<std::pair<Literal, Literal>, std::string> edges;
  std::map<Literal, std::string> literals;
};

Highlights highlightsOf(const Explanation& explanation) {
  Highlights highlights;
  const auto red = [](const std::string& label, const char* style) {
    return std::string("color=") + kFaultColour + ", fontcolor=" + kFaultColour +
           ", penwidth=2.5, " + style + '=' + dotString(label);
  };
  for (const Step& step : explanation.lesson->steps) {
    if (step.edgeKind == "contradiction")
      highlights.edges[{step.edges[0].from, step.edges[0].to}] = red("", "label");
  }
  if (const check::Marks* const marks = explanation.marks(3)) {
    for (const std::size_t clause : marks->falseClauses) {
      forEachImplication(explanation.lesson->formula.clauses()[clause],
                         [&](Literal from, Literal to) {
                           highlights.edges[{from, to}] = red("false clause", "label");
                         });
    }
  }
  if (const check::Marks* const marks = explanation.marks(2)) {
    for (const auto& [literal, where] : marks->misplaced)
      highlights.literals[literal] = red("yours: " + where, "xlabel");
  }
  if (const check::Marks* const marks = explanation.marks(1)) {
    for (const auto [from, to] : marks->missingEdges)
      highlights.edges[{from, to}] = red("missing", "style=dashed, label");
    for (const auto [from, to] : marks->extraEdges)
      highlights.edges[{from, to}] = red("extra", "style=dotted, label");
  }
  return highlights;
}

void drawGraph(std::ostream& dot, const Lesson& lesson, Highlights highlights) {
  const std::vector<std::string> colours = componentColours(lesson);
  for (const Component component : lesson.components.topologicalOrder()) {
    dot << "  subgraph cluster_" << lesson.componentName(component)
        << " {\n    label=" << dotString(caption(lesson, component))
        << "; fontsize=11; style=\"rounded,filled\"; color=" << dotString(colours[component])
        << ";\n";
    for (const Literal member : lesson.components.members(component)) {
      const std::string& more = highlights.literals[member];
      dot << "    \"" << member.toDimacs() << "\" [label=" << dotString(lesson.name(member))
          << (more.empty() ? "" : ", ") << more << "];\n";
    }
    dot << "  }\n";
  }
  const auto drawEdge = [&](Literal from, Literal to, const std::string& attributes) {
    dot << "  \"" << from.toDimacs() << "\" -> \"" << to.toDimacs() << '"'
        << (attributes.empty() ? "" : " [" + attributes + ']') << ";\n";
  };
  for (const Literal from : lesson.graph.literals()) {
    for (const Literal to : lesson.graph.successors(from)) {
      drawEdge(from, to, highlights.edges[{from, to}]);
      highlights.edges.erase({from, to});
    }
  }
  for (const auto& [extra, attributes] : highlights.edges)
    drawEdge(extra.first, extra.second, attributes);
}

void drawCondensation(std::ostream& dot, const Lesson& lesson) {
  const Condensation condensation(lesson.graph, lesson.components);
  const std::vector<std::string> colours = componentColours(lesson);
  for (const Component component : lesson.components.topologicalOrder()) {
    std::string label = caption(lesson, component);
    for (const std::string& line : memberLines(lesson, component)) label += '\n' + line;
    dot << "  " << lesson.componentName(component) << " [label=" << dotString(label)
        << ", fillcolor=" << dotString(colours[component]) << "];\n";
    for (const Component next : condensation.successors(component)) {
      dot << "  " << lesson.componentName(component) << " -> " << lesson.componentName(next)
          << ";\n";
    }
  }
}

}  // namespace

std::string toDot(const Explanation& explanation, bool condensed) {
  const Lesson& lesson = explanation.lesson.value();
  std::ostringstream dot;
  dot << "digraph " << (condensed ? "condensation" : "implications") << " {\n"
      << "  rankdir=LR; fontname=Helvetica; nslimit=5;\n  edge [fontname=Helvetica, fontsize=11];\n"
      << "  node [fontname=Helvetica, shape=box, style=\"rounded,filled\", fillcolor=white, "
         "width=0.5, height=0.4];\n";
  if (!lesson.note.empty()) dot << "  label=\"Only the contradiction of a larger formula\";\n";
  condensed ? drawCondensation(dot, lesson) : drawGraph(dot, lesson, highlightsOf(explanation));
  return dot.str() + "}\n";
}

std::string toSvg(const Explanation& explanation, bool condensed) {
  return runGraphviz(toDot(explanation, condensed), "svg");
}

}  // namespace twosat::explain
