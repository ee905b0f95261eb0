#include "tools/web/exercise_file.h"

#include <nlohmann/json.hpp>

#include "tests/harness/shell.h"
#include "tools/web/exercise_folders.h"

namespace twosat::test {
namespace {

using ExerciseFile = Shell;

// Line 1 has the title, line 2 the variables, line 3 the rule, and line 4 the rest.
std::string exerciseWith(const std::string& clauses, const std::string& rest = "") {
  return R"({"title": "T", "story": "S",
    "variables": {"a": ["A", "no A"], "b": ["B", "no B"], "c": ["C", "no C"]},
    "rules": [{"text": "R", "clauses": [)" +
         clauses + "]}],\n" + rest + '}';
}

std::string outcomeOf(const std::string& text) {
  try {
    std::vector<Diagnostic> warnings;
    return web::readExercise(text, "e", warnings).dump();
  } catch (const FileError& error) {
    return error.what();
  }
}

TEST_F(ExerciseFile, IsReadAsEditorsSaveItAndItsTextStaysText) {
  write("e",
        exerciseWith(R"("!a | b")",
                     R"("source": {"book": [1]}, "solution": "p. 7", "hint": "</script>é" // why)"
                     "\n"));
  const std::string json = outcomeOf(read("e"));
  EXPECT_TRUE(contains(web::withExercises("</body>", json),
                       R"("rules":[{"text":"R","clauses":["!a | b"]}],"hint":"\u003c/script)"));
  EXPECT_EQ(outcomeOf(out("iconv -f UTF-8 -t UTF-16 e")), json);
  EXPECT_EQ(outcomeOf("\xEF\xBB\xBF" + read("e")), json);
  EXPECT_TRUE(outcomeOf(exerciseWith(R"("a | b | c")")).starts_with('{'));
  EXPECT_TRUE(
      outcomeOf(exerciseWith(R"("a | b")", R"("solution": ["a | h", "!h | b"])")).starts_with('{'));
}

TEST_F(ExerciseFile, AFaultHasItsLineAndCause) {
  for (const auto& [text, complaint] : std::vector<std::pair<std::string, std::string>>{
           {exerciseWith(R"("a | d")"), "e:3: error: 'd' is not one of the variables"},
           {exerciseWith(R"("a -> b")"), "A clause has only names, ! and |"},
           {exerciseWith(R"("a" "b")"), "e:3: error: column 45: this is not valid JSON"},
           {exerciseWith("7"), "e:3: error: the clause should be a text"},
           {exerciseWith(R"("a", "a | b | c")"), "e:3: error: the rules can be written in 2-SAT"},
           {exerciseWith(R"("a | b")", R"("solution": ["a | h"])"),
            "e:4: error: the solution allows, and the rules forbid, that no A, no B and no C"},
           {exerciseWith(R"("a", "b")", R"("most_clauses": 1)"), "its solution has 2 clauses"},
           {exerciseWith("", R"("variables": {"x1": ["", ""]})"),
            "e:4: error: 'x1' is not a plain name"},
           {exerciseWith("", R"("variables": {"a": ["A"]})"), "'a' needs two phrases"},
           {exerciseWith("", R"("rules": [{"text": "R"}])"),
            "e:4: error: rule 1 lacks the key 'clauses'"},
           {exerciseWith("", R"("rules": [{"text": "R", "clause": ["a"]}])"),
            "e:4: error: rule 1 lacks the key 'clauses', and has the unknown 'clause'"},
           {R"({"title": "T"})", "the exercise lacks the key 'story'"},
           {"{\n\"Titel\": 1}",
            "e:2: error: the exercise lacks the key 'title', and has the unknown 'Titel'"},
           {"[{}]", "should be one exercise"},
           {"", "not valid JSON"}})
    EXPECT_TRUE(contains(outcomeOf(text), complaint)) << text;
}

TEST_F(ExerciseFile, WhatHasNoEffectIsNamedAndTheFileStillOpens) {
  std::vector<Diagnostic> found;
  web::readExercise(exerciseWith("", R"("most_clause": 3, "solution": "a | b")"), "own/1.json",
                    found);
  std::string warnings;
  for (const Diagnostic& warning : found) warnings += warning.asWarning();
  for (const char* warning :
       {"own/1.json:4: warning: the key 'most_clause' is ignored. The keys of the exercise are",
        "own/1.json:3: warning: rule 1 has no clauses",
        "own/1.json:4: warning: 'solution' is ignored"})
    EXPECT_TRUE(contains(warnings, warning));
}

TEST_F(ExerciseFile, ABadOneStopsTheStarterBeforeItWrites) {
  write("own/1.json", exerciseWith(R"("a | d")"));
  refuses("twosat starter kit --exercises own", "own/1.json:3: error: 'd' is not one");
  refuses("mkdir empty; twosat starter kit --exercises empty", "has no .json file");
  refuses("twosat starter kit --exercises missing", "missing: error: cannot be listed");
  out("test ! -e kit");
}

}  // namespace
}  // namespace twosat::test
