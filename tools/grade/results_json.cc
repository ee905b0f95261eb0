#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <stdexcept>

#include "base/strings.h"
#include "tools/grade/json.h"
#include "tools/grade/migration.h"
#include "tools/grade/record.h"

namespace twosat::grade {

namespace {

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

// The names of each enumeration's values, in their order. Stored grades hold these.
constexpr std::array kProgressNames = {"finished", "cut_off", "not_written", "not_run"};
constexpr std::array kReasonNames = {"needs_review",      "grader_failed", "interrupted",
                                     "unreadable_record", "not_recorded",  "missing_software"};

template <class Enumeration>
Enumeration valueNamed(const std::string& name, std::span<const char* const> names) {
  const auto found = std::ranges::find(names, name);
  if (found == names.end())
    throw std::invalid_argument("this version does not know " + quote(name));
  return static_cast<Enumeration>(found - names.begin());
}

// What happened, as data. The key "notes" has the same in sentences.
Json outcomeAsJson(const Grade& grade) {
  Json outcome = {{"notes", grade.notes}};
  if (const std::optional<Unscored>& unscored = grade.unscored) {
    outcome["unscored"] = {{"reason", kReasonNames.at(static_cast<std::size_t>(unscored->reason))},
                           {"explanation", unscored->explanation}};
  }
  if (const std::optional<submission::Cause>& cause = grade.buildFailure) {
    outcome["build_failure"] = {
        {"cause", nameOf(cause->kind)}, {"summary", cause->summary}, {"details", cause->details}};
  }
  if (grade.numberedCopiesOf) outcome["numbered_copies_of"] = *grade.numberedCopiesOf;
  if (grade.diagnosisFailure) outcome["diagnosis_failure"] = *grade.diagnosisFailure;
  if (!grade.warnings.empty()) outcome["warnings"] = grade.warnings;
  if (grade.ownDeadline) outcome["own_deadline"] = *grade.ownDeadline;
  if (grade.lateness.days) outcome["days_late"] = *grade.lateness.days;
  if (!grade.lateness.lastCommitTooLate.empty())
    outcome["last_commit_too_late"] = grade.lateness.lastCommitTooLate;
  return outcome;
}

void readOutcome(const Json& outcome, Grade& grade) {
  grade.notes = outcome.at("notes");
  grade.warnings = outcome.value("warnings", std::vector<std::string>());
  if (const auto unscored = outcome.find("unscored"); unscored != outcome.end()) {
    grade.unscored = {valueNamed<Unscored::Reason>(unscored->at("reason"), kReasonNames),
                      unscored->at("explanation")};
  }
  if (const auto cause = outcome.find("build_failure"); cause != outcome.end()) {
    grade.buildFailure = {submission::causeNamed(cause->at("cause").get<std::string>()),
                          cause->at("summary"), cause->at("details")};
  }
  if (const auto deadline = outcome.find("own_deadline"); deadline != outcome.end())
    grade.ownDeadline = deadline->get<std::time_t>();
  if (outcome.contains("days_late")) grade.lateness.days = outcome.at("days_late").get<int>();
  grade.lateness.lastCommitTooLate = outcome.value("last_commit_too_late", "");
  if (const auto solver = outcome.find("numbered_copies_of"); solver != outcome.end())
    grade.numberedCopiesOf = solver->get<std::string>();
  if (const auto failure = outcome.find("diagnosis_failure"); failure != outcome.end())
    grade.diagnosisFailure = failure->get<std::string>();
}

Json gradeAsJson(const Grade& grade) {
  std::string output;
  for (const debug::Finding& finding : grade.findings) {
    if (!grade.isFlawless())
      output += "Finding: " + finding.title() + '\n' +
                debug::toTextForAStudent(finding, grade.hasSelfCheck) + '\n';
  }
  for (const std::string& note : grade.allNotes()) output += note + '\n';
  Json json = {{"score", grade.isGraded() ? std::stod(kit::formatScore(grade.score())) : 0},
               {"output", output},
               {"output_format", "text"},
               {"test_output_format", "text"},
               {"test_name_format", "text"},
               {"stdout_visibility", "hidden"},
               {"extra_data",
                {{"format_version", 1},
                 {"submission", grade.name},
                 {"notes", grade.allNotes()},
                 {"outcome", outcomeAsJson(grade)},
                 {"rules", toJson(grade.rules)},
                 {"source", grade.source},
                 {"checksum", grade.checksum},
                 {"inputs", grade.inputs},
                 {"isolation", grade.isolation},
                 {"student", studentAsJson(grade.student)}}}};

  json["extra_data"].update(Json::parse(debug::toJson(grade.findings)));
  if (!grade.isGraded()) json.erase("score");  // Anything here would be taken for a grade.
  json["tests"] = Json::array();
  for (const CaseGrade& result : grade.cases) {
    for (std::size_t stage = 0; stage < result.stages.size(); ++stage) {
      const StageGrade& verdict = result.stages.at(stage);
      const double worth = std::round(1e4 * grade.worthOf(result, stage)) / 1e4;
      json["tests"].push_back(
          {{"name", result.name + ", part " + std::to_string(stage + 1) + ": " +
                        check::kPartNames.at(stage)},
           {"score", verdict.ok ? worth : 0},
           {"max_score", worth},
           {"status", verdict.ok ? "passed" : "failed"},
           {"output", verdict.message},
           {"output_format", "text"},
           {"visibility", result.hidden ? "after_published" : "visible"},
           {"extra_data",
            {{"case", result.name},
             {"weight", result.weight},
             {"part", stage + 1},
             {"mistake", verdict.mistake},
             {"progress", kProgressNames.at(static_cast<std::size_t>(verdict.progress))}}}});
    }
  }
  return json;
}

Grade gradeFrom(const Json& json) {
  const Json& about = json.at("extra_data");
  Grade grade{about.at("submission"), about.value("source", ""), about.at("notes")};
  // The first release wrote none of the further keys.
  if (about.contains("rules")) grade.rules = rulesFrom(about.at("rules"));
  grade.findings = debug::findingsFrom(about.dump());
  grade.inputs = about.value("inputs", "");
  grade.isolation = about.value("isolation", "");
  grade.checksum = about.value("checksum", "");
  if (const auto student = about.find("student"); student != about.end())
    grade.student = studentFrom(*student);
  for (const Json& test : json.at("tests")) {
    const Json& extra = test.at("extra_data");
    const std::size_t part = extra.at("part");
    if (part == 1 || grade.cases.empty())
      grade.cases.push_back(
          {extra.at("case"), test.at("visibility") != "visible", {}, extra.value("weight", 1.0)});
    grade.cases.back().stages.at(part - 1) = {
        test.at("status") == "passed", extra.at("mistake"), test.at("output"),
        valueNamed<StageGrade::Progress>(extra.value("progress", kProgressNames[0]),
                                         kProgressNames)};
  }
  if (about.contains("outcome")) {
    readOutcome(about.at("outcome"), grade);
  } else {
    recoverOutcomeFromSentences(grade);
  }
  if (grade.inputs.empty()) recoverLatenessFromSentences(grade);
  return grade;
}

}  // namespace

std::string toResultsJson(const Grade& grade, std::span<const Grade> otherCommits) {
  Json json = gradeAsJson(grade);
  for (const Grade& commit : otherCommits)
    json["extra_data"]["other_commits"].push_back(gradeAsJson(commit));
  return textOf(json);
}

Grade fromResultsJson(const std::string& text) { return commitsInResultsJson(text).front(); }

std::vector<Grade> commitsInResultsJson(const std::string& text) {
  const Json json = Json::parse(text);
  std::vector<Grade> commits = {gradeFrom(json)};
  for (const Json& commit : json.at("extra_data").value("other_commits", Json::array()))
    commits.push_back(gradeFrom(commit));
  return commits;
}

}  // namespace twosat::grade
