#include "tools/grade/faults.h"

#include <sstream>

#include "base/strings.h"
#include "support/escape.h"

namespace twosat::grade {
namespace {

using support::escapeHtml;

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
      fault->pointsLost += grade.rules.points.at(stage) / static_cast<double>(grade.cases.size());
    }
  }
  std::ranges::stable_sort(faults, std::greater(), &Fault::pointsLost);
  return faults;
}

std::string section(const std::string& title, const std::string& body) {
  return "<section class=\"fault\"><h3>" + escapeHtml(title) + "</h3>\n" + body + "</section>\n";
}

}  // namespace

std::string faultsAsHtml(const Grade& grade, Audience reader) {
  if (grade.buildFailure)
    return section("No case could be run",
                   "<pre>" + escapeHtml(grade.buildFailure->message()) + "</pre>\n");
  std::string all;
  for (const Fault& fault : faultsOf(grade)) {
    std::ostringstream html;
    html << "<p>On " << fault.places.size() << " of " << counted(grade.cases.size(), "case")
         << ". Points lost: " << kit::formatScore(fault.pointsLost)
         << (fault.spreads ? ", with later parts that were wrong too and may follow from it" : "")
         << ".</p>\n";
    // Visible cases come first.
    const auto [result, stage] = fault.places.front();
    if (result->hidden && reader == Audience::kStudent) {
      html << "<p>This shows only on hidden cases, so there is no example.</p>\n";
    } else {
      html << "<p>On " << escapeHtml(result->name) << ":</p><pre>"
           << escapeHtml(result->stages.at(stage).message) << "</pre>\n";
    }
    all += section(fault.title, html.str());
  }
  return all;
}

std::string findingsAsHtml(const Grade& grade) {
  std::string html;
  for (const debug::Finding& finding : grade.findings)
    html += section(finding.title(), debug::toHtml(finding));
  return html;
}

std::string adjustmentAsHtml(const Grade& grade) {
  std::string html;
  if (const std::string changes = grade.sentenceOnAdjustment(); !changes.empty())
    html += "<p>" + escapeHtml(changes) + "</p>\n";
  if (!grade.adjustment.note.empty())
    html += "<p>The instructor's note: " + escapeHtml(grade.adjustment.note) + "</p>\n";
  return html;
}

std::string notesAsHtml(const Grade& grade) {
  std::string html;
  if (!grade.whyNoScore().empty()) html += "<p>" + escapeHtml(grade.whyNoScore()) + "</p>\n";
  for (const std::string& note : grade.notes) {
    const std::size_t end = note.find('\n');
    html += "<p>" + escapeHtml(note.substr(0, end)) + "</p>\n";
    if (end != std::string::npos) html += "<pre>" + escapeHtml(note.substr(end + 1)) + "</pre>\n";
  }
  return html;
}

}  // namespace twosat::grade
