#include "tools/grade/messages.h"

#include <algorithm>
#include <map>

#include "base/strings.h"
#include "support/escape.h"
#include "tools/sandbox/sandbox.h"

namespace twosat::grade {
namespace {

std::string shown(const std::filesystem::path& path) { return printableLine(path.native()); }

std::string some(std::vector<std::string> items, std::size_t most = 8) {
  if (items.size() > most + 1) {
    items[most] = std::to_string(items.size() - most) + " more";
    items.resize(most + 1);
  }
  return listed(items);
}

template <class Describe>
void addDifferences(const std::map<std::string, std::string>& before,
                    const std::map<std::string, std::string>& now, std::vector<std::string>& all,
                    Describe describe) {
  for (const auto& [name, value] : now) {
    const std::string old = before.contains(name) ? before.at(name) : "";
    if (old != value) all.push_back(describe(name, old, value));
  }
  for (const auto& [name, old] : before) {
    if (!now.contains(name)) all.push_back(describe(name, old, ""));
  }
}

bool hasScore(const Grade& grade) { return grade.finalScore().has_value(); }

std::string headline(const ClassResults& results, const std::filesystem::path& folder) {
  const std::size_t count = results.concerned.size();
  const bool isWholeClass = count == results.everyone.size();
  std::string text =
      "Graded " + std::to_string(std::ranges::count_if(results.concerned, hasScore)) + " of " +
      counted(count, "submission") + ". See grades.csv and report.html in " + shown(folder) + ".\n";
  if (!isWholeClass)
    text += "class.csv and the report cover all " + std::to_string(results.everyone.size()) +
            " who were graded into that folder.\n";
  std::vector<std::string> frozen;
  for (const Grade& grade : results.everyone) {
    if (grade.lacksItsWork && grade.isGraded()) frozen.push_back(grade.name);
  }
  if (!frozen.empty())
    text += "The grades of " + some(frozen) +
            " may follow other rules, because their work is not stored. Give it again to bring "
            "them up to date.\n";
  return text;
}

std::string remarksOn(const std::vector<Grade>& grades) {
  std::string text;
  for (const Grade& grade : grades) {
    for (const std::string& remark : grade.remarks()) text += grade.name + ": " + remark + '\n';
    if (grade.numberedCopiesOf)
      text += grade.name + " was graded as one student. " +
              submission::noteOnNumberedCopies(*grade.numberedCopiesOf) + '\n';
  }
  if (std::ranges::count_if(grades, hasScore) > 1 &&
      std::ranges::none_of(grades, [](const Grade& grade) { return grade.finalScore() > 0; }))
    text +=
        "Every score is 0. Before you hand these out, check the options and read one student's "
        "feedback.\n";
  return text;
}

std::string section(const std::string& heading, const std::string& lines) {
  return lines.empty() ? "" : heading + '\n' + lines;
}

std::string onLateWork(const ClassResults& results) {
  std::string late, missed, calledLate;
  std::vector<std::string> untimed;
  bool isFromMoodle = false;
  for (const Grade& grade : results.everyone) {
    const std::string start = "  " + grade.name + ": ";
    if (grade.missedTheDeadline()) {
      missed += start + "the last commit is from " + grade.lateness.lastCommitTooLate + '\n';
    } else if (grade.daysLate() > 0 && results.policy.isAboutLateWork()) {
      late += start + counted(grade.daysLate(), "day") +
              (grade.isTooLate() ? ", which is too late to count" : "") + '\n';
    }
    if (grade.lateness.days || grade.adjustment.daysLate || grade.isAdded()) continue;
    if (!grade.lateness.platformsWords.empty()) {
      if (!results.policy.isAboutLateWork())
        calledLate += start + grade.sentenceOnThePlatform() + '\n';
    } else if (results.timeMatters && grade.obstacle() != Obstacle::kUnscored &&
               grade.obstacle() != Obstacle::kDaysLate) {
      untimed.push_back(grade.name);
      isFromMoodle |= grade.student.platform == submission::kMoodle;
    }
  }
  std::string text =
      section("These were late:", late) +
      section(
          "These earn nothing by their deadline, and have late commits. To let those count, give a "
          "deadline in adjustments.csv:",
          missed) +
      section("These may be late, which costs nothing because course.txt has no late_penalty:",
              calledLate);
  if (!untimed.empty())
    text += "The work of " + some(untimed) +
            " has no time, so it counts as on time unless you give days_late.\n";
  if (isFromMoodle && !results.hasGradebook)
    text += "Moodle's grading worksheet says whose work was late; give it with --gradebook.\n";
  return text;
}

std::string onThoseWithoutAScore(const ClassResults& results, const std::filesystem::path& folder) {
  constexpr std::size_t kMostNames = 40;
  std::string held;
  std::map<std::string, std::vector<std::string>> waitingFor;
  for (const Grade& grade : results.everyone) {
    if (grade.obstacle() == Obstacle::kMarks) {
      waitingFor[listed(grade.missingMarks())].push_back(grade.name);
    } else if (!hasScore(grade)) {
      held += "  " + grade.name + ": " + grade.whyNoScore() + '\n';
    }
  }
  std::string waiting;
  for (const auto& [marks, names] : waitingFor)
    waiting += "  " + marks + ": " + some(names, kMostNames) + '\n';
  if (!waiting.empty())
    waiting += "Each marker can fill in a copy of " + shown(folder / kMarkingSheet) +
               ", and save it there as adjustments-NAME.csv.\n";
  if (!held.empty())
    held += results.policy.marks.empty()
                ? "Grade them again, or give them a score in adjustments.csv in that folder.\n"
                : "Grade them again, or decide in adjustments.csv in that folder. Its column "
                  "earned replaces the tests' score, and keeps the marks.\n";
  return section("These are waiting for a mark:", waiting) +
         section("These have no score, and need a person:", held);
}

}  // namespace

std::string describeRules(const CourseSetUp& setUp, const Options& options) {
  std::string text = "Rules: none are stored, so the grades stay as they are.\n";
  if (setUp.cases) {
    auto rules = setUp.settings.asText();
    text = "Rules: " +
           (setUp.kit ? "those of the kit " + shown(setUp.kit->original) + ", with " : "") +
           rules["points1"] + '/' + rules["points2"] + '/' + rules["points3"] + " points, " +
           rules["timeout"] + " s, " + rules["memory"] + " MiB of memory and " + rules["stack"] +
           " MiB of stack.\nCases: " + counted(setUp.caseCount, "case") + ", " +
           std::to_string(setUp.hiddenCount) + " hidden, from " + shown(setUp.cases->original) +
           ".\n";
  }
  std::string policy;
  for (const auto& [key, value] : setUp.settings.policy.asWritten)
    policy += (policy.empty() ? "" : "; ") + key + " = " + printableLine(value);
  if (!policy.empty()) text += "Policy: " + policy + ".\n";
  std::string given;
  for (const auto& [name, value] : options.all()) {
    if (name != "kit" && name != "cases")
      given +=
          " --" + name + (value == "yes" ? "" : ' ' + printableLine(support::shellWord(value)));
  }
  if (!given.empty()) text += "Options:" + given + '\n';
  for (const std::optional<CourseFile>& file :
       {setUp.kit, setUp.cases, setUp.main, setUp.gradebook}) {
    if (file && file->isCopy && !exists(file->original))
      text +=
          shown(file->original) + " is not there, so the copy " + shown(file->path) + " is used.\n";
  }
  return text;
}

std::string describeChanges(const Basis& before, const Basis& now) {
  if (before == Basis()) return "";
  std::vector<std::string> changes;
  addDifferences(
      before.settings, now.settings, changes,
      [](const std::string& name, const std::string& old, const std::string& value) {
        return name + (value.empty() ? " is no longer set" : " is now " + printableLine(value)) +
               (old.empty() ? "" : " (it was " + printableLine(old) + ')');
      });
  addDifferences(
      before.checksums, now.checksums, changes,
      [](const std::string& name, const std::string& old, const std::string& value) {
        return name + (old.empty() ? " is new" : value.empty() ? " is gone" : " has changed");
      });
  return "Changed since the last run: " +
         (changes.empty() ? "no rule and no option" : some(changes)) + ".\n";
}

std::string describeArrivals(const std::vector<Arrival>& arrivals) {
  if (arrivals.empty()) return "";
  using Kind = Arrival::Kind;
  std::map<Kind, std::size_t> counts;
  std::string details;
  for (const Arrival& arrival : arrivals) {
    ++counts[arrival.kind];
    const std::string source = shown(arrival.submission.source);
    if (arrival.kind == Kind::kReplacement)
      details += "  " + arrival.name + ": the work in " + source + " replaces " +
                 (arrival.formerSource.empty() ? "the earlier work"
                                               : "that from " + shown(arrival.formerSource)) +
                 ".\n";
    if (arrival.kind == Kind::kSuperseded)
      details += "  " + arrival.name + ": " + source +
                 " has an older version, so the later one from " + shown(arrival.formerSource) +
                 " still counts. To undo that one, delete " + shown(arrival.formerFolder) + ".\n";
  }
  return "Submissions: " + std::to_string(counts[Kind::kNewStudent]) + " new, " +
         std::to_string(counts[Kind::kNewVersion] + counts[Kind::kReplacement]) + " changed, " +
         std::to_string(counts[Kind::kUnchanged] + counts[Kind::kSuperseded]) + " seen before.\n" +
         details;
}

std::string describeRefusal(const std::vector<Arrival>& replacements) {
  std::string text = "nothing was graded, because this would replace work that has a score:\n";
  for (const Arrival& arrival : replacements)
    text +=
        "  " + arrival.name + ": " + shown(arrival.submission.source) + " differs from " +
        (arrival.formerSource.empty() ? "the earlier work"
                                      : "the work that came from " + shown(arrival.formerSource)) +
        '\n';
  return text +
         "If it is the same student's, add --replace. If it is another student's, rename it, or "
         "give both in one command";
}

std::string describeResults(const ClassResults& results, const std::filesystem::path& folder) {
  std::string lowered;
  for (const auto& [name, before, after] : results.changes) {
    if (before && after < before)
      lowered += "  " + name + ": from " + kit::formatScore(*before) + " to " +
                 (after ? kit::formatScore(*after) : "no score") + '\n';
  }
  std::string added;
  for (const Grade& grade : results.everyone) {
    if (grade.isAdded()) added += "  " + grade.name + '\n';
  }
  return headline(results, folder) + remarksOn(results.concerned) +
         section("These have no submission, and were added by the adjustments:", added) +
         onLateWork(results) + section("These scores went down:", lowered) +
         onThoseWithoutAScore(results, folder);
}

bool needsAPerson(const ClassResults& results) {
  return sandbox::interrupted() || !std::ranges::all_of(results.concerned, hasScore) ||
         std::ranges::any_of(results.changes,
                             [](const ScoreChange& change) { return !change.after; });
}

}  // namespace twosat::grade
