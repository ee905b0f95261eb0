#include "twosat/write.h"

#include "base/strings.h"
#include "io/quotes.h"
#include "io/write.h"

namespace twosat {
namespace {

void writeCountsAndClauses(TextWriter& text, const Formula& formula, std::string_view ending) {
  text << std::size_t{formula.variableCount()} << ' ' << formula.clauseCount() << '\n';
  for (const Clause clause : formula.clauses()) {
    if (clause.isEmpty()) {
      text << "0\n";
      continue;
    }
    text << clause.first;
    if (!clause.isUnit()) text << ' ' << clause.second;
    text << ending;
  }
  text.flush();
}

}  // namespace

std::string toString(const Formula& formula, Literal literal) {
  if (!formula.hasNames()) return std::to_string(literal.toDimacs());
  return (literal.isNegative() ? "¬" : "") + io::spelled(formula.name(literal.variable()));
}

std::string toString(const Formula& formula, Clause clause) {
  if (clause.isEmpty()) return "()";
  std::string text = '(' + toString(formula, clause.first);
  if (!clause.isUnit())
    text += (formula.hasNames() ? " ∨ " : " ") + toString(formula, clause.second);
  return text + ')';
}

void writeGraph(std::ostream& out, const ImplicationGraph& graph) {
  TextWriter text(out);
  for (const Literal literal : graph.literals()) text.writeLine(literal, graph.successors(literal));
  text.flush();
}

void writeComponents(std::ostream& out, const Components& components) {
  TextWriter text(out);
  for (const Component component : components.topologicalOrder()) {
    const std::span<const Literal> members = components.members(component);
    if (!members.empty()) text.writeLine(members.front(), members.subspan(1));
  }
  text.flush();
}

void writeAssignment(std::ostream& out, const std::optional<Assignment>& assignment) {
  TextWriter text(out);
  if (!assignment) text << "-1";
  for (Variable variable = 0; assignment && variable < assignment->variableCount(); ++variable) {
    if (variable > 0) text << ' ';
    text << ((*assignment)[Literal::positive(variable)] ? '1' : '0');
  }
  text << '\n';
  text.flush();
}

void io::writeNameComments(TextWriter& text, const Formula& formula) {
  for (Variable variable = 0; formula.hasNames() && variable < formula.variableCount();
       ++variable) {
    const std::string name = formula.name(variable);
    if (name[0] == 'x' && name == 'x' + std::to_string(variable + 1)) continue;
    text << "c " << Literal::positive(variable) << " = " << printableLine(spelled(name)) << '\n';
  }
}

void writeDimacs(std::ostream& out, const Formula& formula) {
  TextWriter text(out);
  io::writeNameComments(text, formula);
  text << "p cnf ";
  writeCountsAndClauses(text, formula, " 0\n");
}

void writeClauseLines(std::ostream& out, const Formula& formula) {
  if (formula.emptyClause()) throw std::invalid_argument("only DIMACS can hold the empty clause");
  TextWriter text(out);
  writeCountsAndClauses(text, formula, "\n");
}

}  // namespace twosat
