#include "tools/debug/kit_search.h"

#include <nlohmann/json.hpp>

#include "support/course/pattern.h"
#include "tools/kit/kit.h"

namespace twosat::debug {
namespace {

// From "python3 {dir}/main.py" or "java -cp {dir} Main".
std::string mainFileOf(const std::string& command) {
  static const support::Pattern python(R"(\S+ (?:-\w+ )*\{dir\}/(\S+\.py))");
  static const support::Pattern java(R"(java (?:-\S+ )*-cp \{dir\} (\w+))");
  if (const auto parts = python.match(command); !parts.empty()) return parts[1];
  const auto parts = java.match(command);
  return parts.empty() ? "" : parts[1] + ".java";
}

// The student's code ran beside the search, and may have printed anything in its place.
std::optional<LineSearch> searchIn(const std::string& printed, const support::Files& sources) {
  try {
    const nlohmann::json result = nlohmann::json::parse(printed);
    if (result.at("tried") == 0) return std::nullopt;
    using Outcome = LineSearch::Outcome;
    LineSearch search{result.at("outcome") == "SEARCHED" ? Outcome::kSearched : Outcome::kCutShort,
                      {},
                      result.at("tried"),
                      result.at("formulas")};
    for (const nlohmann::json& place : result.at("places")) {
      if (sources.contains(place.at(0))) search.lines.push_back({place.at(0), place.at(1)});
    }
    return search;
  } catch (const nlohmann::json::exception&) {
    return std::nullopt;
  }
}

}  // namespace

std::optional<LineSearch> searchAsTheKitDoes(const Harness& harness, const Trial& failure,
                                             std::span<const Trial> all,
                                             const SearchProgress& progress) {
  const submission::Project& project = harness.project();
  const std::string& run = project.commands.value().run;
  const std::string main = mainFileOf(run);
  if (!project.files.contains(main)) return std::nullopt;
  progress(0, 0);

  support::Files files = kit::selfCheck();
  files["failures/0.txt"] = failure.formula.text();
  constexpr int kMostFailures = 20;
  int failures = 1;
  for (const Trial& trial : all) {
    if (trial.failed() && canSearchWith(trial) && failures < kMostFailures)
      files["failures/" + std::to_string(failures++) + ".txt"] = trial.formula.text();
  }
  const std::string program = submission::CourseCommands::programOf(run);
  std::vector<std::string> command = {
      "sh",
      "-c",
      R"(export LC_ALL=C.UTF-8 PATH="$COURSE_PATH"; exec "$0" -m twosat_check.for_twosat "$@")",
      submission::isPython(program) ? program : "python3",
      "../submission",
      main};
  for (const auto& [path, source] : project.ownCode) command.push_back(path);
  sandbox::Limits limits = harness.limits();
  limits.seconds = 240;
  limits.memoryBytes = std::size_t{3} << 29;
  return searchIn(harness.sandbox().runFairly(command, "search", files, limits).process.out,
                  project.ownCode);
}

}  // namespace twosat::debug
