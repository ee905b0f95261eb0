// What an unsuitable compiler is told.
#include <algorithm>

#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using Requirements = Shell;

TEST_F(Requirements, EachHeaderCompilesAsCxx17OrSaysInOneSentenceWhatItNeeds) {
  int refusals = 0;
  for (const auto& header : std::filesystem::directory_iterator("include/twosat")) {
    if (header.is_directory()) continue;
    write("a.cc", "#include <twosat/" + header.path().filename().string() + ">\n");
    const support::ProcessResult result =
        run("${CXX:-g++} -std=c++17 -fsyntax-only -I$ROOT/include a.cc");
    if (result.exitCode == 0) continue;
    EXPECT_TRUE(contains(result.err, "twosat needs C++20: compile with -std=c++20"));
    EXPECT_LT(std::ranges::count(result.err, '\n'), 25) << result.err;
    ++refusals;
  }
  EXPECT_GT(refusals, 10);
}

TEST_F(Requirements, MakeNamesTheCompilersThatWouldDo) {
  write("old", "#!/bin/sh\nexec g++ \"$@\" -std=c++17\n");
  const support::ProcessResult result =
      run("chmod +x old; make -s -C $ROOT $PWD/project3 BUILD=$PWD BIN=$PWD CXX=$PWD/old");
  EXPECT_EQ(result.exitCode, 2);
  EXPECT_TRUE(contains(result.err, "old is too old: twosat needs GCC 11"));
  EXPECT_EQ(out("find . -name '*.o'"), "");
}

}  // namespace
}  // namespace twosat::test
