#include <string>
#include <utility>
#include <vector>

#include "tests/harness/shell.h"
#include "tools/kit/kit.h"

namespace twosat::test {
namespace {

using KitSettings = Shell;

TEST_F(KitSettings, TheOptionsOfStarterAreRecordedAndStatedInTheReadme) {
  out("twosat starter kit --interface course --points 4,3,1 --timeout 2.5 --memory 300 --stack 64");
  const kit::Settings expected{{.interface = kit::Interface::kCourse}, {4, 3, 1}, 2.5, 300, 64};
  EXPECT_EQ(kit::readSettings(path("kit/course.txt")), expected);
  EXPECT_TRUE(contains(read("kit/README.md"),
                       "| 50 points | 37.5 points | 12.5 points | 2.5 s | 300 MiB | 64 MiB |"));
  // As Notepad might save it.
  out(R"(sed 's/$/\r/; s/,/ , /g' kit/course.txt | iconv -t UTF-16 > notepad.txt)");
  EXPECT_EQ(kit::readSettings(path("notepad.txt")), expected);
}

TEST_F(KitSettings, EachFaultIsNamedWithItsLine) {
  const std::string rest = "points=1,1,1\nmemory=64\nstack=8\nlanguage=cpp\ninterface=streams\n";
  const std::vector<std::pair<std::string, std::string>> faults = {
      {"timeout = 10 s", ":1: error: timeout must be a number of seconds"},
      {"timeout = 1,5", ":1: error: timeout must be a number of seconds"},
      {"timeout 10", ":1: error: expected a setting"},
      {"time = 10", ":1: error: 'time' is not a setting; there are points, timeout,"},
      {"points = 1,2,3,", ":1: error: points must be three weights"},
      {"memory = 1.5", ":1: error: memory must be a whole number of MiB from 32"},
      {"language = C", ":1: error: language must be cpp"},
      {"stack = 8", ":4: error: stack is set a second time"},
      {"# timeout = 10", ": error: timeout is not set"}};
  for (const auto& [line, complaint] : faults) {
    write("course.txt", (line + '\n').append(rest));
    try {
      kit::readSettings(path("course.txt"));
      ADD_FAILURE() << line;
    } catch (const FileError& error) {
      EXPECT_TRUE(contains(error.what(), "course.txt" + complaint));
    }
  }
}

}  // namespace
}  // namespace twosat::test
