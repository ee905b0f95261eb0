#include "tools/web/exercise_file.h"

#include <cmath>

#include "base/strings.h"
#include "support/escape.h"
#include "support/json_walk.h"
#include "text/decoder.h"
#include "tools/web/exercise.h"

namespace twosat::web {
namespace {

using support::BadEntry;
using support::jsonString;
using support::JsonValue;
using Kind = JsonValue::Kind;

constexpr std::size_t kMaxExerciseBytes = std::size_t{1} << 20;

// Keys that it does not know are left for the file's author, such as "source".
class ExerciseReader final : public support::JsonVisitor {
 public:
  Exercise exercise;

  void key(const std::string& name) override { key_ = name; }
  std::string keyOfEntry(std::size_t /*position*/) override {
    throw BadEntry("the file should be one exercise, in braces");
  }
  void endList(Path /*path*/, std::size_t /*size*/) override {}

  void value(Path path, const JsonValue& value) override {
    if (key_ == "title") exercise.title = textOf(value, key_);
    if (key_ == "story") exercise.story = textOf(value, key_);
    if (key_ == "hint" && value.kind != Kind::kNull) exercise.hint = textOf(value, key_);
    if (key_ == "variables") readVariables(path, value);
    if (key_ == "rules") readRules(path, value);
    // Older files may have a text under this key, for their author.
    if (key_ == "solution" && !path.empty()) exercise.solution.push_back(textOf(value, "clause"));
    if (key_ == "most_clauses") {
      if (value.kind != Kind::kNumber || value.number < 1 || value.number > 1e6 ||
          value.number != std::floor(value.number))
        throw BadEntry(R"("most_clauses" should be a whole number above 0)");
      exercise.mostClauses = static_cast<std::size_t>(value.number);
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
      inClauses_ = value.member == "clauses";
      if (value.member == "text") exercise.rules->back().text = textOf(value, "rule's text");
      if (!inClauses_) return;
      expect(value, Kind::kList, R"(the clauses should be a list, such as ["!a | b"])");
      exercise.rules->back().clauses.emplace();
    } else if (inClauses_) {
      exercise.rules->back().clauses->push_back(textOf(value, "clause"));
    }
  }

  std::string key_;
  bool inClauses_ = false;
};

template <class Item, class Write>
std::string joined(const std::vector<Item>& items, Write write) {
  std::string text;
  for (const Item& item : items) text.append(text.empty() ? "" : ",").append(write(item));
  return text;
}

std::string jsonList(const std::vector<Exercise::Text>& texts) {
  return '[' + joined(texts, [](const Exercise::Text& each) { return jsonString(each.text); }) +
         ']';
}

std::string jsonOf(const Exercise& exercise) {
  std::string json = R"({"title":)" + jsonString(exercise.title->text);
  json += R"(,"story":)" + jsonString(exercise.story->text);
  json += R"(,"variables":{)" + joined(*exercise.variables, [](const Exercise::Unknown& each) {
            return jsonString(each.name.text) + ':' + jsonList(each.meanings);
          });
  json += R"(},"rules":[)" +
          joined(*exercise.rules,
                 [](const Exercise::Rule& rule) {
                   return R"({"text":)" + jsonString(rule.text->text) + R"(,"clauses":)" +
                          jsonList(*rule.clauses) + '}';
                 }) +
          ']';
  if (exercise.hint) json += R"(,"hint":)" + jsonString(exercise.hint->text);
  if (!exercise.solution.empty()) json += R"(,"solution":)" + jsonList(exercise.solution);
  if (exercise.mostClauses) json += R"(,"most_clauses":)" + std::to_string(*exercise.mostClauses);
  return json + '}';
}

}  // namespace

std::string readExercise(std::string_view bytes, const std::string& fileName) {
  if (bytes.size() > kMaxExerciseBytes)
    throw FileError({fileName, 0, "an exercise may have up to 1 MiB"});
  ExerciseReader reader;
  support::walkJson(decodedText(bytes, fileName), fileName, reader);
  requireUsable(reader.exercise, fileName);
  return jsonOf(reader.exercise);
}

}  // namespace twosat::web
