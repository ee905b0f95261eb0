#include "bench/shapes.h"

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <functional>
#include <numeric>
#include <stdexcept>

#include "core/random.h"
#include "twosat/constraints.h"
#include "twosat/generate.h"

namespace twosat::bench {
namespace {

Literal x(Variable variable) { return Literal::positive(variable); }
Literal withSign(Variable variable, bool positive) { return positive ? x(variable) : ~x(variable); }
Variable rootOf(Variable n) { return static_cast<Variable>(std::sqrt(n)); }

// Renames the variables and reorders the clauses, so that neighbours lie far apart in memory.
Formula scrambled(const Formula& formula, Random& random) {
  std::vector<Variable> renamed(formula.variableCount());
  std::iota(renamed.begin(), renamed.end(), 0);
  random.shuffle(renamed);
  const auto rename = [&](Literal old) {
    return withSign(renamed[old.variable()], !old.isNegative());
  };
  std::vector<Clause> clauses;
  for (const auto [a, b] : formula.clauses()) clauses.push_back({rename(a), rename(b)});
  random.shuffle(clauses);
  Formula result(formula.variableCount());
  result.addClauses(clauses);
  return result;
}

// Each town on a map has its name above or below it, and names may not overlap. To keep a model, a
// town is left out if the side it would like is taken.
Formula labels(Variable n, Random& random, bool keepsAModel) {
  struct Label {
    int left;
    int top;
    Literal chosen;
    bool liked;
  };
  constexpr int kWide = 90;
  constexpr int kHigh = 30;
  const int side = static_cast<int>(rootOf(n + n / 4)) + 2;
  std::vector<std::vector<Label>> squares(std::size_t(side + 2) * (side + 2));
  Formula formula(n);
  for (Variable town = 0; town < n;) {
    const auto left = static_cast<int>(kWide + random.below(side * kWide));
    const auto level = static_cast<int>(kWide + random.below(side * kWide));
    const bool above = random.coin();
    const std::array<Label, 2> own = {
        {{left, level - kHigh, x(town), above}, {left, level, ~x(town), !above}}};
    const std::size_t home = std::size_t(level / kWide) * (side + 2) + left / kWide;
    std::vector<Clause> overlaps;
    bool taken = false;
    for (int near = 0; near < 9; ++near) {
      for (const Label& other : squares[home + (near / 3 - 1) * (side + 2) + near % 3 - 1]) {
        for (const Label& label : own) {
          if (std::abs(left - other.left) >= kWide || std::abs(label.top - other.top) >= kHigh)
            continue;
          overlaps.push_back({~label.chosen, ~other.chosen});
          taken |= label.liked && other.liked;
        }
      }
    }
    if (taken && keepsAModel) continue;
    formula.addClauses(overlaps);
    squares[home].insert(squares[home].end(), own.begin(), own.end());
    ++town;
  }
  return formula;
}

// At most one item of each group, by atMostOne's ladder of helpers. Requests and conflicts between
// the items leave the first of each group as a model.
Formula ladders(Variable n, Random& random, Variable groupSize) {
  const Variable items = n / 2;
  Formula formula(items);
  std::vector<Literal> order;
  for (Variable item = 0; item < items; ++item) order.push_back(x(item));
  random.shuffle(order);
  for (Variable first = 0; first < items; first += groupSize)
    atMostOne(formula, {order.begin() + first, order.begin() + std::min(first + groupSize, items)});
  if (groupSize >= items) return formula;
  for (Variable first = 0; first < items; first += groupSize)
    formula.addClause(order[first], order[random.below(items)]);
  for (Variable i = 0; i < items; ++i) {
    const Variable other = random.below(items);
    if (other % groupSize != 0) formula.addClause(~order[random.below(items)], ~order[other]);
  }
  return formula;
}

// Start times below 100, with a variable for each "starts by t", and limits on how much later one
// task starts than another.
Formula order(Variable n, Random& random) {
  constexpr int kTimes = 100;
  const Variable tasks = n / kTimes;
  const auto startsBy = [](Variable task, int time) { return x(task * kTimes + time); };
  Formula formula(tasks * kTimes);
  std::vector<int> start;
  for (Variable task = 0; task < tasks; ++task) {
    start.push_back(static_cast<int>(random.below(kTimes)));
    for (int time = 0; time + 1 < kTimes; ++time)
      implies(formula, startsBy(task, time), startsBy(task, time + 1));
  }
  for (Variable limit = 0; limit < 2 * tasks; ++limit) {
    const Variable first = random.below(tasks);
    const Variable second = random.below(tasks);
    const int most = start[second] - start[first] + static_cast<int>(random.below(10));
    for (int time = 0; time < kTimes && time + most < kTimes; ++time) {
      if (time + most < 0) {
        force(formula, ~startsBy(first, time));
      } else {
        implies(formula, startsBy(first, time), startsBy(second, time + most));
      }
    }
  }
  return formula;
}

// Two colours for a chessboard.
Formula grid(Variable n, Random& /*random*/) {
  const Variable side = rootOf(n);
  Formula formula(side * side);
  for (Variable square = 0; square < side * side; ++square) {
    if ((square + 1) % side != 0) differ(formula, x(square), x(square + 1));
    if (square + side < side * side) differ(formula, x(square), x(square + side));
  }
  return formula;
}

// Two colours for a random graph whose edges join odd and even vertices.
Formula bipartite(Variable n, Random& random) {
  Formula formula(n);
  for (Variable edge = 0; edge < n; ++edge) {
    const Variable even = 2 * random.below(n / 2);
    differ(formula, x(even), x(2 * random.below(n / 2) + 1));
  }
  return formula;
}

// Thousands of components of 100 to 300 literals, each implying a few earlier ones.
Formula blocks(Variable n, Random& random) {
  Formula formula(n);
  for (Variable first = 0, size = 0; first < n; first += size) {
    size = std::min(100 + random.below(200), n - first);
    for (Variable i = 0; i < size; ++i) {
      implies(formula, x(first + i), x(first + (i + 1) % size));
      implies(formula, x(first + i), x(first + random.below(size)));
      if (first > 0 && i < 4) implies(formula, x(first + i), x(random.below(first)));
    }
  }
  return scrambled(formula, random);
}

// A deep acyclic graph: each variable implies three of the layer before.
Formula dag(Variable n, Random& random) {
  const Variable width = rootOf(n);
  Formula formula(n);
  for (Variable variable = width + 8; variable < n; ++variable) {
    for (int edge = 0; edge < 3; ++edge)
      implies(formula, x(variable), x(variable - width - random.below(8)));
  }
  return scrambled(formula, random);
}

// Each variable is tied to an earlier one, one way or both.
Formula tree(Variable n, Random& random) {
  Formula formula(n);
  for (Variable variable = 1; variable < n; ++variable) {
    const Literal parent = x(random.below(variable));
    (random.coin() ? equal : implies)(formula, withSign(variable, random.coin()), parent);
  }
  return scrambled(formula, random);
}

// Packages need others, a few of them very often; some conflict, and some are asked for. Those in
// the first half can be installed together.
Formula packages(Variable n, Random& random) {
  Formula formula(n);
  for (Variable package = 1; package < n; ++package) {
    for (Variable needs = random.below(5); needs > 0; --needs)
      implies(formula, x(package), x(random.below(1 + random.below(1 + random.below(package)))));
    if (package >= n / 2 && package % 4 == 0) formula.addClause(~x(package), ~x(random.below(n)));
    if (package < n / 2 && package % 1000 == 0) force(formula, x(package));
  }
  return formula;
}

// Jobs in order of time, each early or late, which clash with some of the next few. The hidden
// choices do not.
Formula windows(Variable n, Random& random) {
  std::vector<bool> hidden(n);
  for (Variable job = 0; job < n; ++job) hidden[job] = random.coin();
  Formula formula(n);
  for (Variable job = 0; job + 20 < n; ++job) {
    for (int clash = 0; clash < 3; ++clash) {
      const Variable other = job + 1 + random.below(20);
      const bool late = random.coin();
      formula.addClause(withSign(job, late),
                        withSign(other, late == hidden[job] ? random.coin() : bool{hidden[other]}));
    }
  }
  return formula;
}

struct Shape {
  std::string_view name;
  std::function<Formula(Variable, Random&)> make;
};

std::vector<Shape> shapes() {
  return {
      {"labels", [](Variable n, Random& random) { return labels(n, random, true); }},
      {"labels-unsat", [](Variable n, Random& random) { return labels(n, random, false); }},
      {"ladders", [](Variable n, Random& random) { return ladders(n, random, 100); }},
      {"one-ladder", [](Variable n, Random& random) { return ladders(n, random, n); }},
      {"order", order},
      {"order-mixed",
       [](Variable n, Random& random) { return scrambled(order(n, random), random); }},
      {"grid", grid},
      {"grid-mixed", [](Variable n, Random& random) { return scrambled(grid(n, random), random); }},
      {"bipartite", bipartite},
      {"blocks", blocks},
      {"threshold", [](Variable n, Random&) { return generate(Family::kRandom, n); }},
      {"dag", dag},
      {"tree", tree},
      {"packages", packages},
      {"windows", windows}};
}

}  // namespace

std::vector<std::string_view> shapeNames() {
  std::vector<std::string_view> names;
  for (const Shape& shape : shapes()) names.push_back(shape.name);
  return names;
}

Formula makeShape(std::string_view name, Variable variables, std::uint64_t seed) {
  Random random(seed);
  for (const Shape& shape : shapes()) {
    if (shape.name == name) return shape.make(variables, random);
  }
  throw std::invalid_argument("there is no shape called " + std::string(name));
}

}  // namespace twosat::bench
