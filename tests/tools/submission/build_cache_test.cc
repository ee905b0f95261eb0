#include "tools/submission/build_cache.h"

#include "support/course/checksum.h"
#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class Caching : public Classroom {
 protected:
  // The product lists the files that the step saw, and ends in bytes that differ with each run.
  std::string productOf(const support::Files& files, const std::string& ending = "true") {
    const submission::BuildResult built = cache_.run(
        sandbox_, "build",
        {{"sh", "-c", "{ grep -r . *; od -N 16 /dev/urandom; } > .out; " + ending}, files, ".out"});
    return built.product.empty() ? "failed" : support::readAll(built.product);
  }

 private:
  sandbox::Sandbox sandbox_{{}};
  submission::BuildCache cache_;
};

TEST_F(Caching, AStepRunsAgainUnlessEveryByteIsTheSame) {
  const std::string first = productOf({{"a", "1"}, {"b", "2"}});
  EXPECT_TRUE(first.starts_with("a:1\nb:2\n")) << first;
  EXPECT_TRUE(productOf({{"a", "1"}, {"b", "3"}}).starts_with("a:1\nb:3\n"));
  EXPECT_TRUE(productOf({{"a", "1"}, {"c", "2"}}).starts_with("a:1\nc:2\n0"));
  EXPECT_NE(productOf({{"a", "1"}, {"b", "2"}}, "exit 0"), first);
  EXPECT_EQ(productOf({{"a", "1"}, {"b", "2"}}, "exit 1"), "failed");
  EXPECT_EQ(productOf({{"a", "1"}, {"b", "2"}}), first);
}

TEST_F(Caching, FilesWithTheSameChecksumStayApart) {
  ASSERT_EQ(support::checksumOf("plumless"), support::checksumOf("buckeroo"));
  const std::string first = productOf({{"a", "plumless"}});
  const std::string second = productOf({{"a", "buckeroo"}});
  EXPECT_TRUE(contains(second, "buckeroo"));
  EXPECT_EQ(productOf({{"a", "plumless"}}), first);
  EXPECT_EQ(productOf({{"a", "buckeroo"}}), second);
}

// All four have the same SatSolver.h, and are graded in the order of their names.
TEST_F(Caching, NoSubmissionGetsAnothersMainOrSolver) {
  useOneCase();
  submit("class/a");
  // Main.cc reads this file in place of the system's, and then ends the program as it starts.
  write("class/a/stdio.h",
        "#pragma once\n#include_next <stdio.h>\n#include <unistd.h>\n"
        "static const bool quits = (_exit(0), true);\n");
  submit("class/b");
  submit("class/c", "component < vertex(-x)", "component > vertex(-x)");
  submit("class/d");
  out("cd class/d; mv SatSolver.cc stages.cxx; sed -i 's/SatSolver::/Solver::/' stages.cxx; "
      "printf '%s\\n' '#include \"SatSolver.h\"' '#define Solver SatSolver' "
      "'#define STAGES \"stages.cxx\"' '#include STAGES' > SatSolver.cc");
  out("twosat grade class/* --cases cases --out out --no-debug --jobs 1");
  EXPECT_EQ(marksOf("a") + marksOf("b") + marksOf("c") + marksOf("d"), "---12312-123");
}

}  // namespace
}  // namespace twosat::test
