#include "tests/harness/oracle.h"

#include <algorithm>
#include <cstdlib>
#include <sstream>

namespace twosat::test {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;

Literal randomLiteral(Rng& rng, Variable variables) {
  return Literal::fromIndex(rng() % (std::size_t{2} * variables));
}

Formula randomFormula(Rng& rng, Variable maxVariables) {
  const Variable n = 1 + rng() % maxVariables;
  Formula formula(n);
  for (std::size_t m = rng() % (5 * n / 2 + 3); m > 0; --m) {
    const Literal a = randomLiteral(rng, n);
    formula.addClause(a, rng() % 25 == 0 ? a : randomLiteral(rng, n));
  }
  return formula;
}

Formula chainyFormula(Rng& rng, Variable maxVariables) {
  const Variable n = 1 + rng() % maxVariables;
  std::vector<Literal> order;
  for (Variable v = 0; v < n; ++v) order.push_back(Literal::fromIndex(2 * v + rng() % 2));
  std::shuffle(order.begin(), order.end(), rng);
  Formula formula(n);
  for (std::size_t start = 0, i = 0; i < n; ++i) {
    if (i + 1 < n && rng() % 30 != 0) {
      implies(formula, order[i], order[i + 1]);
      continue;
    }
    if (rng() % 2 == 0) implies(formula, order[i], rng() % 4 == 0 ? ~order[i] : order[start]);
    start = i + 1;
  }
  for (std::size_t m = rng() % (n / 8 + 3); m > 0; --m)
    formula.addClause({randomLiteral(rng, n), randomLiteral(rng, n)});
  return formula;
}

std::string clausesOf(const Formula& formula) {
  std::string text;
  for (const Clause clause : formula.clauses()) {
    text += (text.empty() ? "" : ";") +
            (clause.isEmpty() ? "0" : std::to_string(clause.first.toDimacs()));
    if (clause.first != clause.second) text += ' ' + std::to_string(clause.second.toDimacs());
  }
  return text;
}

std::string dimacsOf(const Formula& formula) {
  std::ostringstream text;
  writeDimacs(text, formula);
  return text.str();
}

std::string bitsOf(const Assignment& assignment) {
  std::string bits;
  for (Variable v = 0; v < assignment.variableCount(); ++v)
    bits += assignment[Literal::positive(v)] ? '1' : '0';
  return bits;
}

bool isModel(const Formula& formula, const std::string& bits) {
  const auto holds = [&](Literal a) {
    return bits[std::abs(a.toDimacs()) - 1] == (a.toDimacs() > 0 ? '1' : '0');
  };
  return bits.size() == formula.variableCount() &&
         std::ranges::all_of(formula.clauses(), [&](Clause c) {
           return !c.isEmpty() && (holds(c.first) || holds(c.second));
         });
}

std::vector<std::string> allModels(const Formula& formula) {
  const Variable n = formula.variableCount();
  std::vector<std::string> models;
  std::string bits(n, '0');
  for (unsigned number = 0; number < 1U << n; ++number) {
    for (Variable v = 0; v < n; ++v) bits[v] = (number >> (n - 1 - v) & 1) != 0 ? '1' : '0';
    if (isModel(formula, bits)) models.push_back(bits);
  }
  return models;
}

std::vector<std::vector<bool>> transitiveClosure(const Formula& formula) {
  const std::size_t size = std::size_t{2} * formula.variableCount();
  std::vector reaches(size, std::vector<bool>(size));
  for (std::size_t a = 0; a < size; ++a) reaches[a][a] = true;
  for (const Clause clause : formula.clauses()) {
    reaches[(~clause.first).index()][clause.second.index()] = true;
    reaches[(~clause.second).index()][clause.first.index()] = true;
  }
  for (std::size_t via = 0; via < size; ++via) {
    for (std::size_t a = 0; a < size; ++a) {
      for (std::size_t b = 0; reaches[a][via] && b < size; ++b)
        reaches[a][b] = reaches[a][b] || reaches[via][b];
    }
  }
  return reaches;
}

AssertionResult areComponentsOf(const Components& components, const Formula& formula) {
  const auto reaches = transitiveClosure(formula);
  std::multiset<Literal> listed;
  for (Component component = 0; component < components.count(); ++component) {
    for (const Literal member : components.members(component)) {
      if (components.of(member) == component) listed.insert(member);
    }
  }
  for (const Literal a : AllLiterals(formula.variableCount())) {
    for (const Literal b : AllLiterals(formula.variableCount())) {
      const bool there = reaches[a.index()][b.index()];
      if (listed.count(a) != 1 ||
          (components.of(a) == components.of(b)) != (there && reaches[b.index()][a.index()]) ||
          (there && components.of(a) < components.of(b))) {
        return AssertionFailure() << a.toDimacs() << " and " << b.toDimacs() << " in "
                                  << clausesOf(formula);
      }
    }
  }
  return AssertionSuccess();
}

AssertionResult refutes(const Refutation& refutation, const Formula& formula) {
  Literal at = Literal::positive(refutation.variable);
  for (const auto& path : {refutation.toNegation, refutation.fromNegation}) {
    const Literal goal = ~at;
    for (const Implication& step : path) {
      const Clause clause = formula.clauses()[step.clause];
      if (step.from != at ||
          std::set{clause.first, clause.second} != std::set{~step.from, step.to} ||
          step.line != formula.lineOf(step.clause)) {
        return AssertionFailure() << "a step is not backed by its clause in " << clausesOf(formula);
      }
      at = step.to;
    }
    if (at != goal) return AssertionFailure() << "a path ends elsewhere in " << clausesOf(formula);
  }
  return AssertionSuccess();
}

AssertionResult contains(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return AssertionSuccess();
  return AssertionFailure() << "\"" << part << "\" is not in:\n" << text.substr(0, 3000);
}

testing::AssertionResult containsInOrder(const std::string& text, const std::string& first,
                                         const std::string& second) {
  const std::size_t end = text.find(second);
  return end == std::string::npos ? contains(text, second) : contains(text.substr(0, end), first);
}

}  // namespace twosat::test
