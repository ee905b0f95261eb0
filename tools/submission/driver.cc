#include "tools/submission/driver.h"

#include "base/text.h"
#include "support/source_text.h"

namespace twosat::grade {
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

std::optional<Interface> interfaceCalledBy(const std::string& main) {
  const std::string code = bareCode(main);
  if (mentions(code, "buildImplicationGraph")) return Interface::kStreams;
  if (mentions(code, "Part1")) return Interface::kCourse;
  return std::nullopt;
}

Driver chooseDriver(const std::string& solverClass, const std::optional<std::string>& coursesMain,
                    const std::string* studentsMain) {
  const std::string code = bareCode(solverClass);
  const bool parts = hasParts(code);
  const bool streams = hasStreams(code);
  if (coursesMain) {
    const std::optional<Interface> called = interfaceCalledBy(*coursesMain);
    const bool onlyTheOther =
        parts != streams && called == (parts ? Interface::kStreams : Interface::kCourse);
    if (!onlyTheOther) return {*coursesMain, called.value_or(Interface::kCourse), true};
  }
  std::optional<Interface> chosen;
  if (!parts || !streams) {
    chosen = parts ? Interface::kCourse : Interface::kStreams;
  } else if (studentsMain != nullptr) {
    chosen = interfaceCalledBy(*studentsMain);
  }
  const Interface interface = chosen.value_or(Interface::kCourse);
  return {officialFiles(interface).at("Main.cc"), interface, false, chosen.has_value()};
}

}  // namespace twosat::grade
