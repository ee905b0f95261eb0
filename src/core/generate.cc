#include "twosat/generate.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <utility>

#include "core/named.h"
#include "core/random.h"
#include "twosat/assignment.h"

namespace twosat {
namespace {

using Clauses = detail::Array<Clause>;

class Generator {
 public:
  Generator(Variable variables, std::uint64_t seed) : n_(variables), random_(seed) {}

  Clauses uniform(std::size_t count) {
    Clauses clauses(count);
    for (Clause& clause : clauses) clause = randomClause();
    return clauses;
  }

  Clauses planted(std::size_t count) {
    Assignment hidden(n_);
    for (Variable variable = 0; variable < n_; ++variable)
      hidden.makeTrue(withRandomSign(variable));
    Clauses clauses(count);
    for (Clause& clause : clauses) {
      do {
        clause = randomClause();
      } while (!hidden.satisfies(clause));
    }
    return clauses;
  }

  // Hides x → ... → ¬x → ... → x, with about log n steps each way, among random clauses.
  Clauses unsatisfiable(std::size_t count) {
    if (count < 2) throw std::invalid_argument("an unsatisfiable formula needs at least 2 clauses");
    Clauses clauses = uniform(count);
    const std::size_t steps = std::min<std::size_t>(std::bit_width(n_), count / 2);
    const Literal x = randomLiteral();
    Literal from = x;
    for (std::size_t i = 1; i <= 2 * steps; ++i) {
      const Literal to = i == steps ? ~x : i == 2 * steps ? x : randomLiteral();
      clauses[i - 1] = {~std::exchange(from, to), to};
    }
    random_.shuffle(clauses);
    return clauses;
  }

  Clauses chain() const {
    Clauses clauses(n_);
    for (Variable v = 0; v < n_; ++v) {
      clauses[v] = {Literal::negative(v),
                    v + 1 < n_ ? Literal::positive(v + 1) : Literal::negative(v)};
    }
    return clauses;
  }

  // The ring makes all variables equal; one more clause wants a true one, and another a false one.
  Clauses cycle() {
    detail::Array<Variable> ring(n_);
    std::iota(ring.begin(), ring.end(), Variable{0});
    random_.shuffle(ring);
    const auto at = [&](std::size_t position) { return Literal::positive(ring[position % n_]); };
    Clauses clauses(n_ + 2);
    for (Variable i = 0; i < n_; ++i) clauses[i] = {~at(i), at(i + 1)};
    clauses[n_] = {at(1), at(n_ / 3)};
    clauses[n_ + 1] = {~at(n_ / 2), ~at(n_ - 1)};
    random_.shuffle(clauses);
    return clauses;
  }

 private:
  Literal withRandomSign(Variable v) {
    return random_.coin() ? Literal::positive(v) : Literal::negative(v);
  }
  Literal randomLiteral() { return withRandomSign(random_.below(n_)); }
  Clause randomClause() { return {randomLiteral(), randomLiteral()}; }  // braces fix the order

  Variable n_;
  Random random_;
};

Clauses clausesOf(Family family, Variable n, const GenerateOptions& options) {
  Generator generator(n, options.seed);
  const std::size_t variables = n;
  switch (family) {
    case Family::kRandom:
      return generator.uniform(options.clauses.value_or(variables));
    case Family::kPlanted:
      return generator.planted(options.clauses.value_or(4 * variables));
    case Family::kUnsat:
      return generator.unsatisfiable(options.clauses.value_or(2 * variables));
    default:
      const std::size_t fixed = family == Family::kChain ? variables : variables + 2;
      if (options.clauses.value_or(fixed) != fixed) {
        throw std::invalid_argument("a " + std::string(nameOf(family)) +
                                    " of this size has exactly " + std::to_string(fixed) +
                                    " clauses");
      }
      return family == Family::kChain ? generator.chain() : generator.cycle();
  }
}

}  // namespace

std::string_view nameOf(Family family) {
  constexpr std::array kNames = {"random", "planted", "unsat", "chain", "cycle"};
  return kNames.at(static_cast<std::size_t>(family));
}

Family familyNamed(std::string_view name) { return choiceNamed(kFamilies, name, "kind"); }

Formula generate(Family family, std::size_t variables, const GenerateOptions& options) {
  if (variables == 0) throw std::invalid_argument("there must be at least 1 variable");
  if (options.clauses > kMaxClauses) throw std::length_error("more than 500,000,000 clauses");
  Formula formula(variables);
  formula.addClauses(clausesOf(family, formula.variableCount(), options));
  return formula;
}

}  // namespace twosat
