#include "tools/explain/page_data.h"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "check/check.h"
#include "text/unicode.h"
#include "tools/explain/layout.h"
#include "tools/explain/picture.h"
#include "twosat/condensation.h"

namespace twosat::explain {
namespace {

using Json = nlohmann::json;

constexpr std::array kDirections = {Direction::kLeftToRight, Direction::kTopToBottom};

// The page sets labels in a fixed-width font, so their size is known here. A badge goes below.
Layout::Node boxFor(const std::vector<std::string>& lines, const std::string& longestBadge) {
  std::size_t longest = 0;
  for (const std::string& line : lines) longest = std::max(longest, displayWidth(line));
  return {std::max(9.7 * static_cast<double>(longest) + 14,
                   8.5 * static_cast<double>(longestBadge.size()) + 10),
          18.0 * static_cast<double>(lines.size()) + 26};
}

Json layoutJson(const Layout& layout) {
  Json json = {{"width", std::lround(layout.width)},
               {"height", std::lround(layout.height)},
               {"nodes", Json::array()},
               {"arrows", Json::array()}};
  if (layout.mirrored)
    json["mirror"] = layout.mirrored == Direction::kLeftToRight ? "upright" : "level";
  for (const Layout::Node& node : layout.nodes) {
    json["nodes"].push_back({{"x", std::lround(node.centre.x)},
                             {"y", std::lround(node.centre.y)},
                             {"width", std::lround(node.width)},
                             {"height", std::lround(node.height)}});
  }
  for (const Layout::Arrow& arrow : layout.arrows) {
    Json points = Json::array();
    for (const CanvasPoint point : arrow.spline)
      points.push_back({std::round(10 * point.x) / 10, std::round(10 * point.y) / 10});
    json["arrows"].push_back({{"from", arrow.from}, {"to", arrow.to}, {"points", points}});
  }
  return json;
}

// The page takes the layout that suits its window.
void addGraph(const Lesson& lesson, Json& json) {
  const std::size_t variables = lesson.formula.variableCount();
  const std::string highestIndex = std::to_string(std::max<std::size_t>(2 * variables, 10));
  const std::string longestBadge = highestIndex + '/' + highestIndex;
  Layout sketch;
  json["literals"] = Json::array();
  for (std::uint32_t index = 0; index < 2 * variables; ++index) {
    const Literal literal = Literal::fromIndex(index);
    const std::string name = printableLine(lesson.name(literal));
    json["literals"].push_back(
        {{"name", name}, {"lines", nameLines(lesson, literal)}, {"number", literal.toDimacs()}});
    sketch.nodes.push_back(
        boxFor(nameLines(lesson, Literal::negative(literal.variable())), longestBadge));
    for (const Literal next : lesson.graph.successors(literal))
      sketch.arrows.push_back({index, next.index()});
  }
  json["graph"].push_back(layoutJson(layOutFreely(sketch)));
  if (variables == 0 || variables > kMostMirrored || sketch.arrows.size() > 6 * kMostMirrored)
    return;
  for (const Direction direction : kDirections)
    json["graph"].push_back(layoutJson(layOutMirrored(sketch, direction)));
}

void addCondensation(const Lesson& lesson, Json& json) {
  const Condensation condensation(lesson.graph, lesson.components);
  const std::vector<std::string> colours = componentColours(lesson);
  Layout sketch;
  json["components"] = Json::array();
  for (Component component = 0; component < condensation.count(); ++component) {
    const std::vector<std::string> lines = memberLines(lesson, component);
    json["components"].push_back({{"name", lesson.componentName(component)},
                                  {"colour", colours[component]},
                                  {"lines", lines}});
    sketch.nodes.push_back(boxFor(lines, lesson.componentName(component) + " = 1"));
    for (const Component next : condensation.successors(component))
      sketch.arrows.push_back({component, next});
  }
  json["condensation"] = nullptr;
  if (!lesson.assignment) return;
  for (const Direction direction : kDirections)
    json["condensation"].push_back(layoutJson(layOutInRanks(sketch, direction)));
}

Json indices(const std::vector<Literal>& literals) {
  Json json = Json::array();
  for (const Literal literal : literals) json.push_back(literal.index());
  return json;
}

template <class AnyEdge>
Json edgesJson(const std::vector<AnyEdge>& edges) {
  Json json = Json::array();
  for (const AnyEdge edge : edges) json.push_back({edge.from.index(), edge.to.index()});
  return json;
}

Json answerJson(const Question::DrawEdges& answer) {
  return {{"task", "draw"}, {"answer", edgesJson(answer.edges)}};
}
Json answerJson(const Question::PickLiteral& answer) {
  return {{"task", "pick"}, {"answer", indices(answer.anyOf)}, {"offersNone", answer.offersNone}};
}
Json answerJson(const Question::SelectLiterals& answer) {
  return {{"task", "select"}, {"answer", indices(answer.allOf)}, {"offersNone", answer.offersNone}};
}
Json answerJson(const Question::TypeNumber& answer) {
  return {{"task", "type"}, {"answer", Json::array({answer.number})}};
}

Json questionJson(const Question& question) {
  Json json = std::visit([](const auto& answer) { return answerJson(answer); }, question.answer);
  json.update({{"topic", question.topic.name},
               {"rule", question.topic.rule},
               {"prompt", printableLine(question.prompt)},
               {"literals", indices(question.literals)},
               {"edges", edgesJson(question.edges)}});
  return json;
}

Json stepJson(const Step& step) {
  Json json = {{"stage", step.stage},
               {"line", step.line},
               {"text", printableLine(step.text)},
               {"literals", indices(step.literals)},
               {"edges", edgesJson(step.edges)},
               {"edgeKind", step.edgeKind},
               {"cells", Json::array()},
               {"path", indices(step.path)},
               {"stack", indices(step.stack)},
               {"roots", indices(step.roots)}};
  for (const Cell& cell : step.cells)
    json["cells"].push_back(
        {{"literal", cell.literal.index()}, {"column", cell.column}, {"value", cell.value}});
  if (step.clause) json["clause"] = *step.clause;
  if (step.question) json["question"] = questionJson(*step.question);
  return json;
}

Json lessonJson(const Lesson& lesson, const std::string& stem) {
  Json json = {{"algorithm", nameOf(lesson.algorithm)}, {"clauses", Json::array()}};
  addGraph(lesson, json);
  addCondensation(lesson, json);
  for (std::size_t position = 0; position < lesson.formula.clauseCount(); ++position) {
    const Clause clause = lesson.formula.clauses()[position];
    Json edges = Json::array();
    forEachImplication(clause, [&](Literal from, Literal to) {
      edges.push_back({from.index(), to.index()});
    });
    json["clauses"].push_back({{"text", lesson.name(clause)},
                               {"line", lesson.formula.lineOf(position)},
                               {"edges", edges}});
  }
  for (const Step& step : lesson.steps) json["steps"].push_back(stepJson(step));
  for (const int part : {1, 2, 3}) {
    json["files"].push_back(
        {{"name", check::stageFileName(stem, part)}, {"text", lesson.stageFile(part)}});
  }
  return json;
}

Json marksJson(const check::Marks& marks) {
  Json json = {{"missing", edgesJson(marks.missingEdges)},
               {"extra", edgesJson(marks.extraEdges)},
               {"misplaced", Json::array()},
               {"falseClauses", marks.falseClauses}};
  for (const auto& [literal, where] : marks.misplaced)
    json["misplaced"].push_back({literal.index(), where});
  if (marks.missedContradiction)
    json["contradiction"] = Literal::positive(*marks.missedContradiction).index();
  return json;
}

Json reviewJson(const Explanation& explanation, const check::Report& report) {
  Json json = {{"score", report.score()}};
  for (const check::PartVerdict& verdict : report.parts) {
    Json part = {
        {"ok", verdict.ok()}, {"headline", verdict.headline()}, {"message", verdict.message()}};
    if (const check::Marks* const marks = explanation.marks(verdict.part))
      part["marks"] = marksJson(*marks);
    for (const std::size_t line : explanation.faultyLines(verdict.part))
      part["lines"].push_back({line, printableLine(verdict.marks.lines[line - 1], 200)});
    if (const auto step = explanation.settlingStep(verdict.part)) part["step"] = *step;
    json["parts"].push_back(part);
  }
  return json;
}

}  // namespace

std::string pageData(const Explanation& explanation) {
  const auto& [stem, lesson, note, report] = explanation;
  const Json json = {{"note", lesson ? note : "There is no lesson: " + note + '.'},
                     {"lesson", lesson ? lessonJson(*lesson, stem) : Json()},
                     {"review", report ? reviewJson(explanation, *report) : Json()}};
  return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

}  // namespace twosat::explain
