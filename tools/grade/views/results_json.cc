#include <cmath>
#include <nlohmann/json.hpp>

#include "tools/grade/grade.h"

namespace twosat::grade {

namespace {

using Json = nlohmann::ordered_json;

Json toJson(const Rules& rules) {
  return {{"points", rules.points},
          {"timeout", rules.limits.seconds},
          {"memory_mib", rules.limits.memoryBytes >> 20},
          {"stack_mib", rules.limits.stackBytes >> 20},
          {"cases", rules.cases},
          {"main", rules.main}};
}

Rules rulesFrom(const Json& json) {
  return {json.at("points"),
          {.seconds = json.at("timeout"),
           .memoryBytes = json.at("memory_mib").get<std::size_t>() << 20,
           .stackBytes = json.at("stack_mib").get<std::size_t>() << 20},
          json.at("cases"),
          json.at("main")};
}

}  // namespace

std::string toResultsJson(const Grade& grade) {
  std::string output;
  for (const Finding& finding : grade.findings) {
    if (!grade.isFlawless())
      output += "Finding: " + finding.title() + '\n' + toText(finding, "") + '\n';
  }
  for (const std::string& note : grade.notes) output += note + '\n';
  Json json = {{"score", grade.isGraded() ? std::stod(formatScore(grade.score())) : 0},
               {"output", output},
               {"output_format", "text"},
               {"test_output_format", "text"},
               {"test_name_format", "text"},
               {"stdout_visibility", "hidden"},
               {"extra_data",
                {{"format_version", 1},
                 {"submission", grade.name},
                 {"notes", grade.notes},
                 {"rules", toJson(grade.rules)},
                 {"source", grade.source},
                 {"serial", grade.serial},
                 {"checksum", grade.checksum},
                 {"student",
                  {{"platform", grade.student.platform},
                   {"name", grade.student.name},
                   {"id", grade.student.id}}}}}};

  json["extra_data"].update(Json::parse(grade::toJson(grade.findings)));
  if (!grade.isGraded()) json.erase("score");  // Anything here would be taken for a grade.
  json["tests"] = Json::array();
  const auto cases = static_cast<double>(grade.cases.size());
  const auto share = [&](double points) { return std::round(1e4 * points / cases) / 1e4; };
  for (const CaseGrade& result : grade.cases) {
    for (std::size_t stage = 0; stage < result.stages.size(); ++stage) {
      const StageGrade& verdict = result.stages.at(stage);
      json["tests"].push_back(
          {{"name", result.name + ", part " + std::to_string(stage + 1) + ": " +
                        check::kPartNames.at(stage)},
           {"score", share(grade.points(result, stage))},
           {"max_score", share(grade.rules.points.at(stage))},
           {"status", verdict.ok ? "passed" : "failed"},
           {"output", verdict.message},
           {"output_format", "text"},
           {"visibility", result.hidden ? "after_published" : "visible"},
           {"extra_data",
            {{"case", result.name}, {"part", stage + 1}, {"mistake", verdict.mistake}}}});
    }
  }
  return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

Grade fromResultsJson(const std::string& text) {
  const Json json = Json::parse(text);
  const Json& about = json.at("extra_data");
  Grade grade{about.at("submission"), about.value("source", ""), about.at("notes")};
  // The first release wrote none of the further keys.
  if (about.contains("rules")) grade.rules = rulesFrom(about.at("rules"));
  grade.findings = findingsFrom(about.dump());
  grade.serial = about.value("serial", std::size_t{0});
  grade.checksum = about.value("checksum", "");
  if (const auto student = about.find("student"); student != about.end())
    grade.student = {student->at("platform"), student->at("name"), student->at("id")};
  for (const Json& test : json.at("tests")) {
    const Json& extra = test.at("extra_data");
    const std::size_t part = extra.at("part");
    if (part == 1 || grade.cases.empty())
      grade.cases.push_back({extra.at("case"), test.at("visibility") != "visible", {}});
    grade.cases.back().stages.at(part - 1) = {test.at("status") == "passed", extra.at("mistake"),
                                              test.at("output")};
  }
  return grade;
}

}  // namespace twosat::grade
