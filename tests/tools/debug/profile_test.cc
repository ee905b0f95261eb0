#include "tools/debug/profile.h"

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class WholeProfile : public Classroom {
 protected:
  std::string slowLineOf(const submission::Toolchain& toolchain,
                         const support::Files& files) const {
    const auto profile = [&](std::size_t) {
      submission::Project project = toolchain.arrange({files});
      sandbox::Sandbox sandbox({sandbox::strongestMethod()});
      const submission::BuildCache cache;
      submission::build(sandbox, cache, project);
      const debug::Harness harness(sandbox, cache, project, {});
      write("line",
            debug::findSlowLine(harness, {2, {{1, 2}}}).value_or(debug::Clue()).place.text());
    };
    sandbox::runInWorkers(1, 1, profile,
                          [](std::size_t, const std::string& failure) { EXPECT_EQ(failure, ""); });
    return read("line");
  }
};

TEST_F(WholeProfile, OfCppIsInTheStudentsLineNotTheLibrarys) {
  support::Files files = rightSolver();
  files.at("SatSolver.cc")
      .insert(0,
              "#include <set>\n"
              "void work() { std::set<int> numbers;\n"
              "  for (int i = 0; i < 2000000; ++i) numbers.insert(i * 7919L % 5003 * 977 + i % "
              "977); }\n");
  std::string& source = files.at("SatSolver.cc");
  source.insert(source.find(kStage2) + std::string(kStage2).size(), "work();");
  EXPECT_EQ(slowLineOf({}, files), "SatSolver.cc:3");
  EXPECT_EQ(slowLineOf({}, rightSolver()), ":0");
}

TEST_F(WholeProfile, OfPythonAndJavaPassesOverAThreadThatWaits) {
  EXPECT_EQ(
      slowLineOf({.commands = {{"python3 {dir}/a.py"}}},
                 {{"a.py",
                   "import threading\ndef work():\n    while True: 1 in [0] * 9999\n"
                   "thread = threading.Thread(target=work)\nthread.start()\nthread.join()\n"}}),
      "a.py:3");
  EXPECT_EQ(slowLineOf({.commands = {{"java -cp {dir} A", "javac A.java"}}},
                       {{"A.java",
                         "class A { public static void main(String[] a) throws Exception {\n"
                         "  Thread thread = new Thread(() -> {\n"
                         "    while (\"a\".repeat(9999).indexOf('b') < 0) {}\n"
                         "  }); thread.start(); thread.join(); } }\n"}}),
            "A.java:3");
}

}  // namespace
}  // namespace twosat::test
