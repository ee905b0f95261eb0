#include "tools/grade/page_values.h"

#include <algorithm>

#include "base/strings.h"

namespace twosat::grade {
namespace {

using support::ifAny;
using support::ValueList;
using support::Values;

struct Fault {
  std::string title;
  double pointsLost = 0;
  std::vector<std::pair<const CaseGrade*, std::size_t>> places = {};  // a case and a stage
  bool spreads = false;                                               // later parts were wrong too
};

bool wasStopped(const StageGrade& stage) {
  return stage.progress == StageGrade::Progress::kNotWritten ||
         stage.progress == StageGrade::Progress::kCutOff;
}

std::string titleOf(const StageGrade& verdict, std::size_t stage) {
  const std::string part =
      "Part " + std::to_string(stage + 1) + " (" + check::kPartNames.at(stage) + ')';
  return part + (wasStopped(verdict) ? " was not finished: " + verdict.mistake : " is wrong");
}

// A wrong part after a wrong part is put down to the same fault.
std::vector<Fault> faultsOf(const Grade& grade) {
  std::vector<Fault> faults;
  for (const CaseGrade& result : grade.cases) {
    auto fault = faults.end();
    for (std::size_t stage = 0; stage < result.stages.size(); ++stage) {
      const StageGrade& verdict = result.stages.at(stage);
      if (verdict.ok) continue;
      if (fault == faults.end() || wasStopped(verdict) != wasStopped(result.stages.at(stage - 1))) {
        fault = std::ranges::find(faults, titleOf(verdict, stage), &Fault::title);
        if (fault == faults.end()) fault = faults.insert(fault, {titleOf(verdict, stage)});
        fault->places.emplace_back(&result, stage);
      } else {
        fault->spreads |= !wasStopped(verdict);
      }
      fault->pointsLost += grade.worthOf(result, stage);
    }
  }
  std::ranges::stable_sort(faults, std::greater(), &Fault::pointsLost);
  return faults;
}

ValueList faultValues(const Grade& grade, Audience reader) {
  ValueList list;
  if (grade.buildFailure) return list;
  for (const Fault& fault : faultsOf(grade)) {
    // Visible cases come first.
    const auto [result, stage] = fault.places.front();
    const Values example = {{"case", result->name}, {"message", result->stages.at(stage).message}};
    const bool isSecret = result->hidden && reader == Audience::kStudent;
    list.emplace_back(Values{{"title", fault.title},
                             {"count", std::to_string(fault.places.size())},
                             {"allCases", counted(grade.cases.size(), "case")},
                             {"pointsLost", kit::formatScore(fault.pointsLost)},
                             {"spreads", fault.spreads},
                             {"example", isSecret ? support::Value(false) : example}});
  }
  return list;
}

ValueList noteValues(const Grade& grade) {
  ValueList list;
  if (!grade.whyNoScore().empty()) list.emplace_back(Values{{"sentence", grade.whyNoScore()}});
  for (const std::string& note : grade.notes) {
    const std::size_t end = note.find('\n');
    list.emplace_back(
        Values{{"sentence", note.substr(0, end)},
               {"details", ifAny(end == std::string::npos ? "" : note.substr(end + 1))}});
  }
  return list;
}

ValueList partValues(const Grade& grade) {
  ValueList parts;
  for (std::size_t stage = 0; stage < grade.rules.points.size() && grade.isGraded(); ++stage) {
    parts.emplace_back(Values{{"part", std::to_string(stage + 1)},
                              {"title", check::kPartNames.at(stage)},
                              {"points", kit::formatScore(grade.points(stage))},
                              {"most", kit::formatScore(grade.rules.points.at(stage))}});
  }
  return parts;
}

ValueList caseValues(const Grade& grade, Audience reader) {
  ValueList list;
  int hidden = 0;
  for (const CaseGrade& result : grade.cases) {
    ValueList marks;
    for (const StageGrade& stage : result.stages) marks.emplace_back(Values{{"ok", stage.ok}});
    const bool isSecret = result.hidden && reader == Audience::kStudent;
    list.emplace_back(
        Values{{"case", isSecret ? "hidden case " + std::to_string(++hidden) : result.name},
               {"weight", kit::formatScore(result.weight)},
               {"marks", marks}});
  }
  return list;
}

}  // namespace

Values valuesOf(const Grade& grade, Audience reader) {
  const std::optional<double> score = grade.finalScore();
  const ValueList faults = faultValues(grade, reader);
  const ValueList notes = noteValues(grade);
  const bool hasFaults = grade.buildFailure || !faults.empty();
  ValueList findings;
  for (const debug::Finding& finding : grade.findings)
    findings.emplace_back(debug::valuesOf(finding, grade.hasSelfCheck));
  return {
      {"score", ifAny(score ? kit::formatScore(*score) : "")},
      {"adjustment", ifAny(grade.sentenceOnAdjustment())},
      {"time", ifAny(grade.sentenceOnTime())},
      {"isGraded", grade.isGraded()},
      {"earned",
       ifAny(grade.isGraded() && score != grade.score() ? kit::formatScore(grade.score()) : "")},
      {"parts", partValues(grade)},
      {"hasWeights",
       std::ranges::count(grade.cases, 1.0, &CaseGrade::weight) < std::ssize(grade.cases)},
      {"instructorsNote", ifAny(grade.adjustment.note)},
      {"buildFailure", ifAny(grade.buildFailure ? grade.buildFailure->message() : "")},
      {"faults", faults},
      {"findings", findings},
      {"notes", notes},
      {"cases", caseValues(grade, reader)},
      {"hasFaults", hasFaults},
      {"hasDetails", hasFaults || !findings.empty()},
      {"hasNotes", !notes.empty()}};
}

}  // namespace twosat::grade
