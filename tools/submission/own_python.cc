#include "tools/submission/own_python.h"

#include <filesystem>
#include <sstream>
#include <stdexcept>
#include <system_error>
#include <utility>

#include "base/strings.h"
#include "support/process.h"
#include "tools/submission/versions.h"

namespace twosat::submission {
namespace {

struct Python {
  std::string version;
  std::filesystem::path prefix;
  std::filesystem::path base;  // of which a virtual environment is a thin layer

  bool isEnvironment() const { return prefix != base || exists(prefix / "conda-meta"); }
};

// Only the program itself can tell, because it may be a script that chooses among several.
std::optional<Python> pythonStartedBy(const std::string& program) {
  const std::string question =
      "import sys; print(sys.version_info[:2], sys.prefix, sys.base_prefix, sep='\\n')";
  try {
    std::istringstream answer(support::runProcess({program, "-I", "-c", question}).out);
    std::string version, prefix, base;
    if (std::getline(answer, version) && std::getline(answer, prefix) && std::getline(answer, base))
      return Python{version, prefix, base};
  } catch (const std::system_error&) {
    return std::nullopt;  // requireCommandsStart() reports that.
  }
  return std::nullopt;
}

// What went wrong, unless the program starts in the sandbox and has this value there.
std::optional<std::string> troubleInSandbox(const sandbox::Isolation& isolation,
                                            const std::string& program,
                                            const std::string& expression,
                                            const std::string& value) {
  const std::string check = "import sys; sys.exit(str(" + expression +
                            ") != sys.argv[1] and 'another Python starts there')";
  return sandbox::Sandbox(isolation).trouble(
      {"sh", "-c", R"(PATH=$COURSE_PATH; "$0" -c "$1" "$2")", program, check, value});
}

std::optional<std::string> admitPython(const Toolchain& toolchain, sandbox::Isolation& isolation) {
  if (toolchain.isCpp()) return std::nullopt;
  const std::string program = CourseCommands::programOf(toolchain.commandsInUse().run);
  if (!isPython(program)) return std::nullopt;
  const std::optional<Python> own = pythonStartedBy(program);
  if (!own || own->prefix == "/usr" || own->prefix == "/usr/local") return std::nullopt;

  sandbox::Isolation wider = isolation;
  wider.installations = {own->prefix};
  if (own->base != own->prefix && !own->base.native().starts_with("/usr"))
    wider.installations.push_back(own->base);
  const std::optional<std::string> trouble =
      troubleInSandbox(wider, program, "sys.prefix", own->prefix);
  if (!trouble) {
    isolation = std::move(wider);
    return std::nullopt;
  }
  const std::string problem = "students' code cannot use your Python in " +
                              printableLine(own->prefix.native()) + " (" + *trouble + ')';
  if (!mentions(program, "/") && !own->isEnvironment() &&
      !troubleInSandbox(isolation, program, "sys.version_info[:2]", own->version))
    return problem + ", so it runs on the system's Python, which has the same version";
  throw std::runtime_error(
      problem +
      ". It must lie in folders that the sandbox's user may enter, which /root is not. Move it, or "
      "put /usr/bin first in your PATH to use the system's Python");
}

}  // namespace

std::optional<std::string> useOwnPython(Toolchain& toolchain, sandbox::Isolation& isolation) {
  const std::optional<std::string> aboutTheVersion = choosePython(toolchain);
  const std::optional<std::string> aboutThePlace = admitPython(toolchain, isolation);
  return aboutTheVersion ? aboutTheVersion : aboutThePlace;
}

}  // namespace twosat::submission
