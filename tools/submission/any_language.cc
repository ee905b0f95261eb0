#include "tools/submission/any_language.h"

#include <fnmatch.h>

#include <algorithm>
#include <set>
#include <sstream>
#include <utility>

#include "base/strings.h"
#include "tools/submission/choose_solver.h"
#include "tools/submission/java.h"
#include "tools/submission/own_code.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// "solver.py" from "python3 {dir}/solver.py". In a build command any word may be a file, as in
// "javac *.java".
std::vector<std::string> filePatternsIn(std::string command, bool runsInTheFolder) {
  std::erase_if(command, [](char c) { return c == '"' || c == '\''; });
  std::vector<std::string> patterns;
  std::istringstream words(command);
  for (std::string word; words >> word;) {
    const std::string prefix = word.starts_with("./") && runsInTheFolder ? "./" : "{dir}/";
    if (word.starts_with(prefix)) {
      patterns.push_back(word.substr(prefix.size()));
    } else if (runsInTheFolder && mentions(word, ".")) {
      patterns.push_back(word);
    }
  }
  return patterns;
}

// The folders in which the most patterns match, each with a final slash or empty for the top.
std::set<std::string> bestFolders(const support::Files& files,
                                  const std::vector<std::string>& patterns) {
  std::map<std::string, std::set<std::string>> matched;  // by folder
  std::size_t most = 0;
  for (const auto& [path, content] : files) {
    for (std::size_t start = 0; start < path.size(); ++start) {
      if (start > 0 && path[start - 1] != '/') continue;
      for (const std::string& pattern : patterns) {
        if (fnmatch(pattern.c_str(), &path[start], FNM_PATHNAME) != 0) continue;
        std::set<std::string>& inFolder = matched[path.substr(0, start)];
        inFolder.insert(pattern);
        most = std::max(most, inFolder.size());
      }
    }
  }
  std::set<std::string> folders;
  for (const auto& [folder, found] : matched) {
    if (found.size() == most) folders.insert(folder);
  }
  return folders;
}

// The folders that packing wrapped around all the code.
std::string wrapperOfCode(const support::Files& files) {
  std::optional<std::string> start;
  for (const auto& [path, content] : files) {
    if (syntax::isCode(path) || std::filesystem::path(path).filename() == "Makefile")
      start = commonStart(start.value_or(path), path);
  }
  return start ? start->substr(0, start->rfind('/') + 1) : "";
}

// Takes the first folder that does not look like a backup. It may hold the others, as it does with
// tests or a library in a subfolder.
void takeFirstFolder(const std::set<std::string>& folders, const support::Files& files,
                     Project& project) {
  const auto current = std::ranges::find_if_not(folders, syntax::looksLikeBackup);
  const std::string& folder = current == folders.end() ? *folders.begin() : *current;
  project.files = filesBelow(folder, files);
  for (const std::string& other : folders) {
    if (std::ranges::includes(project.files, filesBelow(other, files))) continue;
    const std::string both =
        "there is code both in " + quote("./" + folder) + " and in " + quote("./" + other);
    if (!other.starts_with(folder) &&
        syntax::looksLikeBackup(other) == syntax::looksLikeBackup(folder))
      throw NeedsReview(both + ". If this is a class, name each student's folder, as in class/*");
    project.doubts.push_back(both + ", and the first was used");
  }
}

// From the code that the commands name, if they name any.
support::Files codeNamedBy(const std::vector<std::string>& patterns, const support::Files& files) {
  std::vector<std::string> named;
  for (const auto& [path, content] : files) {
    const auto namesIt = [name = path.c_str()](const std::string& pattern) {
      return fnmatch(pattern.c_str(), name, FNM_PATHNAME) == 0;
    };
    if (syntax::isCode(path) && std::ranges::any_of(patterns, namesIt)) named.push_back(path);
  }
  return named.empty() ? ownCodeOf(files) : ownCodeOf(files, named);
}

void doubtForeignImports(const support::Files& javaFiles, Project& project) {
  if (const std::vector<std::string> names = foreignImportsIn(javaFiles); !names.empty())
    project.buildDoubts.push_back("it imports " + quote(names[0]) +
                                  ", which is not in the submission");
}

Project emptyProjectFor(Unpacked& submission, const CourseCommands& commands) {
  Project project{
      {}, "", kit::Interface::kCourse, std::move(submission.notes), std::move(submission.doubts)};
  project.commands = commands;
  project.numberedCopiesOf = submission.numberedCopiesOf;
  return project;
}

// As Python imports them: with "graph (1).py" as graph.py unless there is one.
support::Files inPythonsLayout(const support::Files& files) {
  support::Files laidOut;
  for (const auto& [path, bytes] : files) {
    std::filesystem::path name = path;
    name.replace_filename(syntax::withoutCopyNumber(name.filename()));
    laidOut.emplace(files.contains(name) ? path : name.native(), bytes);
  }
  return laidOut;
}

}  // namespace

Project arrangeForCommands(Unpacked submission, const CourseCommands& commands) {
  Project project = emptyProjectFor(submission, commands);
  const support::Files& files = submission.files;
  project.javaFiles = inJavacsLayout(files);
  doubtForeignImports(project.javaFiles, project);
  std::vector<std::string> patterns = filePatternsIn(commands.run, false);
  for (std::string& pattern : filePatternsIn(commands.build, true))
    patterns.push_back(std::move(pattern));
  const std::set<std::string> folders = bestFolders(files, patterns);

  if (folders.empty()) {
    if (std::ranges::none_of(files, [](const auto& file) { return syntax::isCode(file.first); }))
      return project;
    if (commands.build.empty() && !patterns.empty())
      throw NeedsReview("it has code, but no " + quote(patterns[0]) + ", which --run names");
    project.files = filesBelow(wrapperOfCode(files), files);
    if (!patterns.empty())
      project.buildDoubts.emplace_back("it has none of the files that the commands name");
  } else {
    takeFirstFolder(folders, files, project);
  }
  project.ownCode = codeNamedBy(patterns, project.files);
  return project;
}

Project arrangeForKit(Unpacked submission, kit::Language language, const std::string& main,
                      const CourseCommands& commands) {
  const kit::LanguageFacts facts = kit::factsOf(language);
  support::Files& files = submission.files;
  std::erase_if(files, [&](const auto& file) {
    return !syntax::isCode(file.first) || kit::isOfficial(file.second) || file.second == main;
  });
  for (auto& [path, bytes] : files) bytes = decodedSource(bytes);
  const std::optional<SolverChoice> choice = chooseSolver(submission, language);
  Project project = emptyProjectFor(submission, commands);
  if (std::ranges::all_of(files, [](const auto& file) { return kit::isSelfCheck(file.first); }))
    return project;
  if (!choice) throw NeedsReview(std::string("it has code, but no ") + facts.solverFile);

  const std::string folder = folderOf(choice->solver);
  const std::string solver = files.at(choice->solver);
  for (const std::string& other : choice->others) files.erase(other);
  if (const auto own = files.extract(folder + facts.mainFile);
      own && syntax::bareCode(own.mapped()) != syntax::bareCode(main)) {
    project.notes.push_back(std::string("Your ") + facts.mainFile +
                            " differs from the official one, which was used instead.");
    if (own.key() == choice->solver)
      project.doubts.push_back("its solver is in " + printableLine(own.key()));
  }
  // The work may be in a file that does not look like a solver.
  const bool isUntouched = kit::isEmptySolver(solver);
  for (const auto& [path, source] : filesBelow(folder, files)) {
    if (isUntouched && source != solver && !kit::isSelfCheck(path))
      project.doubts.push_back(std::string(facts.solverFile) + " was used, but there is also " +
                               printableLine(path));
  }
  files[folder + facts.solverFile] = solver;

  if (language == kit::Language::kPython) {
    project.files = inPythonsLayout(filesBelow(folder, files));
    project.ownCode = ownCodeOf(project.files, {facts.solverFile});
    project.files[facts.mainFile] = main;
    return project;
  }
  // Other packages may lie beside the solver's folder, or above it.
  if (choice->solver != folder + facts.solverFile) files.erase(choice->solver);
  project.files = inJavacsLayout(files, folder + facts.solverFile);
  const std::string package = javaPackageOf(solver);
  project.ownCode = ownCodeOf(project.files, {folderOfPackage(package) + facts.solverFile});
  doubtForeignImports(project.files, project);
  addJavaMain(project.files, main, package);
  return project;
}

}  // namespace twosat::submission
