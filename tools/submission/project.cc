#include "tools/submission/project.h"

#include <algorithm>
#include <utility>

#include "base/strings.h"
#include "tools/kit/kit.h"
#include "tools/submission/choose_solver.h"
#include "tools/submission/driver.h"
#include "tools/submission/libraries.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

// With its final slash, or empty at the top.
std::string folderOf(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

std::string commonFolder(const std::set<std::string>& paths) {
  return folderOf(commonStart(*paths.begin(), *paths.rbegin()));
}

// The build needs these two names for itself.
bool isReserved(std::string_view path) {
  return path.starts_with("project3/") || path.starts_with("objects/");
}

// The Makefile finds only these: make cannot handle every name.
bool makeCanBuild(const std::string& path) {
  return (path.ends_with(".cc") || path.ends_with(".cpp")) && path[0] != '-' &&
         std::ranges::all_of(path, [](char c) {
           return isLetter(c) || isDigit(c) || mentions("._/-", {&c, 1});
         });
}

std::string including(const std::string& path) { return "#include \"" + path + "\"\n"; }

class ProjectBuilder {
 public:
  ProjectBuilder(Unpacked& submission, const IncludeResolver& includes, const SolverChoice& choice)
      : files_(submission.files),
        includes_(includes),
        choice_(choice),
        needed_(includes.reachedFrom(choice.solver)),
        root_(commonFolder(needed_)),
        project_{{}, {}, {}, std::move(submission.notes), std::move(submission.doubts)} {
    project_.numberedCopiesOf = submission.numberedCopiesOf;
    const bool clashes = std::ranges::any_of(
        needed_, [&](const std::string& path) { return isReserved(path.substr(root_.size())); });
    if (clashes) newRoot_ = "yours/";
    for (const std::string& path : needed_) {
      if (definesSolverClass(files_.at(path))) header_ = path;
    }
  }

  Project run(const std::optional<std::string>& coursesMain) && {
    for (const auto& [path, source] : files_) {
      if (belongs(path)) project_.files[placeOf(path)] = withIncludesMended(path);
      doubtIfASecondVersion(path);
    }
    if (auto note = noteOnBorrowedComponents(project_.files))
      project_.notes.push_back(std::move(*note));
    addOfficialFiles(coursesMain);
    addEntryPoints();
    std::erase_if(project_.files,
                  [&](const auto& file) { return liesInAFile(file.first, project_.files); });
    return std::move(project_);
  }

 private:
  std::string placeOf(const std::string& path) const {
    return newRoot_ + path.substr(root_.size());
  }

  bool belongs(const std::string& path) const {
    if (needed_.contains(path)) return true;
    if (!path.starts_with(root_) || isReserved(placeOf(path)) ||
        support::looseName(path) == "main.cc")
      return false;
    const std::string folder = folderOf(path);
    const auto isOurs = [&](const std::string& place) {
      return std::ranges::any_of(needed_,
                                 [&](const std::string& file) { return file.starts_with(place); });
    };
    return (isOurs(folder) || !support::looksLikeBackup(folder.substr(root_.size()))) &&
           std::ranges::none_of(choice_.others, [&](const std::string& other) {
             return path == other ||
                    (path.starts_with(folderOf(other)) && !isOurs(folderOf(other)));
           });
  }

  void doubtIfASecondVersion(const std::string& path) {
    if (!support::isHeader(path) || needed_.contains(path)) return;
    for (const std::string& used : needed_) {
      if (folderOf(used) != folderOf(path) || support::looseName(used) != support::looseName(path))
        continue;
      if (!kit::isEmptySolver(files_.at(path)) &&
          support::bareCode(files_.at(path)) != support::bareCode(files_.at(used)))
        project_.doubts.push_back(printableLine(used) + " was used, but " + printableLine(path) +
                                  " differs");
    }
  }

  // From the last to the first, so that the offsets stay true. Line numbers do not change.
  std::string withIncludesMended(const std::string& path) {
    std::string source = files_.at(path);
    std::vector<support::Include> all = support::includesIn(source);
    std::ranges::reverse(all);
    for (const support::Include& include : all) {
      const std::optional<std::string> target = includes_.resolve(path, include);
      if (!target || !belongs(*target)) continue;
      const std::string relative =
          fs::path(*target).lexically_relative(fs::path(path).parent_path());
      source.replace(include.offset, include.name.size() + 2, '"' + relative + '"');
      const bool asWritten =
          fs::path(include.name).lexically_normal() == relative || root_ + include.name == *target;
      if (!asWritten && needed_.contains(path) && mended_.insert(include.name).second &&
          mended_.size() <= 5) {
        project_.notes.push_back("For #include " + quote(include.name) + ", " +
                                 printableLine(target->substr(root_.size())) + " was used.");
      }
    }
    return source;
  }

  // The student's own file of that name, beside the solver or above it.
  const std::string* ownCopyOf(const std::string& name) const {
    const std::string* nearest = nullptr;
    for (const auto& [path, source] : files_) {
      if (support::looseName(path) == support::looseName(name) &&
          (choice_.solver.starts_with(folderOf(path))))
        nearest = &source;
    }
    return nearest;
  }

  void addOfficialFiles(const std::optional<std::string>& coursesMain) {
    const Driver driver =
        chooseDriver(header_ ? files_.at(*header_) : "", coursesMain, ownCopyOf("Main.cc"));
    project_.interface = driver.interface;
    if (!driver.certain)
      project_.doubts.emplace_back("it has both interfaces, and was run through Part1 to Part3");
    // Of a course that did not use our kit, we do not know what it handed out.
    const bool knowsMain =
        driver.isCoursesOwn || (!coursesMain && driver.interface == kit::Interface::kStreams);
    if (!knowsMain) {
      project_.notes.push_back(std::string("It was run with the grader's own Main.cc for ") +
                               (driver.interface == kit::Interface::kCourse
                                    ? "Part1, Part2 and Part3."
                                    : "the three stages that are given a stream."));
    }
    replaceOwn("Main.cc", driver.main, knowsMain);
    replaceOwn("Makefile", kit::officialFiles().at("Makefile"),
               driver.interface == kit::Interface::kStreams);
  }

  void replaceOwn(const std::string& name, const std::string& official, bool canCompare) {
    project_.files[name] = official;
    const std::string* const own = ownCopyOf(name);
    if (own == nullptr || kit::isFromAKit(*own) ||
        support::bareCode(*own) == support::bareCode(official))
      return;
    if (canCompare)
      project_.notes.push_back("Your " + name +
                               " differs from the official one, which was used instead.");
    project_.buildDoubts.push_back("it came with a " + name + " of its own");
  }

  // Main.cc includes SatSolver.h, and the Makefile wants names that it can handle.
  void addEntryPoints() {
    support::Files& files = project_.files;
    if (header_ && placeOf(*header_) != "SatSolver.h") {
      files["SatSolver.h"] = including(placeOf(*header_));
    } else if (!files.contains("SatSolver.h")) {
      files["SatSolver.h"] = kit::emptySolver().at("SatSolver.h");
      project_.notes.emplace_back("There is no SatSolver.h, so the kit's was used.");
      project_.buildDoubts.emplace_back("SatSolver.h is missing");
    }

    project_.solver = placeOf(choice_.solver);
    // A solver that holds its own class is compiled as part of Main.cc.
    if (header_ == choice_.solver) files[project_.solver = "no-solver-file.cc"];
    support::Files wrappers;
    for (const auto& [path, source] : files) {
      if (!support::isImplementation(path) || makeCanBuild(path) ||
          path.find_first_of("\"\n\r") != std::string::npos)
        continue;
      const std::string wrapper = "wrapped-" + std::to_string(wrappers.size()) + ".cc";
      wrappers[wrapper] = including(path);
      if (path == project_.solver) project_.solver = wrapper;
    }
    files.merge(wrappers);
    if (!makeCanBuild(project_.solver))
      throw NeedsReview("no compiler can be given the path " + quote(choice_.solver));
  }

  const support::Files& files_;
  const IncludeResolver& includes_;
  const SolverChoice& choice_;
  std::set<std::string> needed_;  // the solver and all that it includes
  std::string root_;              // the folder that holds them
  std::string newRoot_;
  std::optional<std::string> header_;  // the file that defines class SatSolver
  std::set<std::string> mended_;
  Project project_;
};

}  // namespace

bool liesInAFile(const std::string& path, const support::Files& files) {
  fs::path parent = fs::path(path).parent_path();
  while (!parent.empty() && !files.contains(parent)) parent = parent.parent_path();
  return !parent.empty();
}

Project arrangeProject(Unpacked submission, const std::optional<std::string>& coursesMain) {
  const IncludeResolver includes(submission.files);
  const std::optional<SolverChoice> choice = chooseSolver(submission, includes);
  const bool hasSolver = choice && !kit::isEmptySolver(submission.files.at(choice->solver));
  if (!hasSolver && !submission.otherLanguage.empty()) {
    submission.doubts.push_back(
        "there is no solver in C++, but there is code in another language, such as " +
        printableLine(submission.otherLanguage) + ". Use --kit or --run to say how to run it");
  }
  if (choice) return ProjectBuilder(submission, includes, *choice).run(coursesMain);
  for (const auto& [path, source] : submission.files) {
    if (!support::isImplementation(path) || kit::isFromAKit(source)) continue;
    submission.doubts.push_back("there is no class SatSolver, but there is other code, such as " +
                                printableLine(path));
    break;
  }
  return {{}, {}, {}, std::move(submission.notes), std::move(submission.doubts)};
}

}  // namespace twosat::submission
