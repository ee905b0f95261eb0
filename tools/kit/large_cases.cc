#include "tools/kit/large_cases.h"

#include <array>

#include "twosat/constraints.h"
#include "twosat/generate.h"

namespace twosat::kit {
namespace {

constexpr auto x = Literal::positive;

// One ring through nearly all literals, so any search goes that deep. Each also has an edge out of
// the ring, to be told from an edge to the stack while the whole ring is on it.
Formula ringWithExits(Variable variables) {
  Formula formula(variables);
  // The exits have the lowest numbers, which keeps the file short.
  const Variable exits = variables / 256 + 1;
  const Variable last = variables - 1;
  for (Variable v = exits; v < last; ++v) implies(formula, x(v), x(v + 1));
  // The chain and its mirror image are joined at both ends.
  implies(formula, x(last), ~x(last - 1));
  implies(formula, ~x(exits), x(exits + 1));
  for (Variable v = exits; v <= last; ++v) {
    implies(formula, x(v), x(v % exits));
    implies(formula, ~x(v), x((v + 1) % exits));
  }
  return formula;
}

// Satisfiable, with nearly every literal a component of its own.
Formula scattered(Variable variables) {
  const Formula planted = generate(Family::kPlanted, variables, {.clauses = variables / 2});
  Formula formula(variables);
  for (const Clause clause : planted.clauses()) {
    if (clause.first.variable() != clause.second.variable()) formula.addClause(clause);
  }
  return formula;
}

// x1 has an edge to every other literal. Each of those leads back to x1 in two steps, so wherever
// a search starts, it visits nearly all of them from x1.
Formula hub(Variable variables) {
  Formula formula(variables);
  for (Variable v = 1; v < variables; ++v) {
    implies(formula, x(0), x(v));
    implies(formula, x(0), ~x(v));
  }
  implies(formula, ~x(0), x(1));
  implies(formula, ~x(0), ~x(1));
  return formula;
}

// Satisfiable, so stage 3 has work to do: a ring of two thirds of the variables, which is a large
// component, leads into a chain of the others, in which each literal reaches all the later ones.
Formula ringAndChain(Variable variables) {
  Formula formula(variables);
  const Variable ring = variables - variables / 3;
  // With signs in turn, neither "all true" nor "all false" is a solution.
  const auto at = [](Variable v) { return v % 2 == 0 ? x(v) : ~x(v); };
  for (Variable v = 0; v + 1 < variables; ++v) implies(formula, at(v), at(v + 1));
  implies(formula, at(ring - 1), at(0));
  return formula;
}

}  // namespace

std::span<const LargeCase> largeCases() {
  static constexpr std::array kCases = {
      LargeCase{"input15", ringWithExits, 250'000, "with one large component", 250'000},
      LargeCase{"input16", scattered, 150'000, "with many small components", 150'000},
      LargeCase{"input20", hub, 200'000, "in which one literal has very many successors", 100'000},
      LargeCase{"input21", ringAndChain, 300'000, "with a large component and a long chain",
                150'000}};
  return kCases;
}

}  // namespace twosat::kit
