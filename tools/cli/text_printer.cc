// The formats dimacs, quiet, names and list.
#include <algorithm>

#include "base/strings.h"
#include "io/quotes.h"
#include "io/write.h"
#include "tools/cli/answer_printer.h"

namespace twosat::cli {
namespace {

enum class Format { kDimacs, kQuiet, kNames, kList };

class TextPrinter final : public AnswerPrinter {
 public:
  TextPrinter(Format format, const Formula& formula, std::ostream& out)
      : format_(format), formula_(formula), text_(out) {}

  void satisfiable(const Assignment& model, const Backbone& backbone) override {
    constexpr Variable kLiteralsPerLine = 10;
    beginModels(backbone);
    writeModel(model, format_ == Format::kQuiet ? kMaxVariables : kLiteralsPerLine);
    text_.flush();
  }

  void unsatisfiable(const Refutation& refutation) override {
    text_ << (format_ == Format::kList ? "[]\n" : "s UNSATISFIABLE\n");
    if (format_ != Format::kList && format_ != Format::kQuiet) writeReason(refutation);
    text_.flush();
  }

  void unknown(const GaveUp& gaveUp) override {
    text_ << "s UNKNOWN\n";
    if (format_ == Format::kQuiet) return text_.flush();
    text_ << "c the random walk gave up after " << counted(gaveUp.flips, "flip") << '\n';
    if (formula_.emptyClause()) {
      text_ << "c it has nothing to flip in an empty clause; any other algorithm refutes this\n";
    } else if (gaveUp.halvings == 0) {
      text_ << "c that is fewer than 2n^2, too few to bound the chance of a missed model\n";
    } else {
      text_ << "c if there is a model, the chance of missing it was at most 2^-"
            << std::to_string(gaveUp.halvings) << '\n';
    }
    text_.flush();
  }

  void beginModels(const Backbone& backbone) override {
    if (hasValueLines()) text_ << "s SATISFIABLE\n";
    if (format_ == Format::kDimacs) io::writeNameComments(text_, formula_);
    if (!backbone) return;
    text_ << "c backbone";
    text_.writeLiterals(0, backbone->size(), [&](std::size_t i) { return (*backbone)[i]; });
    text_ << " 0\n";
    if (!formula_.hasNames()) return;
    text_ << "c in every model:";
    for (const Literal literal : *backbone) text_ << ' ' << toString(formula_, literal);
    text_ << '\n';
  }

  void remark(const std::string& text) override {
    if (format_ == Format::kDimacs) text_ << "c " << text << '\n';
  }

  void nextModel(const Assignment& model, std::uint64_t number) override {
    if (format_ == Format::kNames && number > 0) text_ << '\n';
    writeModel(model, kMaxVariables);
  }

  void nextChoice(std::span<const Literal> choice, std::uint64_t number) override {
    if (format_ == Format::kNames && number > 0) text_ << '\n';
    writeValues(choice.size(), [&](std::size_t i) { return choice[i]; });
  }

  void endModels(std::uint64_t count, bool complete) override {
    if (format_ == Format::kDimacs) {
      text_ << "c " << counted(count, "model")
            << (complete ? " in all\n" : " shown, and there are more\n");
    }
    text_.flush();
  }

 private:
  bool hasValueLines() const { return format_ == Format::kDimacs || format_ == Format::kQuiet; }

  void writeModel(const Assignment& model, Variable literalsPerLine) {
    if (!hasValueLines())
      return writeValues(model.variableCount(),
                         [&](std::size_t v) { return model.trueLiteral(v); });
    text_ << 'v';
    text_.writeModel(model, literalsPerLine, "\nv");
    text_ << " 0\n";
  }

  // The values as the literals that are true.
  template <class LiteralAt>
  void writeValues(std::size_t count, LiteralAt literalAt) {
    const auto name = [&](std::size_t i) {
      return io::spelled(formula_.name(literalAt(i).variable()));
    };
    const auto digit = [&](std::size_t i) { return literalAt(i).isNegative() ? '0' : '1'; };
    if (format_ == Format::kNames) {
      for (std::size_t i = 0; i < count; ++i) text_ << name(i) << " = " << digit(i) << '\n';
    } else if (format_ == Format::kList) {
      text_ << '[';
      for (std::size_t i = 0; i < count; ++i)
        text_ << (i == 0 ? "[" : ",[") << name(i) << ',' << digit(i) << ']';
      text_ << "]\n";
    } else {
      text_ << 'v';
      text_.writeLiterals(0, count, literalAt);
      text_ << " 0\n";
    }
  }

  void writeReason(const Refutation& refutation) {
    if (refutation.emptyClause) {
      text_ << "c the clause on line " << formula_.lineOf(*refutation.emptyClause) << " is empty\n";
      return;
    }
    const std::string name = io::spelled(formula_.name(refutation.variable));
    if (!isShort(refutation)) {
      text_ << "c " << name << " and its negation imply each other, in more than "
            << kMaxStepsPrinted << " steps; --core and --proof write them\n";
      return;
    }
    writePath(name + " cannot be true", refutation.toNegation);
    writePath(name + " cannot be false", refutation.fromNegation);
  }

  void writePath(const std::string& claim, const std::vector<Implication>& path) {
    text_ << "c " << claim << ":\n";
    for (const Implication& step : path) {
      text_ << "c   " << toString(formula_, step.from) << " -> " << toString(formula_, step.to);
      if (step.line == 0) {
        text_ << " by the assumption " << toString(formula_, step.to) << '\n';
      } else {
        text_ << " by the clause " << toString(formula_, formula_.clauses()[step.clause])
              << " on line " << step.line << '\n';
      }
    }
  }

  Format format_;
  const Formula& formula_;
  TextWriter text_;
};

}  // namespace

std::unique_ptr<AnswerPrinter> textPrinter(const std::string& format, const Formula& formula,
                                           std::ostream& out) {
  return std::make_unique<TextPrinter>(format == "names"   ? Format::kNames
                                       : format == "list"  ? Format::kList
                                       : format == "quiet" ? Format::kQuiet
                                                           : Format::kDimacs,
                                       formula, out);
}

}  // namespace twosat::cli
