// Stage 3: the values and why, or the contradiction.
#include <algorithm>

#include "base/strings.h"
#include "core/refute.h"
#include "tools/explain/stages.h"
#include "twosat/queries.h"

namespace twosat::explain {
namespace {

constexpr const char* kCost =
    "Each stage looks at each literal and edge only a few times, so n variables and m clauses take "
    "time in proportion to n + m. Trying every assignment would take 2ⁿ tries.";

Step& add(Lesson& lesson, std::string line, std::string text,
          std::span<const Literal> literals = {}) {
  return lesson.steps.emplace_back(
      Step{3, std::move(line), std::move(text), {literals.begin(), literals.end()}});
}

constexpr Topic kExistence = {"Whether the formula can be made true",
                              "It can, unless some x and ¬x share a component."};
constexpr Topic kValues = {
    "The assignment rule",
    "Of x and ¬x, the one whose component comes later in topological order is true."};

Question askForContradiction(const Lesson& lesson) {
  std::vector<Literal> both;
  for (const Literal literal : lesson.graph.literals()) {
    if (lesson.components.of(literal) == lesson.components.of(~literal)) both.push_back(literal);
  }
  return {kExistence, "Can the formula be made true? If not, pick a literal that shows why.",
          Question::PickLiteral{both, true}};
}

Question askForValue(const Lesson& lesson, Variable variable) {
  const Literal x = Literal::positive(variable);
  return {kValues,
          "Of " + lesson.name(x) + " and " + lesson.name(~x) +
              ", pick the one that the rule makes true.",
          Question::PickLiteral{{lesson.assignment.value()[x] ? x : ~x}},
          {x, ~x}};
}

// `forced` holds the literals that are true in every model.
std::string whyFalse(const Lesson& lesson, Literal member, const std::vector<Literal>& forced) {
  const std::string name = lesson.name(member);
  const std::string path = " leads from " + name + " to " + lesson.name(~member) + ", so ";
  if (std::ranges::find(forced, ~member) != forced.end())
    return "A path" + path + name + " is false in every model.";
  return "No path" + path + "some other model makes " + name +
         " true. The rule does not look for paths, and makes " + name +
         " false. That is safe, because each literal that implies " + name +
         " is in this component or an earlier one, and is false too.";
}

void recordValue(Lesson& lesson, Component component, const std::vector<Literal>& forced) {
  const std::span<const Literal> members = lesson.components.members(component);
  const Literal member = members.front();
  const std::string mirror = lesson.componentName(lesson.components.of(~member));
  const std::string subject =
      lesson.componentName(component) + " = {" + lesson.names(members) + '}';
  const bool value = lesson.assignment.value()[member];
  if (value) {
    add(lesson, "true",
        subject + " is true, because its negations in " + mirror +
            " came earlier and are false. Every literal that this component implies will be true "
            "as well.",
        members);
  } else {
    // Only here is there something to ask: afterwards the file shows the variable's value.
    add(lesson, "false",
        subject + " comes before its negations in " + mirror + ". " +
            whyFalse(lesson, member, forced),
        members)
        .question = askForValue(lesson, member.variable());
  }
  for (const Literal each : members)
    lesson.steps.back().cells.push_back({each, "value", value ? 1U : 0U});
}

void recordChecks(Lesson& lesson, const Assignment& assignment) {
  for (std::size_t position = 0; position < lesson.formula.clauseCount(); ++position) {
    const Clause clause = lesson.formula.clauses()[position];
    const Literal witness = assignment[clause.first] ? clause.first : clause.second;
    if (!assignment[witness]) throw std::logic_error("the lesson's assignment is not a model");
    add(lesson, "check",
        "Check: the clause " + lesson.describeClause(position) + " holds, because " +
            lesson.variableName(witness.variable()) + (witness.isNegative() ? " = 0." : " = 1."),
        {&witness, 1})
        .clause = position;
  }
}

// "The answer: a and c are true, and b is false."
std::string answerOf(const Lesson& lesson) {
  std::string text;
  for (const bool value : {true, false}) {
    std::vector<std::string> names;
    for (Variable variable = 0; variable < lesson.formula.variableCount(); ++variable) {
      if (lesson.assignment.value()[Literal::positive(variable)] == value)
        names.push_back(lesson.variableName(variable));
    }
    if (names.empty()) continue;
    if (!text.empty()) text += ", and ";
    text += listed(names);
    text.append(names.size() == 1 ? " is " : " are ").append(value ? "true" : "false");
  }
  return "The answer: " + (text.empty() ? "there is no variable, so nothing needs a value" : text) +
         '.';
}

void recordChain(Lesson& lesson, const std::vector<Implication>& chain, const std::string& variable,
                 bool supposed) {
  const Literal start = chain.front().from;
  const std::string line = supposed ? "there" : "back";
  add(lesson, line,
      (supposed ? "Suppose that " + variable + " is true."
                : "Now suppose that " + variable + " is false.") +
          " Follow the edges from " + lesson.name(start) + '.',
      {&start, 1});
  for (const Implication& link : chain) {
    std::string text = lesson.name(Edge{link.from, link.to}) + ", by the clause " +
                       lesson.describeClause(link.clause) + '.';
    if (link.to == ~start)
      text += " That is the opposite of what we supposed, so " + variable + " cannot be " +
              (supposed ? "true." : "false.");
    Step& step = add(lesson, line, text, {&link.to, 1});
    step.edges = {{link.from, link.to}};
    step.edgeKind = "contradiction";
    step.clause = link.clause;
  }
}

void recordContradiction(Lesson& lesson, Variable variable) {
  const Literal x = Literal::positive(variable);
  const std::string both = lesson.name(x) + " and " + lesson.name(~x);
  add(lesson, "conflict",
      both + " are both in " + lesson.componentName(lesson.components.of(x)) +
          ", so each implies the other, and no assignment exists. The two chains show why.",
      std::array{x, ~x})
      .question = askForContradiction(lesson);
  const Refutation refutation = refute(lesson.formula, lesson.graph, variable);
  const std::string name = lesson.variableName(variable);
  recordChain(lesson, refutation.toNegation, name, true);
  recordChain(lesson, refutation.fromNegation, name, false);
  add(lesson, "none", "The formula is unsatisfiable, and part 3 is -1. " + std::string(kCost),
      std::array{x, ~x});
  add(lesson, "none",
      "The answer: there is no solution. If " + name +
          " is true, the clauses force it to be false, and if " + name +
          " is false, they force it to be true.",
      std::array{x, ~x});
}

}  // namespace

void recordAssignmentStage(Lesson& lesson) {
  if (const std::optional<std::size_t> empty = lesson.formula.emptyClause()) {
    add(lesson, "none",
        "The clause " + lesson.describeClause(*empty) +
            " is empty, so no assignment makes it true, whatever the components are. Part 3 is -1.")
        .clause = empty;
    return;
  }
  add(lesson, "start",
      "All literals of a component must get the same value. So first see whether any variable "
      "shares a component with its own negation.");
  lesson.assignment = assignFrom(lesson.components);
  if (!lesson.assignment)
    return recordContradiction(lesson, findContradiction(lesson.components).value());

  add(lesson, "order",
      "No variable shares a component with its negation, so a model exists: an assignment that "
      "makes every clause true. Shrink each "
      "component to one vertex (the condensation), and go through them in topological order, where "
      "every edge points forwards. The rule: of x and ¬x, the one that comes later is true.")
      .question = askForContradiction(lesson);
  const std::vector<Literal> forced = backbone(lesson.formula).value();
  for (const Component component : lesson.components.topologicalOrder())
    recordValue(lesson, component, forced);
  recordChecks(lesson, *lesson.assignment);
  add(lesson, "write",
      std::string("Every clause holds, ") +
          (forced.size() == lesson.formula.variableCount() ? "and this is the only model."
                                                           : "and other models exist too.") +
          " Part 3 lists the value of each variable, from the first to the last.");
  add(lesson, "write",
      "Why the rule always works: suppose that an edge a → b led from true to false. Then ¬a would "
      "come before a, a no later than b, and b before ¬b. But the mirror edge ¬b → ¬a would then "
      "point backwards, which is impossible in topological order. " +
          std::string(kCost));
  add(lesson, "write", answerOf(lesson));
}

}  // namespace twosat::explain
