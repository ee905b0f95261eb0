#include "tools/submission/project.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "tools/kit/kit.h"
#include "tools/submission/own_code.h"
#include "tools/submission/source_tree.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

// The Makefile finds only these: make cannot handle every name.
bool makeCanBuild(const std::string& path) {
  return (path.ends_with(".cc") || path.ends_with(".cpp")) && path[0] != '-' &&
         std::ranges::all_of(path, [](char c) {
           return isLetter(c) || isDigit(c) || mentions("._/-", {&c, 1});
         });
}

std::string including(const std::string& path) { return "#include \"" + path + "\"\n"; }

void addOfficialFiles(const SourceTree& tree, bool hasCoursesMain, Project& project,
                      Repairs& repairs) {
  const Driver& driver = repairs.driver;
  const bool takesStreams = driver.interface == kit::Interface::kStreams;
  // Of a course that did not use our kit, we do not know what it handed out.
  repairs.knowsMain = driver.isCoursesOwn || (!hasCoursesMain && takesStreams);
  const auto add = [&](const std::string& name, const std::string& official, bool isComparable) {
    project.files[name] = official;
    const std::string* const own = tree.ownCopyOf(name);
    if (own != nullptr && !kit::isOfficial(*own) &&
        syntax::bareCode(*own) != syntax::bareCode(official))
      repairs.replaced.push_back({name, isComparable});
  };
  add("Main.cc", driver.main, repairs.knowsMain);
  add("Makefile", kit::officialFiles().at("Makefile"), takesStreams);
}

// Main.cc includes SatSolver.h, and the Makefile wants names that it can handle.
void addEntryPoints(const SourceTree& tree, const std::string& solver, Project& project,
                    Repairs& repairs) {
  support::Files& files = project.files;
  if (tree.header() && tree.placeOf(*tree.header()) != "SatSolver.h") {
    files["SatSolver.h"] = including(tree.placeOf(*tree.header()));
  } else if (!files.contains("SatSolver.h")) {
    files["SatSolver.h"] = kit::emptySolver().at("SatSolver.h");
    repairs.lacksHeader = true;
  }

  project.solver = tree.placeOf(solver);
  // A solver that holds its own class is compiled as part of Main.cc.
  if (tree.header() == solver) files[project.solver = "no-solver-file.cc"];
  support::Files wrappers;
  for (const auto& [path, source] : files) {
    if (!syntax::isImplementation(path) || makeCanBuild(path) ||
        path.find_first_of("\"\n\r") != std::string::npos)
      continue;
    const std::string wrapper = "wrapped-" + std::to_string(wrappers.size()) + ".cc";
    wrappers[wrapper] = including(path);
    if (path == project.solver) project.solver = wrapper;
  }
  files.merge(wrappers);
  if (!makeCanBuild(project.solver))
    throw NeedsReview("no compiler can be given the path " + quote(solver));
}

Project projectOf(Unpacked& submission, const IncludeResolver& includes, const SolverChoice& choice,
                  const std::optional<std::string>& coursesMain) {
  const SourceTree tree(submission.files, includes, choice);
  Repairs repairs{.driver = chooseDriver(tree.header() ? submission.files.at(*tree.header()) : "",
                                         coursesMain, tree.ownCopyOf("Main.cc"))};
  Project project{tree.placedFiles(repairs), "", repairs.driver.interface,
                  std::move(submission.notes), std::move(submission.doubts)};
  project.numberedCopiesOf = submission.numberedCopiesOf;
  project.ownCode = ownCodeOf(project.files, {tree.placeOf(choice.solver)});
  addOfficialFiles(tree, coursesMain.has_value(), project, repairs);
  addEntryPoints(tree, choice.solver, project, repairs);
  std::erase_if(project.files,
                [&](const auto& file) { return liesInAFile(file.first, project.files); });
  addRemarks(repairs, project);
  return project;
}

}  // namespace

bool liesInAFile(const std::string& path, const support::Files& files) {
  fs::path parent = fs::path(path).parent_path();
  while (!parent.empty() && !files.contains(parent)) parent = parent.parent_path();
  return !parent.empty();
}

support::Files filesBelow(const std::string& folder, const support::Files& files) {
  support::Files below;
  for (auto file = files.lower_bound(folder);
       file != files.end() && file->first.starts_with(folder); ++file) {
    if (!liesInAFile(file->first, files)) below[file->first.substr(folder.size())] = file->second;
  }
  return below;
}

Project arrangeProject(Unpacked submission, const std::optional<std::string>& coursesMain) {
  const IncludeResolver includes(submission.files);
  const std::optional<SolverChoice> choice = chooseSolver(submission, kit::Language::kCpp);
  const bool hasSolver = choice && !kit::isEmptySolver(submission.files.at(choice->solver));
  if (!hasSolver && !submission.otherLanguage.empty()) {
    submission.doubts.push_back(
        "there is no solver in C++, but there is code in another language, such as " +
        printableLine(submission.otherLanguage) + ". Use --kit or --run to say how to run it");
  }
  if (choice) return projectOf(submission, includes, *choice, coursesMain);
  for (const auto& [path, source] : submission.files) {
    if (!syntax::isImplementation(path) || kit::isOfficial(source)) continue;
    submission.doubts.push_back("there is no class SatSolver, but there is other code, such as " +
                                printableLine(path));
    break;
  }
  return {{}, {}, {}, std::move(submission.notes), std::move(submission.doubts)};
}

}  // namespace twosat::submission
