#include "tools/debug/test_input.h"

#include <algorithm>
#include <cstdlib>
#include <set>

#include "support/embedded.h"
#include "tools/kit/kit.h"
#include "twosat/generate.h"
#include "twosat/read.h"
#include "twosat/solve.h"

namespace twosat::debug {
namespace {

// Every single clause on two variables, every plain pair, and a contradiction in each variable
// alone.
void addSystematic(std::set<TestInput>& inputs) {
  const std::vector<int> literals = {1, -1, 2, -2};
  std::vector<TestInput::Line> plain;
  for (const int a : literals) {
    inputs.insert({2, {{a}}});
    for (const int b : literals) {
      inputs.insert({2, {{a, b}}});
      if (std::abs(a) == 1 && std::abs(b) == 2) plain.push_back({a, b});
    }
  }
  for (const TestInput::Line& one : plain) {
    for (const TestInput::Line& other : plain) inputs.insert({2, {one, other}});
  }
  inputs.insert({2, plain});
  for (int n = 1; n <= 5; ++n) {
    for (int x = 1; x <= n; ++x) inputs.insert({n, {{x, x}, {-x, -x}}});
  }
}

TestInput randomInput(Random& random, int variables, bool plain) {
  const auto literal = [&] {
    return static_cast<int>(1 + random.below(variables)) * (random.coin() ? 1 : -1);
  };
  TestInput input{variables, {}};
  for (const std::size_t count = variables / 2 + random.below(2 * variables + 1);
       input.lines.size() < count;) {
    const TestInput::Line line{literal(), plain || random.below(5) != 0 ? literal() : 0};
    if (!plain || std::abs(line.first) != std::abs(line.second)) input.lines.push_back(line);
  }
  return input;
}

}  // namespace

TestInput TestInput::of(const Formula& formula) {
  TestInput input{static_cast<int>(formula.variableCount()), {}};
  for (const Clause clause : formula.clauses())
    input.lines.push_back(
        {clause.first.toDimacs(), clause.isUnit() ? 0 : clause.second.toDimacs()});
  return input;
}

std::string TestInput::text() const {
  std::string text = std::to_string(variables) + ' ' + std::to_string(lines.size()) + '\n';
  for (const auto [first, second] : lines)
    text += std::to_string(first) + (second == 0 ? "" : ' ' + std::to_string(second)) + '\n';
  return text;
}

bool TestInput::isPlain() const { return std::ranges::all_of(lines, &Line::isPlain); }

std::vector<TestInput> mediumInputs(int variables) {
  // A contradiction among very many components, at the start, in the middle and at the end.
  std::vector<TestInput> inputs;
  for (const int x : {1, variables / 2, variables - 1})
    inputs.push_back({variables, {{x, x + 1}, {x, -x - 1}, {-x, x + 1}, {-x, -x - 1}}});
  // From this size on, the other shapes are left to the search for time that grows too fast.
  constexpr int kLarge = 2000;
  if (variables > kLarge) return inputs;
  for (const Family family : kFamilies)
    inputs.push_back(TestInput::of(generate(family, variables)));
  for (const kit::LargeCase& shape : kit::largeCases())
    inputs.push_back(TestInput::of(shape.make(variables)));
  for (TestInput& input : inputs)
    std::erase_if(input.lines, [](TestInput::Line line) { return !line.isPlain(); });
  return inputs;
}

std::vector<TestInput> freshInputs(Random& random, std::size_t count) {
  std::vector<TestInput> inputs;
  while (inputs.size() < count)
    inputs.push_back(randomInput(random, 2 + static_cast<int>(random.below(20)), random.coin()));
  return inputs;
}

TestInput shuffled(TestInput input, Random& random) {
  std::vector<int> literals;
  for (int x = 1; x <= input.variables; ++x) literals.push_back(random.coin() ? x : -x);
  random.shuffle(literals);
  for (TestInput::Line& line : input.lines) {
    for (int* literal : {&line.first, &line.second}) {
      if (*literal != 0)
        *literal = *literal > 0 ? literals[*literal - 1] : -literals[-*literal - 1];
    }
  }
  random.shuffle(input.lines);
  return input;
}

std::vector<TestInput> smallInputs() {
  std::set<TestInput> inputs;
  addSystematic(inputs);
  Random random(1);
  for (int i = 0; i < 420; ++i) inputs.insert(randomInput(random, 2 + i % 7, i % 3 != 0));
  // Few random formulas of this size have a contradiction, and some faults need just the right one.
  for (const std::size_t wanted = inputs.size() + 100; inputs.size() < wanted;) {
    const TestInput input = randomInput(random, 3 + static_cast<int>(random.below(5)), true);
    if (!solve(readText(input.text()).formula).satisfiable()) inputs.insert(input);
  }
  for (int i = 0; i < 20; ++i) inputs.insert(randomInput(random, 10 + 3 * i, true));
  for (const auto& [path, text] : support::embeddedFiles()) {
    if (path.starts_with("testcases/")) inputs.insert(TestInput::of(readText(text).formula));
  }
  std::vector<TestInput> sorted(inputs.begin(), inputs.end());
  std::ranges::stable_sort(sorted, {}, [](const TestInput& input) { return input.lines.size(); });
  return sorted;
}

}  // namespace twosat::debug
