#include "tools/submission/libraries.h"

#include <algorithm>
#include <array>
#include <filesystem>
#include <set>
#include <stdexcept>
#include <system_error>

#include "base/strings.h"
#include "tools/submission/includes.h"
#include "tools/submission/java.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// The original assignment's Main.cc uses this one.
constexpr const char* kAlwaysAllowed = "boost/filesystem";

// A library that is copied into a submission looks like the student's own code. These have a search
// for components, and are known by their names.
constexpr std::array kGraphLibraries = {"boost/graph", "lemon", "atcoder", "networkx", "jgrapht"};

// The headers of C and of the system. Those of C++ lie in the compiler's own folders.
constexpr const char* kSystemHeaders =
    " alloca asm assert bits byteswap complex ctype dirent dlfcn endian err errno error execinfo"
    " fcntl features fenv getopt inttypes libgen limits linux locale malloc math memory poll"
    " pthread sched search semaphore setjmp signal stdint stdio stdio_ext stdlib string strings"
    " sys sysexits termios tgmath threads time uchar ucontext unistd values wait wchar wctype ";

// Prints those of its arguments that can be imported only with the installed packages.
constexpr const char* kFindPackages = R"(import importlib.util, site, sys
unknown = [name for name in sys.argv[1:] if not importlib.util.find_spec(name)]
site.main()
print(*(name for name in unknown if importlib.util.find_spec(name)), sep="\n"))";

bool isPartOf(const std::string& use, const std::string& library) {
  const auto asPath = [](const std::string& name) {
    std::string path = '/' + lowerCase(name) + '/';
    std::ranges::replace(path, '.', '/');
    return path;
  };
  return mentions(asPath(use), asPath(library));
}

bool isAGraphLibrary(const std::string& use) {
  return std::ranges::any_of(kGraphLibraries,
                             [&](const char* name) { return isPartOf(use, name); });
}

// A header that is not installed was not used, or the project would not have been built.
bool isAnInstalledLibrary(const std::string& header) {
  if (mentions(kSystemHeaders, ' ' + header.substr(0, header.find_first_of("./")) + ' ') ||
      mentions(header, ".."))
    return false;
  std::error_code absent;
  return std::filesystem::is_regular_file("/usr/include/" + header, absent) ||
         std::filesystem::is_regular_file("/usr/local/include/" + header, absent);
}

void addHeaders(const Project& project, std::set<std::string>& uses) {
  const IncludeResolver includes(project.ownCode);
  for (const auto& [path, source] : project.ownCode) {
    if (!syntax::isHeader(path) && !syntax::isImplementation(path)) continue;
    for (const syntax::Include& include : syntax::includesIn(source)) {
      if (isAGraphLibrary(include.name) ||
          (!includes.resolve(path, include) && isAnInstalledLibrary(include.name)))
        uses.insert(include.name);
    }
  }
}

void addJavaClasses(const Project& project, std::set<std::string>& uses) {
  const support::Files files = inJavacsLayout(project.ownCode);
  for (const auto& [path, source] : files) {
    if (const std::string package = javaPackageOf(source); isAGraphLibrary(package))
      uses.insert(package);
  }
  for (const std::string& name : foreignImportsIn(files)) uses.insert(name);
}

// Only the course's own Python knows what its standard library holds.
void addPythonModules(const Project& project, sandbox::Sandbox& sandbox,
                      std::set<std::string>& uses) {
  std::set<std::string> modules;
  for (const auto& [path, source] : project.ownCode) {
    if (!path.ends_with(".py")) continue;
    for (const std::string& module : syntax::pythonImportsIn(source))
      modules.insert(module.substr(0, module.find('.')));
  }
  for (const std::string& name : modules) {
    if (isAGraphLibrary(name)) uses.insert(name);
  }
  std::erase_if(modules, [&](const std::string& name) {
    return name.empty() || name == "__main__" || project.ownCode.contains(name + ".py") ||
           project.ownCode.contains(name + "/__init__.py");
  });
  if (modules.empty() || !project.commands) return;
  const std::string program = CourseCommands::programOf(project.commands->run);
  std::vector<std::string> command = {"sh", "-c", R"(PATH=$COURSE_PATH; exec "$0" -ISc "$@")",
                                      isPython(program) ? program : "python3", kFindPackages};
  command.insert(command.end(), modules.begin(), modules.end());
  const support::ProcessResult answer =
      sandbox.runFairly(command, "run", {}, sandbox::Limits().forAnyLanguage()).process;
  if (answer.exitCode != 0 && isPython(program))
    throw std::runtime_error("Python could not list its modules: " + answer.err);
  for (const std::string& name : splitAt(answer.out, "\n")) {
    if (modules.contains(name)) uses.insert(name);
  }
}

}  // namespace

std::vector<std::string> forbiddenLibrariesOf(const Project& project,
                                              const std::vector<std::string>& allowed,
                                              sandbox::Sandbox& sandbox) {
  std::set<std::string> uses;
  addHeaders(project, uses);
  addJavaClasses(project, uses);
  addPythonModules(project, sandbox, uses);
  std::erase_if(uses, [&](const std::string& use) {
    return isPartOf(use, kAlwaysAllowed) ||
           std::ranges::any_of(allowed, [&](const auto& name) { return isPartOf(use, name); });
  });
  return {uses.begin(), uses.end()};
}

}  // namespace twosat::submission
