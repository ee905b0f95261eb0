// The format json.
#include "tools/cli/answer_printer.h"
#include "tools/cli/json_writer.h"

namespace twosat::cli {
namespace {

class JsonPrinter final : public AnswerPrinter {
 public:
  JsonPrinter(const Formula& formula, std::ostream& out)
      : formula_(formula), stream_{TextWriter(out)} {}

  void satisfiable(const Assignment& model, const Backbone& backbone) override {
    begin("SATISFIABLE", backbone);
    json_.Key("model");
    writeModel(json_, model);
    json_.finish();
  }

  void unsatisfiable(const Refutation& refutation) override {
    begin("UNSATISFIABLE");
    json_.Key("refutation");
    json_.StartObject();
    if (refutation.emptyClause) {
      json_.number("empty_clause_line", formula_.lineOf(*refutation.emptyClause));
    } else {
      json_.number("variable", Literal::positive(refutation.variable).toDimacs());
      if (isShort(refutation)) {
        writePath("to_negation", refutation.toNegation);
        writePath("from_negation", refutation.fromNegation);
      }
    }
    json_.EndObject();
    json_.finish();
  }

  void unknown(const GaveUp& gaveUp) override {
    begin("UNKNOWN");
    json_.number("flips", gaveUp.flips);
    json_.number("halvings", gaveUp.halvings);
    json_.finish();
  }

  void beginModels(const Backbone& backbone) override {
    begin("SATISFIABLE", backbone);
    json_.Key("models");
    json_.StartArray();
  }

  void nextModel(const Assignment& model, std::uint64_t /*number*/) override {
    writeModel(onANewLine(), model);
  }

  void nextChoice(std::span<const Literal> choice, std::uint64_t /*number*/) override {
    writeLiterals(onANewLine(), choice);
  }

  void endModels(std::uint64_t count, bool complete) override {
    json_.EndArray();
    json_.number("count", count);
    json_.flag("complete", complete);
    json_.finish();
  }

 private:
  void begin(const char* status, const Backbone& backbone = {}) {
    json_.StartObject();
    json_.text("status", status);
    json_.number("variables", formula_.variableCount());
    if (formula_.hasNames()) {
      json_.Key("names");
      json_.StartArray();
      for (Variable v = 0; v < formula_.variableCount(); ++v) json_.text(formula_.name(v));
      json_.EndArray();
    }
    if (!backbone) return;
    json_.Key("backbone");
    writeLiterals(json_, *backbone);
  }

  // A writer for the next entry of the open list.
  JsonWriter& onANewLine() {
    json_.RawValue("\n", 1, rapidjson::kArrayType);
    line_.Reset(stream_);
    return line_;
  }

  static void writeLiterals(JsonWriter& json, std::span<const Literal> literals) {
    json.StartArray();
    for (const Literal literal : literals) json.Int(literal.toDimacs());
    json.EndArray();
  }

  static void writeModel(JsonWriter& json, const Assignment& model) {
    json.StartArray();
    for (Variable v = 0; v < model.variableCount(); ++v) json.Int(model.trueLiteral(v).toDimacs());
    json.EndArray();
  }

  void writePath(const char* key, const std::vector<Implication>& path) {
    json_.Key(key);
    json_.StartArray();
    for (const Implication& step : path) {
      json_.StartObject();
      json_.number("from", step.from.toDimacs());
      json_.number("to", step.to.toDimacs());
      if (step.line == 0) {
        json_.flag("assumed", true);
      } else {
        json_.number("clause", step.clause + 1);
        json_.number("line", step.line);
      }
      json_.EndObject();
    }
    json_.EndArray();
  }

  const Formula& formula_;
  JsonStream stream_;
  JsonWriter json_{stream_};
  JsonWriter line_{stream_};
};

}  // namespace

std::unique_ptr<AnswerPrinter> jsonPrinter(const Formula& formula, std::ostream& out) {
  return std::make_unique<JsonPrinter>(formula, out);
}

}  // namespace twosat::cli
