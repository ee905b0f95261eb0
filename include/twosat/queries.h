// Questions beyond "is there a model?". To ask under assumptions, pass withAssumptions(...).
//
//   forEachModel(formula, [](const Assignment& model) { ...; return true; });
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

#include "twosat/assignment.h"

namespace twosat {

// The costs below speak of a failure: finding that no model has some literal. It takes O(m) at
// worst and usually far less, and happens at most once for each variable.

// The literals that are true in every model, by variable, or nothing if there is no model.
// O(nm) at worst; docs/algorithms.md says on which formulas it is close to linear.
std::optional<std::vector<Literal>> backbone(const Formula& formula);

// Calls `visit` with each model until it returns false, and returns the number of calls. Models
// come in the order of binary numbers with x1 as the highest digit. Each takes O(n + m), besides
// the failures.
std::uint64_t forEachModel(const Formula& formula,
                           const std::function<bool(const Assignment&)>& visit);

// Likewise, but with each choice of values for these variables that some model has, once. `visit`
// gets a literal for each variable, in their order, of which the first is the highest digit. Throws
// std::out_of_range for an unknown variable.
std::uint64_t forEachProjection(const Formula& formula, const std::vector<Variable>& variables,
                                const std::function<bool(const std::vector<Literal>&)>& visit);

// A model in which each literal in turn is true if the earlier ones still allow it, or nothing if
// there is no model. O(n + m + k) for k literals, besides the failures. Throws std::out_of_range
// for an unknown variable.
std::optional<Assignment> preferredModel(const Formula& formula,
                                         const std::vector<Literal>& preferred);

// The positions, ascending, of clauses that have no model together, but have one as soon as any of
// them is dropped. Nothing if the formula has a model. O(n + m + k²) at worst for a refutation of k
// steps, and linear when that is a few long chains or cycles.
std::optional<std::vector<std::size_t>> minimalCore(const Formula& formula);

}  // namespace twosat
