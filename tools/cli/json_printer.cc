// The format json. It is streamed, since a model may have millions of values and --all no end.
#include "support/escape.h"
#include "text/text_writer.h"
#include "tools/cli/answer_printer.h"

namespace twosat::cli {
namespace {

class JsonPrinter final : public AnswerPrinter {
 public:
  JsonPrinter(const Formula& formula, std::ostream& out) : formula_(formula), text_(out) {}

  void satisfiable(const Assignment& model, const Backbone& backbone) override {
    begin("SATISFIABLE", backbone);
    text_ << R"(,"model":)";
    writeModel(model);
    end();
  }

  void unsatisfiable(const Refutation& refutation) override {
    begin("UNSATISFIABLE");
    text_ << R"(,"refutation":{)";
    if (refutation.emptyClause) {
      text_ << R"("empty_clause_line":)" << formula_.lineOf(*refutation.emptyClause);
    } else {
      text_ << R"("variable":)" << Literal::positive(refutation.variable);
      if (isShort(refutation)) {
        writePath("to_negation", refutation.toNegation);
        writePath("from_negation", refutation.fromNegation);
      }
    }
    text_ << '}';
    end();
  }

  void unknown(const GaveUp& gaveUp) override {
    begin("UNKNOWN");
    text_ << R"(,"flips":)" << std::to_string(gaveUp.flips) << R"(,"halvings":)"
          << std::to_string(gaveUp.halvings);
    end();
  }

  void beginModels(const Backbone& backbone) override {
    begin("SATISFIABLE", backbone);
    text_ << R"(,"models":[)";
  }

  void nextModel(const Assignment& model, std::uint64_t number) override {
    text_ << (number == 0 ? "\n" : ",\n");
    writeModel(model);
  }

  void nextChoice(std::span<const Literal> choice, std::uint64_t number) override {
    text_ << (number == 0 ? "\n" : ",\n");
    writeArray(choice.size(), [&](std::size_t i) { text_ << choice[i]; });
  }

  void endModels(std::uint64_t count, bool complete) override {
    text_ << R"(],"count":)" << std::to_string(count) << R"(,"complete":)"
          << (complete ? "true" : "false");
    end();
  }

 private:
  template <class WriteItem>
  void writeArray(std::size_t size, WriteItem writeItem) {
    text_ << '[';
    for (std::size_t i = 0; i < size; ++i) {
      if (i > 0) text_ << ',';
      writeItem(i);
    }
    text_ << ']';
  }

  void begin(const char* status, const Backbone& backbone = {}) {
    text_ << R"({"status":")" << status << R"(","variables":)"
          << std::size_t{formula_.variableCount()};
    if (formula_.hasNames()) {
      text_ << R"(,"names":)";
      writeArray(formula_.variableCount(),
                 [&](Variable v) { text_ << support::jsonString(formula_.name(v)); });
    }
    if (!backbone) return;
    text_ << R"(,"backbone":)";
    writeArray(backbone->size(), [&](std::size_t i) { text_ << (*backbone)[i]; });
  }

  void end() {
    text_ << "}\n";
    text_.flush();
  }

  void writeModel(const Assignment& model) {
    writeArray(model.variableCount(), [&](Variable v) { text_ << model.trueLiteral(v); });
  }

  void writePath(const char* key, const std::vector<Implication>& path) {
    text_ << ",\"" << key << "\":";
    writeArray(path.size(), [&](std::size_t i) {
      text_ << R"({"from":)" << path[i].from << R"(,"to":)" << path[i].to;
      if (path[i].line == 0) {
        text_ << R"(,"assumed":true})";
      } else {
        text_ << R"(,"clause":)" << path[i].clause + 1 << R"(,"line":)" << path[i].line << '}';
      }
    });
  }

  const Formula& formula_;
  TextWriter text_;
};

}  // namespace

std::unique_ptr<AnswerPrinter> jsonPrinter(const Formula& formula, std::ostream& out) {
  return std::make_unique<JsonPrinter>(formula, out);
}

}  // namespace twosat::cli
