#include "check/check.h"

#include <iostream>

#include "support/files.h"
#include "tools/cli/formula_input.h"
#include "tools/cli/json_writer.h"

namespace twosat::cli {
namespace {

void printJson(const check::Report& report) {
  JsonStream stream{TextWriter(std::cout)};
  JsonWriter json(stream);
  json.StartObject();
  json.number("score", report.score());
  json.number("max_score", check::kMaxScore);
  json.Key("parts");
  json.StartArray();
  for (const check::PartVerdict& part : report.parts) {
    json.StartObject();
    json.number("part", part.part);
    json.flag("ok", part.ok());
    json.number("score", part.score());
    json.number("max_score", part.maxScore());
    json.text("message", part.message());
    json.EndObject();
  }
  json.EndArray();
  json.finish();
}

void printText(const check::Report& report) {
  for (const check::PartVerdict& part : report.parts) {
    std::cout << part.headline() << '\n';
    if (part.ok()) continue;
    std::cout << "  ";
    for (const char c : part.message()) std::cout << c << (c == '\n' ? "  " : "");
    std::cout << '\n';
  }
  std::cout << "score: " << report.score() << '/' << check::kMaxScore << '\n';
}

class Check final : public Command {
  Description describe() override {
    return {{{"INPUT", "FILE",
              "The formula. For input1.txt, the stage files are input1_part1.txt and so on",
              &input_.path, true},
             {"--dir", "DIR", "The folder with the stage files (default: .)", &folder_},
             {"--json", "", "Print the verdict as JSON", &json_},
             input_.strictOption(),
             input_.relaxedOption()},
            {"twosat check testcases/input1.txt",
             "twosat check testcases/input2.txt --dir expected --json"},
            "0 for 100 points, 1 for fewer, 2 for an error"};
  }

  int run(support::Console& console) override {
    const std::string stem = input_.stemIn(folder_);
    const Formula formula = input_.read(console);
    console.status("checking");
    const check::Report report = check::checkFolder(formula, support::pathOf(folder_), stem);
    console.stop();
    json_ ? printJson(report) : printText(report);
    return report.score() == check::kMaxScore ? 0 : 1;
  }

  FormulaInput input_;
  std::string folder_ = ".";
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> checkCommand() { return std::make_unique<Check>(); }

}  // namespace twosat::cli
