#include "tools/submission/choose_solver.h"

#include <algorithm>
#include <array>

#include "base/strings.h"
#include "tools/submission/includes.h"
#include "tools/submission/labels.h"
#include "tools/submission/own_code.h"
#include "tools/submission/place.h"
#include "tools/submission/project.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<std::string>;

// Whether the file holds the solver's code, whatever its name.
bool implementsTheSolver(const fs::path& path, const std::string& source, kit::Language language) {
  if (language == kit::Language::kCpp)
    return syntax::isImplementation(path) &&
           mentions(syntax::bareCode(source), "SatSolver::SatSolver(");
  return lowerCase(path.extension().native()) ==
             fs::path(kit::factsOf(language).solverFile).extension() &&
         findName(syntax::withoutComments(source), "class SatSolver") != std::string::npos;
}

// By its name; or failing that, by what it holds. The nearest to the top come first.
Paths candidatesIn(const support::Files& files, kit::Language language) {
  enum class Sign { kName, kCode, kHeader };
  const auto shows = [&](Sign sign, const std::string& path, const std::string& source) {
    if (sign == Sign::kName)
      return syntax::looseName(path) == lowerCase(kit::factsOf(language).solverFile);
    if (sign == Sign::kCode) return implementsTheSolver(path, source, language);
    return language == kit::Language::kCpp && definesSolverClass(source);
  };
  Paths found;
  for (const Sign sign : {Sign::kName, Sign::kCode, Sign::kHeader}) {
    // The kit's empty SatSolver.cc with a header that was worked on is still that project.
    if (sign == Sign::kHeader && !found.empty()) break;
    for (const auto& [path, source] : files) {
      if (shows(sign, path, source) && std::ranges::find(found, path) == found.end())
        found.push_back(path);
    }
    if (!std::ranges::all_of(found,
                             [&](const auto& path) { return kit::isEmptySolver(files.at(path)); }))
      break;
  }
  std::ranges::stable_sort(found, {}, [](const std::string& path) {
    return std::pair(std::ranges::count(path, '/'), path.size());
  });
  return found;
}

// Unless that would leave none.
template <class Unwanted>
void drop(Paths& paths, Unwanted unwanted) {
  if (!std::ranges::all_of(paths, unwanted)) std::erase_if(paths, unwanted);
}

// The code of the solver and of what it uses in its folder. In C++, that is its headers, and the
// files that go with those.
std::set<std::string> codeOf(const std::string& solver, const support::Files& files,
                             kit::Language language) {
  std::set<std::string> code;
  if (language != kit::Language::kCpp) {
    const std::string folder = folderOf(solver);
    for (auto [path, source] :
         ownCodeOf(filesBelow(folder, files), {solver.substr(folder.size())})) {
      std::erase(source, '\r');
      code.insert(source);
    }
    return code;
  }
  const IncludeResolver includes(files);
  for (const std::string& path : includes.reachedFrom(solver)) {
    code.insert(syntax::bareCode(files.at(path)));
    if (!syntax::isHeader(path) || syntax::looseName(path) == "satsolver.h") continue;
    const syntax::Include partner{0, fs::path(path).stem().native() + ".cc", false};
    if (const auto found = includes.resolve(path, partner))
      code.insert(syntax::bareCode(files.at(*found)));
  }
  return code;
}

// Copies of one solver in a few places are common. The same in many folders side by side is not.
void requireOneStudent(const Paths& solvers) {
  std::set<fs::path> folders;
  for (const fs::path solver : solvers) folders.insert(solver.parent_path());
  std::set<std::string> students;
  for (const fs::path solver : solvers) {
    for (const fs::path& part : solver) {
      if (const std::optional<PlatformLabel> label = readLabel(part))
        students.insert(label->student.id);
    }
  }
  if (students.size() > 1)
    throw NeedsReview(
        "this contains a download of several students' work: give that download to the grader "
        "directly");
  if (folders.size() < 3) return;
  throw NeedsReview(std::to_string(folders.size()) + " folders hold a solver, such as " +
                    printableLine(solvers[0]) + " and " + printableLine(solvers[1]) +
                    ". If this is a class, name each student's folder, as in class/*");
}

}  // namespace

bool definesSolverClass(const std::string& source) {
  const std::string code = syntax::bareCode(source);
  return std::ranges::any_of(std::array{"classSatSolver{", "classSatSolver:", "classSatSolverfinal",
                                        "structSatSolver{", "structSatSolver:"},
                             [&](const char* opening) { return mentions(code, opening); });
}

std::optional<SolverChoice> chooseSolver(Unpacked& submission, kit::Language language) {
  const fs::path rightName = kit::factsOf(language).solverFile;
  const support::Files& files = submission.files;
  const Paths all = candidatesIn(files, language);
  if (all.empty()) return std::nullopt;
  Paths left = all;
  drop(left, [&](const std::string& path) { return kit::isEmptySolver(files.at(path)); });
  drop(left, syntax::looksLikeBackup);
  requireOneStudent(left);

  const std::string& solver = left.front();
  const std::set<std::string> code = codeOf(solver, files, language);
  // A browser that saves several students' SatSolver.cc into one folder numbers them.
  const auto isNumberedCopy = [&](const fs::path& other) {
    return other != solver && other.parent_path() == fs::path(solver).parent_path() &&
           other.extension() == fs::path(solver).extension() &&
           syntax::looseName(other) == syntax::looseName(solver);
  };
  std::string advice;
  if (std::ranges::any_of(left, isNumberedCopy)) {
    submission.numberedCopiesOf = solver;
    submission.notes.push_back(noteOnNumberedCopies(solver));
    advice = std::string(". ") + kAdviceOnNumberedCopies;
  }
  for (const auto& [other, source] : files) {
    const bool isSolver =
        std::ranges::count(all, other) > 0 || implementsTheSolver(other, source, language);
    if (!isSolver || other == solver || kit::isEmptySolver(source) || code.contains(source) ||
        codeOf(other, files, language) == code)
      continue;
    const std::string both = "there are two different solvers, " + printableLine(solver) + " and " +
                             printableLine(other) + std::exchange(advice, "");
    // In one folder, the kit runs the one with the right name. What looks like a
    // backup may be the student's best work all the same.
    const fs::path path = solver;
    const bool kitChooses =
        path.filename() == rightName && path.parent_path() == fs::path(other).parent_path();
    if (!kitChooses && std::ranges::count(left, other) > 0) throw NeedsReview(both);
    submission.doubts.push_back(both);
  }

  SolverChoice choice{solver, all};
  std::erase(choice.others, solver);
  if (!choice.others.empty()) {
    submission.notes.push_back("There are " + std::to_string(all.size()) +
                               " solvers in the submission; " + printableLine(solver) +
                               " was graded.");
  } else if (const fs::path name = fs::path(solver).filename();
             name != rightName && name != "SatSolver.cpp") {
    submission.notes.push_back(printableLine(name.native()) + " was taken for " +
                               rightName.native() + '.');
  }
  return choice;
}

}  // namespace twosat::submission
