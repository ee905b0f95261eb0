#include <unistd.h>

#include <nlohmann/json.hpp>

#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using Project3 = Shell;

TEST_F(Project3, WritesTheHandoutsExample) {
  EXPECT_EQ(out("cp $ROOT/testcases/input1.txt a.b.cnf && project3 ./a.b.cnf && ls"),
            "a.b.cnf\na.b_part1.txt\na.b_part2.txt\na.b_part3.txt\n");
  EXPECT_EQ(read("a.b_part1.txt"), "-4 2 1\n-3\n-2 1 -3 4\n-1 2 4\n1\n2 -4\n3 2\n4 -2\n");
  EXPECT_EQ(read("a.b_part3.txt"), "1 1 0 0\n");
}

TEST_F(Project3, ShippedCasesGiveTheExpectedFilesAndFullMarks) {
  out("for f in $ROOT/testcases/*.txt; do project3 $f && twosat check --strict $f || exit; done; "
      "diff -r . $ROOT/expected");
  EXPECT_EQ(read("input2_part3.txt"), "-1\n");
}

TEST_F(Project3, ExplainsItsUsage) {
  EXPECT_TRUE(contains(out("project3 --help"), "usage: project3"));
  for (const char* arguments : {"", " a b", " --fast"})
    refuses(std::string("project3") + arguments, "usage:");
}

TEST_F(Project3, WarnsOnStderr) {
  const support::ProcessResult result = run("printf '1 2\\n1\\n' > f.txt; project3 f.txt");
  EXPECT_EQ(result.exitCode, 0);
  EXPECT_EQ(result.err, "f.txt:1: warning: the header says 2 clauses, but the file has 1\n");
}

TEST_F(Project3, BadInputLeavesEarlierOutputAlone) {
  write("f_part1.txt", "earlier");
  const std::string times = out("stat -c '%y %z' f_part1.txt");
  refuses("printf '2 1\\n1 two\\n' > f.txt; project3 f.txt",
          "f.txt:2: error: 'two' is not a number");
  refuses("project3 missing.txt", "missing.txt: error: cannot open: No such file");
  refuses("project3 $ROOT/testcases", "this is a folder");
  EXPECT_EQ(out("ls -A; cat f_part1.txt"), "f.txt\nf_part1.txt\nearlier");
  EXPECT_EQ(out("stat -c '%y %z' f_part1.txt"), times);
}

TEST_F(Project3, AnEmptyResultReplacesAnEarlierOne) {
  EXPECT_EQ(out("echo 1 0 > f; project3 f; echo 0 0 > f; project3 f; ls -A; cat f_part?.txt"),
            "f\nf_part1.txt\nf_part2.txt\nf_part3.txt\n\n");
}

TEST_F(Project3, FailedWriteLeavesNoPartialFile) {
  write("input13_part1.txt", "earlier");
  refuses("ulimit -f 8; project3 $ROOT/testcases/input13.txt",
          "input13_part1.txt: error: cannot write: File too large");
  EXPECT_EQ(out("ls -A"), "");
  refuses("mkdir input1_part1.txt; project3 $ROOT/testcases/input1.txt",
          "cannot write: Is a directory");
}

TEST_F(Project3, FullDiskAndReadOnlyFolderAreNamed) {
  if (run("unshare -rm mount -t tmpfs tmpfs .").exitCode != 0) GTEST_SKIP() << "cannot mount here";
  const auto on = [](const std::string& options) {
    return "mkdir -p m; export ROOT; unshare -rm bash -c 'mount -t tmpfs -o " + options +
           " tmpfs m && cd m && project3 $ROOT/testcases/input13.txt; status=$?; ls -A; exit "
           "$status'";
  };
  refuses(on("size=8k"), "cannot write: No space left on device");
  refuses(on("ro"), "cannot write: Read-only file system");
}

TEST_F(Project3, KillsAndRivalRunsNeverLeaveAPartialFileUnderItsName) {
  out(R"(twosat generate planted --variables 100000 > f.txt; mkdir whole; (cd whole; project3 ../f.txt)
         whole() { for p in f_part?.txt; do [ ! -e "$p" ] || cmp $p whole/$p || exit 1; done; }
         for stage in 1 2; do
           rm -f *.partial; project3 f.txt &
           until [ -e f_part3.txt ] || { compgen -G '*.partial' >/dev/null && [ $stage = 1 -o -e f_part1.txt ]; }; do :; done
           kill -9 $!; wait; whole; rm -f f_part?.txt
         done
         project3 f.txt & first=$!; project3 f.txt & second=$!
         while kill -0 $first; do whole; done; wait $first && wait $second && ls f_part3.txt && whole)");
}

TEST_F(Project3, DeepFormulasNeedNoStack) {
  if (!canLimitMemory()) GTEST_SKIP() << "too slow with sanitizers";
  for (const std::string kind : {"chain", "cycle"}) {
    EXPECT_TRUE(
        contains(out("ulimit -s 1024; twosat generate " + kind +
                     " --variables 2000000 > f.txt && project3 f.txt && twosat check f.txt"),
                 "score: 100/100"));
  }
}

TEST_F(Project3, LimitsGiveAClearRefusalUnderACapOnMemory) {
  if (!canLimitMemory()) GTEST_SKIP() << "cannot limit memory with sanitizers";
  const std::string cap = "ulimit -v 700000 -t 30; ";
  refuses(cap + "echo 100000000 0 > f.txt; project3 f.txt", "f.txt: error: not enough memory");
  refuses(cap + "twosat solve f.txt --algorithm random-walk", "not enough memory");
  EXPECT_TRUE(contains(out(cap + "printf '100000000 2\\n77\\n-77\\n' | twosat solve", 20),
                       "77 -> -77 by the clause (-77) on line 3"));
  refuses(cap + "(echo 2000000000 1; yes 1 2) | twosat solve",
          "<stdin>:1: error: '2000000000' is above the limit");
  refuses(cap + "(echo p cnf 1 1; tr '\\0' 1 < /dev/zero) | twosat solve",
          ":2: error: the line is longer than the limit");
  refuses(cap + "project3 /dev/zero", "binary file");
  refuses(cap + "yes '((((' | twosat solve", "more than 1,000 levels of brackets");
  refuses(cap + "(echo 2; yes 1 2) | head -c 200M | zstd -q > bomb; twosat solve bomb",
          "unpacks to more than 200 times its size");
  EXPECT_EQ(out("ls"), "bomb\nf.txt\n");
}

TEST_F(Project3, CheckScoresEachPartOnItsOwn) {
  const auto json =
      nlohmann::json::parse(out("mkdir d; cp $ROOT/expected/input1_part[23].txt d; twosat check "
                                "$ROOT/testcases/input1.txt --dir d --json",
                                1));
  EXPECT_EQ(json["score"], 70);
  EXPECT_EQ(json["max_score"], 100);
  EXPECT_EQ(
      json["parts"][0],
      nlohmann::json::parse(
          R"({"part":1,"ok":false,"score":0,"max_score":30,"message":"input1_part1.txt is missing"})"));
  EXPECT_TRUE(
      contains(out("mkfifo d/input1_part1.txt; twosat check $ROOT/testcases/input1.txt --dir d", 1),
               "not a regular file"));
  out("gzip < $ROOT/testcases/input1.txt > input1.txt.gz; twosat check input1.txt.gz --dir "
      "$ROOT/expected");
  refuses("twosat check $ROOT/testcases/input1.txt --dir nowhere", "no such folder");
  refuses("twosat check -", "needs the input's name");
}

}  // namespace
}  // namespace twosat::test
