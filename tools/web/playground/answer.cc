#include "tools/web/playground/answer.h"

#include <cstdlib>
#include <map>
#include <set>

#include "io/dialect.h"
#include "io/number_scanner.h"
#include "text/sources.h"

namespace twosat::web {
namespace {

class ClauseCollector {
 public:
  void addLiteral(const std::string& name, bool isNegative) {
    const auto [entry, isNew] = variables_.emplace(name, answer_.names.size());
    if (isNew) answer_.names.push_back(name);
    literals_.insert(isNegative ? Literal::negative(entry->second)
                                : Literal::positive(entry->second));
  }
  bool hasOpenClause() const { return !literals_.empty(); }

  void endClause(std::size_t line) {
    answer_.expressions.push_back({line, {}});
    for (const Literal literal : literals_) answer_.expressions.back().addToClause(literal);
    answer_.isInClauses &= literals_.size() <= 2;
    literals_.clear();
  }

  Answer take() { return std::move(answer_); }

 private:
  Answer answer_;
  std::map<std::string, Variable> variables_;
  std::set<Literal> literals_;
};

// A clause ends with a 0, and without DIMACS's header also with its line.
Answer readNumbers(TextInput& input, const io::Preamble& preamble) {
  const bool isDimacs = preamble.dialect == io::Dialect::kDimacs;
  ClauseCollector collector;
  while (const std::optional<std::string_view> line = input.nextLine()) {
    if (io::isDimacsComment(*line) || (isDimacs && input.lines().line() <= preamble.firstLine))
      continue;
    io::NumberScanner scanner(*line);
    while (const io::NumberScanner::Token token = scanner.next()) {
      if (!token.isNumber()) input.lines().fail(token.complaint());
      if (token.value == 0) collector.endClause(input.lines().line());
      if (token.value != 0)
        collector.addLiteral(std::to_string(std::abs(token.value)), token.value < 0);
    }
    if (!collector.hasOpenClause()) continue;
    if (isDimacs) input.lines().fail("end this clause with 0, or leave out the header");
    collector.endClause(input.lines().line());
  }
  return collector.take();
}

Answer answerOf(const Formula& formula) {
  ClauseCollector collector;
  for (std::size_t i = 0; i < formula.clauseCount(); ++i) {
    const Clause clause = formula.clauses()[i];
    for (const Literal literal : {clause.first, clause.second}) {
      if (!clause.isEmpty())
        collector.addLiteral(formula.name(literal.variable()), literal.isNegative());
    }
    collector.endClause(formula.lineOf(i));
  }
  return collector.take();
}

}  // namespace

Answer readAnswer(std::string_view text) {
  MemorySource source(text);
  TextInput input(source, "");
  const io::Preamble preamble = io::detectDialect(input);
  if (preamble.dialect != io::Dialect::kNamed) return readNumbers(input, preamble);
  try {
    input.remember();
    return answerOf(io::readNamed(input, io::NamesAre::kGiven));
  } catch (const FileError&) {
    input.rewind();
  }
  Answer answer;
  answer.isInClauses = false;
  io::readNamed(input, io::NamesAre::kGiven, &answer);
  return answer;
}

}  // namespace twosat::web
