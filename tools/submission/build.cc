#include "tools/submission/build.h"

#include <algorithm>
#include <array>
#include <istream>
#include <sstream>
#include <system_error>

#include "base/strings.h"
#include "tools/submission/includes.h"
#include "tools/submission/link_errors.h"
#include "tools/submission/run_commands.h"

namespace twosat::submission {
namespace {

constexpr sandbox::Limits kBuildLimits{.seconds = 120, .memoryBytes = std::size_t{2} << 30};

// Which standard header includes which differs from one library to the next.
constexpr const char* kUsualHeaders =
    " -include algorithm -include cassert -include climits -include cmath -include cstdint"
    " -include cstdlib -include cstring -include functional -include iterator -include limits"
    " -include memory -include numeric -include sstream -include stdexcept -include string"
    " -include deque -include list -include stack -include vector";

struct Fallback {
  const char* flags;
  const char* meaning;
  const char* libraries = "";
};

// Main.cc uses std::filesystem, which in C++14 has another name and a library of its own.
constexpr const char* kFilesystemOfCpp14 =
    "#include <experimental/filesystem>\n"
    "namespace std { namespace filesystem = experimental::filesystem; }\n";

// -fpermissive accepts what Visual C++ does, such as SatSolver::f inside the class.
constexpr std::array kFallbacks = {
    Fallback{"-fpermissive", "as C++20"},
    Fallback{"-fpermissive -std=gnu++14 -include filesystem14.h", "as C++14", "-lstdc++fs"},
    Fallback{"-fpermissive -std=gnu++17", "as C++17"},
    Fallback{"-fpermissive -std=gnu++2b", "as C++23"}};

// "conio.h" from "a.cc:1:10: fatal error: conio.h: No such file or directory".
std::optional<std::string> missingHeader(const std::string& log) {
  constexpr std::string_view kStart = "fatal error: ";
  const std::size_t start = log.find(kStart);
  const std::size_t end = log.find(": No such file or directory", start);
  if (end == std::string::npos || end > log.find('\n', start)) return std::nullopt;
  return log.substr(start + kStart.size(), end - start - kStart.size());
}

// The kit's -g is for students. Here it would only slow the compiler down.
BuildStep makeStep(const std::string& target, support::Files files, const std::string& flags) {
  return {{"make", "-rs", target, "CPPFLAGS=-g0 " + flags}, std::move(files), target, kBuildLimits};
}

// The project without the implementation files that compiling `source` does not read.
support::Files filesFor(const std::string& source, const Project& project) {
  const std::set<std::string> included = IncludeResolver(project.files).reachedFrom(source);
  support::Files files = project.files;
  std::erase_if(files, [&](const auto& file) {
    return syntax::isImplementation(file.first) && !included.contains(file.first);
  });
  return files;
}

// The lines at the top of a file that include system headers.
std::string leadingIncludes(const std::string& source) {
  std::istringstream lines(syntax::withoutComments(source));
  std::string includes;
  for (std::string line; std::getline(lines >> std::ws, line) && line.starts_with("#include <");)
    includes += line + '\n';
  return includes;
}

// Main.cc includes each student's own header, so its object differs between students. The system
// headers before that are the same for all, and are two thirds of the work. This precompiles them,
// and returns the flags that use the result.
std::string shareMainsHeaders(sandbox::Sandbox& sandbox, const BuildCache& cache,
                              const Project& project) {
  constexpr std::size_t kSmallestClassThatGains = 4;
  const bool hidesASystemHeader = std::ranges::any_of(project.files, [](const auto& file) {
    std::error_code error;
    return std::filesystem::exists("/usr/include/" + file.first, error);
  });
  if (cache.submissions() < kSmallestClassThatGains || !project.flags.empty() || hidesASystemHeader)
    return "";
  const support::Files files = {{"Makefile", project.files.at("Makefile")},
                                {"headers.h", leadingIncludes(project.files.at("Main.cc"))}};
  BuildStep step = makeStep("objects/headers.h.o", files, "");
  step.limits.outputBytes = std::size_t{512} << 20;
  const BuildResult headers = cache.run(sandbox, "common", step);
  if (headers.product.empty()) return "";
  sandbox.put("common", files);
  sandbox.lend(headers.product, "common/headers.h.gch");
  return " -include ../common/headers.h";
}

std::optional<Cause> buildWithMakefile(sandbox::Sandbox& sandbox, const BuildCache& cache,
                                       Project& project) {
  const sandbox::Outcome first = make(sandbox, cache, project, "build");
  std::optional<Cause> cause = causeOfBuild(first, kBuildLimits, project.files);
  if (!cause) return cause;
  if (const std::optional<std::string> header = missingHeader(first.process.err)) {
    project.doubts.push_back("it needs " + quote(*header) +
                             ", which is neither in the submission nor installed here");
    project.missesSoftware = true;
    return cause;
  }

  if (std::optional<Cause> link = causeOfLinkError(first.process.err, project.files)) return link;

  // Another try would only reach the same limit again.
  if (cause->kind != Cause::Kind::kDoesNotCompile) return cause;
  project.files["filesystem14.h"] = kFilesystemOfCpp14;
  for (const auto& [flags, meaning, libraries] : kFallbacks) {
    project.libraries = libraries;
    project.flags = std::string(flags) + kUsualHeaders;
    if (make(sandbox, cache, project, "build").process.exitCode != 0) continue;
    project.notes.push_back(
        std::string("Your code does not compile with the kit's settings. It was built ") + meaning +
        ", leniently and with the usual standard headers, at no cost in points.\n" +
        cause->details);
    return std::nullopt;
  }
  return cause;
}

}  // namespace

sandbox::Outcome make(sandbox::Sandbox& sandbox, const BuildCache& cache, const Project& project,
                      const std::string& subfolder, const std::string& linkerFlags) {
  BuildStep rest = makeStep("project3", project.files, project.flags);
  rest.command.insert(rest.command.end(), {"SOLVER=" + project.solver, "LDFLAGS=" + linkerFlags,
                                           "LDLIBS=" + project.libraries});
  std::string warnings;
  // The solver comes first, because it is the one that may not compile.
  for (const std::string& source : {project.solver, std::string("Main.cc")}) {
    const std::string object = "objects/" + source + ".o";
    const std::string flags =
        project.flags + (source == "Main.cc" ? shareMainsHeaders(sandbox, cache, project) : "");
    const BuildResult built =
        cache.run(sandbox, subfolder, makeStep(object, filesFor(source, project), flags));
    if (!built.product.empty()) {
      warnings += built.outcome.process.err;
      rest.files[object] = support::readAll(built.product);
      rest.command.push_back("--old-file=" + object);
    } else if (!missingHeader(built.outcome.process.err)) {
      return built.outcome;
    }  // Otherwise a macro may name a file that was left out, so it gets a try with all files.
  }
  BuildResult program = cache.run(sandbox, subfolder, rest);
  if (program.product.empty()) return program.outcome;
  std::filesystem::copy_file(program.product, sandbox.put(subfolder, project.files) / "project3");
  program.outcome.process.err.insert(0, warnings);
  return program.outcome;
}

std::optional<Cause> build(sandbox::Sandbox& sandbox, const BuildCache& cache, Project& project) {
  std::optional<Cause> cause = project.commands ? buildWithCommands(sandbox, project, kBuildLimits)
                                                : buildWithMakefile(sandbox, cache, project);
  if (!cause) return cause;
  for (const std::string& doubt : project.buildDoubts)
    project.doubts.push_back("it does not build, and " + doubt);
  return cause;
}

}  // namespace twosat::submission
