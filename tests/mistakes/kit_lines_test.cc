// Runs check.py on the mistakes in Python and Java, and compares it with their truths.
#include <algorithm>
#include <iostream>
#include <set>
#include <string>

#include "base/strings.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/faulty_solvers.h"
#include "tests/mistakes/sample.h"

namespace twosat::test {
namespace {

// Each lacks a line, and a change in another line makes up for that.
const std::set<std::string> kGetOnlyAnotherLine = {"closures/never-off-the-stack",
                                                   "strings/no-return"};
// None of the search's changes repairs these, or the small cases do not show them.
const std::set<std::string> kGetNoLine = {
    // Python
    "beginner/no-global", "beginner/position-for-successor", "closures/two-mistakes",
    "closures/unit-forwards", "closures/visited-for-on-stack", "doubled/every-step",
    "doubled/no-break", "frames/never-counted", "kahn/direct-predecessors", "kahn/labels-for-ranks",
    "kahn/slice-for-reversal", "nodes/class-attribute", "nodes/one-direction", "pairs/never-done",
    "path-based/call-not-yielded", "pearce/converse", "pearce/minus-lost", "pearce/small-colours",
    "pearce/two-mistakes", "strings/is-for-equals", "strings/units-dropped",
    "two-files/marked-when-pushed", "work-list/parent-forgotten", "work-list/same-edge-again",
    // Java
    "arrays/no-on-stack-test", "collections/boxed", "collections/one-number",
    "collections/swapped-ends", "vertices/low-links-compared", "vertices/same-edge-again"};

class KitLines : public Classroom, public testing::WithParamInterface<const char*> {
 protected:
  void SetUp() override {
    starter(std::string("kit --timeout 2 --language ") + GetParam(), "[1-9]|1[0-47-9]");
  }

  static std::filesystem::path folder() { return std::string("tests/mistakes/") + GetParam(); }
};

TEST_P(KitLines, EachMistakeThatOneChangeRepairsGetsItsLine) {
  const std::vector<FaultySolver> solvers = sampled(faultySolversIn(folder()));
  int located = 0;
  for (const FaultySolver& solver : solvers) {
    out("rm -rf mine; cp -r kit mine");
    support::writeFiles(path("mine"), solver.files);
    const std::string printed = run("/usr/bin/python3 mine/check.py").out;
    SCOPED_TRACE(solver.name + '\n' + printed);
    EXPECT_LE(std::ranges::count(printed, '\n'), 50);
    const std::size_t start = std::min(printed.find("A small change in"), printed.size());
    const std::string found = printed.substr(start, printed.find("Next,") - start);
    const bool isTrue = std::ranges::any_of(
        solver.trueLines, [&](const std::string& line) { return mentions(found, line + ':'); });
    located += isTrue ? 1 : 0;
    if (mentions(printed, "no time")) continue;  // A slow machine may cut the search short.
    EXPECT_EQ(found.empty(), kGetNoLine.contains(solver.name));
    EXPECT_EQ(!found.empty() && !isTrue, kGetOnlyAnotherLine.contains(solver.name));
  }
  std::cout << "  " << located << " of " << solvers.size() << " get their true line\n";
}

TEST_P(KitLines, NoRightSolverIsAccused) {
  for (const auto& style : std::filesystem::directory_iterator(folder())) {
    if (!style.is_directory()) continue;
    const std::string printed =
        out("rm -rf mine; cp -r kit mine; cp $ROOT/" + style.path().native() +
            "/* mine; /usr/bin/python3 mine/check.py");
    EXPECT_TRUE(printed.ends_with(" s\n\nscore: 100/100\n")) << printed;
  }
}

INSTANTIATE_TEST_SUITE_P(In, KitLines, testing::Values("python", "java"),
                         [](const auto& language) { return language.param; });

}  // namespace
}  // namespace twosat::test
