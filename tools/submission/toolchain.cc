#include "tools/submission/toolchain.h"

#include <stdexcept>
#include <utility>

#include "base/strings.h"
#include "tools/submission/any_language.h"
#include "tools/submission/build.h"
#include "tools/submission/run_commands.h"
#include "tools/submission/versions.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {

sandbox::Limits limitsFor(const Project& project, const sandbox::Limits& limits) {
  if (!project.commands) return limits;
  sandbox::Limits roomy = limits.forAnyLanguage();
  // Where C++ ignores a refusal of setrlimit, Python raises an exception, and would earn nothing.
  roomy.mayRaiseItsStack = isPython(CourseCommands::programOf(project.commands->run));
  return roomy;
}

CourseCommands Toolchain::commandsInUse() const {
  if (commands) return *commands;
  if (edition.language == kit::Language::kPython)
    return {python + " {dir}/main.py", python + " -m py_compile sat_solver.py"};
  // From Main.java, javac finds just the files that are used. But it cannot find a class in a file
  // of another name.
  const std::string javac = version.empty() ? "javac" : "javac --release " + version;
  return {"java -cp {dir} Main",
          javac + " Main.java 2>/dev/null || find . -name '*.java' -exec " + javac + " {} +"};
}

Project Toolchain::arrange(Unpacked sources) const {
  for (const auto& [path, bytes] : sources.files) {
    if (bytes.starts_with("version https://git-lfs.github.com/spec/") &&
        (commands || syntax::isCode(path)))
      sources.doubts.push_back(quote(path) +
                               " is only a pointer of Git LFS, and not the file itself");
  }
  if (commands) return arrangeForCommands(std::move(sources), *commands);
  // The kit's own Makefile is no change by the student, even if ours differs from it.
  std::erase_if(sources.files, [&](const auto& file) {
    return syntax::looseName(file.first) == "makefile" &&
           syntax::bareCode(file.second) == syntax::bareCode(makefile);
  });
  if (isCpp()) return arrangeProject(std::move(sources), main);
  return arrangeForKit(std::move(sources), edition.language,
                       main.value_or(kit::mainProgram(edition)), commandsInUse());
}

void Toolchain::requireInstalled(sandbox::Sandbox& sandbox, const BuildCache& cache,
                                 const sandbox::Limits& limits) const {
  if (!isCpp()) {
    requireCommandsStart(sandbox, commandsInUse(), limits);
    if (edition.language == kit::Language::kJava && !version.empty()) requireJava(version);
    return;
  }
  Project empty = arrangeProject({kit::emptySolver()});
  const std::string advice =
      "; grading needs the packages g++ and make, and a temporary folder "
      "(TMPDIR) that other users can enter and programs can run in\n";
  if (const std::optional<Cause> cause = build(sandbox, cache, empty)) {
    throw std::runtime_error("the starter kit itself does not build" + advice + cause->evidence());
  }
  const sandbox::Outcome outcome =
      sandbox.run({"./project3", "--help"}, "build", {.stackBytes = limits.stackBytes});
  if (outcome.process.exitCode != 0)
    throw std::runtime_error("the starter kit itself does not run" + advice + outcome.process.err);
}

}  // namespace twosat::submission
