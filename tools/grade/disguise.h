// Tells a program that solves formulas from one that has stored the answers to the public cases. It
// runs the small cases again in disguise: with other numbers and signs for the variables, the
// clauses in another order, and the name of another case.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "tools/grade/record.h"

namespace twosat::grade {

// A doubt, if some part is right on the small cases and wrong on nearly all their disguises.
// `results` are those of `cases`.
std::optional<std::string> doubtAboutStoredAnswers(
    const std::vector<kit::TestCase>& cases, const std::vector<CaseGrade>& results,
    std::uint64_t seed, const std::function<CaseGrade(const kit::TestCase&)>& run);

}  // namespace twosat::grade
