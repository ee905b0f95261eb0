#include "tools/grade/build.h"

#include <array>

#include "base/text.h"

namespace twosat::grade {
namespace {

constexpr Limits kBuildLimits{.seconds = 120, .memoryBytes = std::size_t{2} << 30};

// Which standard header includes which differs from one library to the next.
constexpr const char* kUsualHeaders =
    " -include algorithm -include cassert -include climits -include cmath -include cstdint"
    " -include cstdlib -include cstring -include functional -include iterator -include limits"
    " -include memory -include numeric -include sstream -include stdexcept -include string";

struct Fallback {
  const char* flags;
  const char* meaning;
};

// -fpermissive accepts what Visual C++ does, such as SatSolver::f inside the class.
constexpr std::array kFallbacks = {Fallback{"-fpermissive", "as C++20"},
                                   Fallback{"-fpermissive -std=gnu++14", "as C++14"},
                                   Fallback{"-fpermissive -std=gnu++17", "as C++17"},
                                   Fallback{"-fpermissive -std=gnu++2b", "as C++23"}};

// "conio.h" from "a.cc:1:10: fatal error: conio.h: No such file or directory".
std::optional<std::string> missingHeader(const std::string& log) {
  constexpr std::string_view kStart = "fatal error: ";
  const std::size_t end = log.find(": No such file or directory");
  const std::size_t start = log.rfind(kStart, end);
  if (end == std::string::npos || start == std::string::npos) return std::nullopt;
  return log.substr(start + kStart.size(), end - start - kStart.size());
}

}  // namespace

Outcome make(Sandbox& sandbox, const Project& project, const std::string& subfolder,
             const std::vector<std::string>& options) {
  std::vector<std::string> command = {"make", "-rs", "project3", "SOLVER=" + project.solver,
                                      "CPPFLAGS=" + project.flags};
  command.insert(command.end(), options.begin(), options.end());
  return sandbox.runFairly(command, subfolder, project.files, kBuildLimits);
}

Cause build(Sandbox& sandbox, Project& project) {
  const Outcome first = make(sandbox, project, "build");
  Cause cause = causeOfBuild(first, kBuildLimits);
  if (cause.kind.empty()) return cause;
  if (const std::optional<std::string> header = missingHeader(first.process.err)) {
    project.doubts.push_back("it needs " + quote(*header) +
                             ", which is neither in the submission nor installed here");
    return cause;
  }

  for (const auto& [flags, meaning] : kFallbacks) {
    if (cause.kind != kDoesNotCompile) break;  // It would only reach the same limit again.
    project.flags = std::string(flags) + kUsualHeaders;
    if (make(sandbox, project, "build").process.exitCode != 0) continue;
    project.notes.push_back(
        std::string("Your code does not compile with the kit's settings. It was built ") + meaning +
        ", leniently and with the usual standard headers, at no cost in points." +
        cause.message.substr(cause.message.find('\n')));
    return {};
  }
  for (const std::string& doubt : project.buildDoubts)
    project.doubts.push_back("it does not build, and " + doubt);
  return cause;
}

}  // namespace twosat::grade
