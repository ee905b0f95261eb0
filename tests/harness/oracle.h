// Slow and obvious definitions to test against. They use nothing of the solver but Formula.
#pragma once

#include <gtest/gtest.h>

#include <random>
#include <set>
#include <string>
#include <vector>

#include "twosat/twosat.h"

namespace twosat::test {

using Rng = std::mt19937;

inline Literal lit(int number) { return Literal::fromDimacs(number); }
Literal randomLiteral(Rng& rng, Variable variables);

// From 1 to `maxVariables` variables, around the threshold, with units and repeats.
Formula randomFormula(Rng& rng, Variable maxVariables);
// Long paths and rings with a few clauses between them.
Formula chainyFormula(Rng& rng, Variable maxVariables);

// "1 2;-3;0", where 0 is the empty clause.
std::string clausesOf(const Formula& formula);
std::string dimacsOf(const Formula& formula);

// Every model as "0110", in ascending order.
std::vector<std::string> allModels(const Formula& formula);
std::string bitsOf(const Assignment& assignment);
bool isModel(const Formula& formula, const std::string& bits);

// reaches[a.index()][b.index()]
std::vector<std::vector<bool>> transitiveClosure(const Formula& formula);

// They are the classes of mutual reachability, numbered in reverse topological order.
testing::AssertionResult areComponentsOf(const Components& components, const Formula& formula);
testing::AssertionResult refutes(const Refutation& refutation, const Formula& formula);

testing::AssertionResult contains(const std::string& text, const std::string& part);
// Both are there, and the first comes before the second.
testing::AssertionResult containsInOrder(const std::string& text, const std::string& first,
                                         const std::string& second);

}  // namespace twosat::test
