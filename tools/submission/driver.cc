#include "tools/submission/driver.h"

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// A private helper that is given a stream may have the name Part1 too.
bool hasParts(const std::string& code) {
  const std::size_t start = code.find("Part1(");
  if (start == std::string::npos) return false;
  const std::string parameters = code.substr(start, code.find(')', start) - start);
  return (mentions(parameters, "string") || mentions(parameters, "char")) &&
         !mentions(parameters, "stream");
}

bool hasStreams(const std::string& code) {
  return mentions(code, "buildImplicationGraph(") && mentions(code, "findComponents(") &&
         mentions(code, "findAssignment(");
}

}  // namespace

std::optional<kit::Interface> interfaceCalledBy(const std::string& main) {
  const std::string code = syntax::bareCode(main);
  if (mentions(code, "buildImplicationGraph")) return kit::Interface::kStreams;
  if (mentions(code, "Part1")) return kit::Interface::kCourse;
  return std::nullopt;
}

Driver chooseDriver(const std::string& solverClass, const std::optional<std::string>& coursesMain,
                    const std::string* studentsMain) {
  const std::string code = syntax::bareCode(solverClass);
  const bool parts = hasParts(code);
  const bool streams = hasStreams(code);
  if (coursesMain) {
    const std::optional<kit::Interface> called = interfaceCalledBy(*coursesMain);
    const bool onlyTheOther =
        parts != streams && called == (parts ? kit::Interface::kStreams : kit::Interface::kCourse);
    if (!onlyTheOther) return {*coursesMain, called.value_or(kit::Interface::kCourse), true};
  }
  std::optional<kit::Interface> chosen;
  if (!parts || !streams) {
    chosen = parts ? kit::Interface::kCourse : kit::Interface::kStreams;
  } else if (studentsMain != nullptr) {
    chosen = interfaceCalledBy(*studentsMain);
  }
  const kit::Interface interface = chosen.value_or(kit::Interface::kCourse);
  return {kit::mainProgram({.interface = interface}), interface, false, chosen.has_value()};
}

}  // namespace twosat::submission
