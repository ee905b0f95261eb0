// A literal is in the backbone when no model makes it false. Starting from any model, try to flip
// each variable, along with whatever that forces. Success gives a new model, and clears every
// variable it flipped. Failure finds a literal that implies both some y and ¬y: its negation is in
// the backbone, and so is all which that implies.
#include "twosat/queries.h"
#include "twosat/solve.h"

namespace twosat {
namespace {

class BackboneSearch {
 public:
  BackboneSearch(const Formula& formula, Assignment model)
      : graph_(formula),
        model_(std::move(model)),
        forced_(formula.variableCount()),
        canFlip_(formula.variableCount()),
        nodeOf_(formula.variableCount(), kNotFlipped) {}

  std::vector<Literal> run() {
    std::vector<Literal> backbone;
    for (Variable variable = 0; variable < graph_.variableCount(); ++variable) {
      if (canFlip_[variable]) continue;
      const Literal literal = model_.trueLiteral(variable);
      if (!forced_.contains(literal)) tryToMakeTrue(~literal);
      if (forced_.contains(literal)) backbone.push_back(literal);
    }
    return backbone;
  }

 private:
  static constexpr std::uint32_t kNotFlipped = ~0U;

  struct Flip {
    Literal literal;
    std::uint32_t cause;  // an earlier position in flips_
  };

  void tryToMakeTrue(Literal literal) {
    const std::optional<Literal> failed = flipWithConsequences(literal);
    for (const Flip& done : flips_) {
      nodeOf_[done.literal.variable()] = kNotFlipped;
      if (failed) {
        model_.makeTrue(~done.literal);
      } else {
        canFlip_[done.literal.variable()] = true;
      }
    }
    flips_.clear();
    if (failed) force(~*failed);
  }

  std::optional<Literal> flipWithConsequences(Literal literal) {
    flip(literal, 0);
    for (std::uint32_t node = 0; node < flips_.size(); ++node) {
      for (const Literal next : graph_.successors(flips_[node].literal)) {
        if (model_[next]) continue;
        if (nodeOf_[next.variable()] != kNotFlipped)
          return commonCause(node, nodeOf_[next.variable()]);
        flip(next, node);
      }
    }
    return std::nullopt;
  }

  void flip(Literal literal, std::uint32_t cause) {
    model_.makeTrue(literal);
    nodeOf_[literal.variable()] = static_cast<std::uint32_t>(flips_.size());
    flips_.push_back({literal, cause});
  }

  // Blaming the cause nearest to the conflict settles a whole chain at once, not a link at a time.
  Literal commonCause(std::uint32_t a, std::uint32_t b) const {
    while (a != b) {
      std::uint32_t& later = a > b ? a : b;
      later = flips_[later].cause;
    }
    return flips_[a].literal;
  }

  void force(Literal literal) {
    std::vector<Literal> pending{literal};
    while (!pending.empty()) {
      const Literal current = pending.back();
      pending.pop_back();
      if (forced_.contains(current)) continue;
      forced_.insert(current);
      for (const Literal next : graph_.successors(current)) pending.push_back(next);
    }
  }

  ImplicationGraph graph_;
  Assignment model_;
  detail::LiteralSet forced_;
  std::vector<bool> canFlip_;
  std::vector<Flip> flips_;
  std::vector<std::uint32_t> nodeOf_;  // each variable's position in flips_
};

}  // namespace

std::optional<std::vector<Literal>> backbone(const Formula& formula) {
  const Result result = solve(formula, {.maxRefutationSteps = 0});
  if (!result.satisfiable()) return std::nullopt;
  return BackboneSearch(formula, result.model()).run();
}

}  // namespace twosat
