#include "tools/web/exercise_file.h"

#include <cmath>
#include <nlohmann/json.hpp>

#include "base/strings.h"
#include "support/json_walk.h"
#include "text/decoder.h"
#include "tools/web/exercise.h"

namespace twosat::web {
namespace {

using support::BadEntry;
using support::JsonValue;
using Kind = JsonValue::Kind;

constexpr std::size_t kMaxExerciseBytes = std::size_t{1} << 20;

class ExerciseReader final : public support::JsonVisitor {
 public:
  Exercise exercise;

  void key(const std::string& name) override { key_ = name; }
  std::string keyOfEntry(std::size_t /*position*/) override {
    throw BadEntry("the file should be one exercise, in braces");
  }
  void endList(Path /*path*/, std::size_t /*size*/) override {}

  void value(Path path, const JsonValue& value) override {
    if (key_ == "title") {
      exercise.title = textOf(value, key_);
    } else if (key_ == "story") {
      exercise.story = textOf(value, key_);
    } else if (key_ == "hint") {
      if (value.kind != Kind::kNull) exercise.hint = textOf(value, key_);
    } else if (key_ == "variables") {
      readVariables(path, value);
    } else if (key_ == "rules") {
      readRules(path, value);
    } else if (key_ == "solution") {
      if (!path.empty()) exercise.solution.push_back(textOf(value, "clause"));
      if (path.empty() && value.kind == Kind::kText) exercise.lineOfSolutionInWords = value.line;
    } else if (key_ == "most_clauses") {
      if (value.kind != Kind::kNumber || value.number < 1 || value.number > 1e6 ||
          value.number != std::floor(value.number))
        throw BadEntry(R"("most_clauses" should be a whole number above 0)");
      exercise.mostClauses = static_cast<std::size_t>(value.number);
    } else if (path.empty()) {
      exercise.otherKeys.push_back({key_, value.line});
    }
  }

 private:
  static void expect(const JsonValue& value, Kind kind, const std::string& complaint) {
    if (value.kind != kind) throw BadEntry(complaint);
  }
  static Exercise::Text textOf(const JsonValue& value, const std::string& noun) {
    expect(value, Kind::kText, "the " + noun + " should be a text in quotes");
    return {std::string(value.text), value.line};
  }

  void readVariables(Path path, const JsonValue& value) {
    if (path.empty()) {
      expect(value, Kind::kObject,
             R"(the variables should be like {"lamp": ["it is on", "it is off"]})");
      exercise.variables.emplace();
    } else if (path.size() == 1) {
      expect(value, Kind::kList,
             quote(value.member) + " needs a list of two phrases, for true and for false");
      exercise.variables->push_back({{std::string(value.member), value.line}});
    } else {
      exercise.variables->back().meanings.push_back(textOf(value, "phrase"));
    }
  }

  void readRules(Path path, const JsonValue& value) {
    if (path.empty()) {
      expect(value, Kind::kList, "the rules should be a list");
      exercise.rules.emplace();
    } else if (path.size() == 1) {
      expect(value, Kind::kObject,
             R"(a rule should be like {"text": "...", "clauses": ["!a | b"]})");
      exercise.rules->push_back({value.line});
    } else if (path.size() == 2) {
      Exercise::Rule& rule = exercise.rules->back();
      inClauses_ = value.member == "clauses";
      if (inClauses_) {
        expect(value, Kind::kList, R"(the clauses should be a list, such as ["!a | b"])");
        rule.clauses.emplace();
      } else if (value.member == "text") {
        rule.text = textOf(value, "rule's text");
      } else {
        rule.otherKeys.push_back({std::string(value.member), value.line});
      }
    } else if (inClauses_) {
      exercise.rules->back().clauses->push_back(textOf(value, "clause"));
    }
  }

  std::string key_;
  bool inClauses_ = false;
};

// The order of the variables gives them their numbers.
nlohmann::ordered_json jsonOf(const Exercise& exercise) {
  using Json = nlohmann::ordered_json;
  const auto listOf = [](const std::vector<Exercise::Text>& texts) {
    Json list = Json::array();
    for (const Exercise::Text& each : texts) list.push_back(printable(each.text));
    return list;
  };
  Json json = {{"title", printable(exercise.title->text)},
               {"story", printable(exercise.story->text)},
               {"variables", Json::object()},
               {"rules", Json::array()}};
  for (const Exercise::Unknown& each : *exercise.variables)
    json["variables"][each.name.text] = listOf(each.meanings);
  for (const Exercise::Rule& rule : *exercise.rules)
    json["rules"].push_back(
        {{"text", printable(rule.text->text)}, {"clauses", listOf(*rule.clauses)}});
  if (exercise.hint) json["hint"] = printable(exercise.hint->text);
  if (!exercise.solution.empty()) json["solution"] = listOf(exercise.solution);
  if (exercise.mostClauses) json["most_clauses"] = *exercise.mostClauses;
  return json;
}

}  // namespace

nlohmann::ordered_json readExercise(std::string_view bytes, const std::string& fileName,
                                    std::vector<Diagnostic>& warnings) {
  if (bytes.size() > kMaxExerciseBytes)
    throw FileError({fileName, 0, "an exercise may have up to 1 MiB"});
  ExerciseReader reader;
  support::walkJson(decodedText(bytes, fileName), fileName, reader);
  for (const Diagnostic& warning : requireUsable(reader.exercise, fileName))
    warnings.push_back(warning);
  return jsonOf(reader.exercise);
}

}  // namespace twosat::web
