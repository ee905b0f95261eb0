// The answer of `twosat solve`, in each of its formats.
#pragma once

#include <memory>
#include <ostream>

#include "twosat/solve.h"

namespace twosat::cli {

// A longer refutation is only summed up.
inline constexpr std::size_t kMaxStepsPrinted = 40;

inline bool isShort(const Refutation& refutation) {
  return refutation.isComplete() &&
         refutation.toNegation.size() + refutation.fromNegation.size() <= kMaxStepsPrinted;
}

class AnswerPrinter {
 public:
  using Backbone = std::optional<std::vector<Literal>>;

  virtual ~AnswerPrinter() = default;
  virtual void satisfiable(const Assignment& model, const Backbone& backbone) = 0;
  virtual void unsatisfiable(const Refutation& refutation) = 0;
  virtual void unknown(const GaveUp& gaveUp) = 0;

  // For --all. `number` counts from 0, and `complete` says that there are no more models.
  virtual void beginModels(const Backbone& backbone) = 0;
  virtual void nextModel(const Assignment& model, std::uint64_t number) = 0;
  // A hint, in the formats that have a place for one.
  virtual void remark(const std::string& /*text*/) {}
  // In place of nextModel(), for --project.
  virtual void nextChoice(std::span<const Literal> choice, std::uint64_t number) = 0;
  virtual void endModels(std::uint64_t count, bool complete) = 0;
};

// A clause without a line is shown as an assumption.
std::unique_ptr<AnswerPrinter> textPrinter(const std::string& format, const Formula& formula,
                                           std::ostream& out);
std::unique_ptr<AnswerPrinter> jsonPrinter(const Formula& formula, std::ostream& out);

inline std::unique_ptr<AnswerPrinter> answerPrinter(const std::string& format,
                                                    const Formula& formula, std::ostream& out) {
  return format == "json" ? jsonPrinter(formula, out) : textPrinter(format, formula, out);
}

}  // namespace twosat::cli
