#include "tools/grade/student_page.h"

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "base/strings.h"
#include "support/escape.h"
#include "support/number.h"
#include "tools/grade/ledger.h"
#include "tools/grade/listing.h"
#include "tools/grade/page_values.h"

namespace twosat::grade {
namespace {

constexpr std::size_t kMostFilesShown = 50;
constexpr std::size_t kMostLinesOfAFile = 3000;

using PointersByFile = std::map<std::string, std::map<std::size_t, Pointer>>;

// A runtime's trace names a file without its folder.
PointersByFile pointersInto(const support::Files& code,
                            const std::vector<debug::Finding>& findings) {
  PointersByFile pointers;
  std::size_t count = 0;
  for (const debug::Finding& finding : findings) {
    std::vector<std::string> places = finding.linesFound;
    if (finding.line > 0) places.push_back(finding.file + ':' + std::to_string(finding.line));
    for (const std::string& place : places) {
      const std::string name = place.substr(0, place.rfind(':'));
      const auto file =
          code.contains(name) ? code.find(name) : std::ranges::find_if(code, [&](const auto& one) {
            return one.first.ends_with('/' + name);
          });
      const auto line = support::numberIn<std::size_t>(place.substr(place.rfind(':') + 1));
      if (file != code.end() && line)
        pointers[file->first].emplace(*line,
                                      Pointer{"found" + std::to_string(++count), finding.title()});
    }
  }
  return pointers;
}

support::Values codeValuesOf(const Grade& grade) {
  const support::Files code = grade.code.value_or(support::Files());
  PointersByFile pointers = pointersInto(code, grade.findings);
  std::vector<std::pair<std::string, std::string>> inOrder(code.begin(), code.end());
  std::ranges::stable_sort(inOrder, {},
                           [](const auto& file) { return !kit::isNamedLikeASolver(file.first); });
  inOrder.resize(std::min(inOrder.size(), kMostFilesShown));
  support::ValueList files, places;
  for (const auto& [path, source] : inOrder) {
    support::Values listing = listingOf(source, 1, kMostLinesOfAFile, pointers[path]);
    listing["file"] = printableLine(path);
    files.emplace_back(listing);
    for (const auto& [line, pointer] : pointers[path]) {
      places.emplace_back(
          support::Values{{"anchor", pointer.anchor},
                          {"place", printableLine(path) + ':' + std::to_string(line)},
                          {"found", pointer.text}});
    }
  }
  const std::size_t leftOut = code.size() - inOrder.size();
  return {{"files", files},
          {"places", places},
          {"filesLeftOut", support::ifAny(leftOut > 0 ? counted(leftOut, "more file") : "")}};
}

support::ValueList marksGivenTo(const Grade& grade) {
  support::ValueList marks;
  for (const auto& [name, most] : grade.policy.marks) {
    const std::optional<double> given = grade.adjustment.mark(name);
    marks.emplace_back(support::Values{{"mark", name},
                                       {"given", given ? kit::formatScore(*given) : "?"},
                                       {"most", kit::formatScore(most)}});
  }
  return marks;
}

}  // namespace

std::string pathOfStudentPage(const Grade& grade) {
  return kPagesFolder + ('/' + grade.name) + ".html";
}

support::Values linkTo(const Grade& grade, bool isFromTheReport) {
  const auto& [platform, name, id] = grade.student;
  return {{"name", name.empty() || name == id ? grade.name
                   : id.empty()               ? name
                                              : name + " (" + id + ')'},
          {"page", (isFromTheReport ? std::string(kPagesFolder) + '/' : "") +
                       support::percentEncoded(grade.name) + ".html"}};
}

std::string toStudentPage(const std::vector<Grade>& grades, std::size_t student,
                          const std::string& heading) {
  const Grade& grade = grades[student];
  const auto neighbour = [&](std::size_t other) {
    return other < grades.size() ? support::Value(linkTo(grades[other], false))
                                 : support::Value(false);
  };
  const std::vector<std::string> remarks = grade.remarks();
  support::Values values = valuesOf(grade, Audience::kInstructor);
  values.merge(codeValuesOf(grade));
  values.merge(linkTo(grade));
  values.insert({{"heading", heading},
                 {"submission", grade.name},
                 {"before", neighbour(student - 1)},
                 {"next", neighbour(student + 1)},
                 {"otherRules", support::ifAny(grade.sentenceOnRules())},
                 {"hasMarks", !grade.policy.marks.empty()},
                 {"givenMarks", marksGivenTo(grade)},
                 {"remarks", support::ValueList(remarks.begin(), remarks.end())}});
  return support::render("tools/grade/pages/student.html", values);
}

}  // namespace twosat::grade
