// Formulas to test and measure with. The same arguments give the same formula on every platform.
//
//   Formula formula = generate(Family::kPlanted, 1000, {.clauses = 4000, .seed = 7});
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

#include "twosat/formula.h"

namespace twosat {

enum class Family {
  kRandom,   // each literal drawn uniformly; n clauses by default
  kPlanted,  // random clauses that a hidden assignment satisfies; 4n by default
  kUnsat,    // random clauses with a contradiction among them; 2n by default
  kChain,    // x1 → x2 → ... → xn → ¬xn: n clauses, one model
  kCycle,    // a shuffled ring of implications and two clauses against it: n + 2 clauses, no model
};

inline constexpr std::array kFamilies = {Family::kRandom, Family::kPlanted, Family::kUnsat,
                                         Family::kChain, Family::kCycle};

// "random", "planted", ...
std::string_view nameOf(Family family);
// Throws std::invalid_argument for any other name.
Family familyNamed(std::string_view name);

struct GenerateOptions {
  std::optional<std::size_t> clauses = {};
  std::uint64_t seed = 1;
};

// O(n + m). Throws std::invalid_argument for sizes that the family cannot have, and
// std::length_error past the limits of a Formula.
Formula generate(Family family, std::size_t variables, const GenerateOptions& options = {});

}  // namespace twosat
