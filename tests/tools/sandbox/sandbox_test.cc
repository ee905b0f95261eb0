// Buggy programs, and what the grader makes of them. They reach only for files made here.
#include "tools/sandbox/sandbox.h"

#include <unistd.h>

#include <set>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class Sandboxed : public Classroom, public testing::WithParamInterface<std::string> {
 protected:
  void SetUp() override {
    if (GetParam() == "bubblewrap" && sandbox::troubleWithBubblewrap())
      GTEST_SKIP() << "bubblewrap does not work here";
    useOneCase();
  }

  // A marker in the cases' names is on the command line of every process that a submission starts.
  std::string grader() const {
    return "marker=m$$x; for f in cases/*.txt; do mv $f ${f%.txt}$marker.txt; done; "
           "running() { pgrep -f \"project3 .*$marker[.]txt\"; }; "
           "grade() { exec twosat grade class/* --cases cases --out out --no-debug --sandbox " +
           GetParam() + " \"$@\"; }; ";
  }
};

TEST_P(Sandboxed, EachLimitIsNamedAndEarlierStagesCount) {
  submitWithFaults(
      "class/ada",
      {{kStage2, "for (std::string text(4096, '1');;) out << text;"},
       {kStage3, "for (std::string text(65536, '1');;) (void)!write(1, text.data(), text.size());"},
       {kStage2, "for (;;) vertices_.resize(2 * vertices_.size());"},
       {kStage2, "for (int i = 0; i < 40; i++) if (fork() == 0) break; sleep(30);"},
       {kStage3, "*(volatile int*)nullptr = 1;"},
       {kStage3,
        R"(std::string s; std::ifstream("/proc/self/cmdline") >> s; s = s.substr(s.rfind('/') + 1); s.resize(s.find('.'));
      rename((s + "_part1.txt").c_str(), "right"); (void)!symlink("right", (s + "_part1.txt").c_str());
      mkfifo((s + "_part3.txt").c_str(), 0600); _exit(0);)"}});
  const support::ProcessResult result = run(grader() + "(grade --memory 128) && ! running");
  ASSERT_EQ(result.exitCode, 0) << result.out << result.err;
  EXPECT_TRUE(contains(result.err, GetParam() == "limits"
                                       ? "warning: Student code runs WITHOUT bubblewrap"
                                       : "runs in bubblewrap"));

  EXPECT_EQ(marksOf("ada"), "1-- 12- 1-- 1-- 12- -2-");
  std::size_t testCase = 0;
  for (const char* cause : {"output limit of 64 MiB", "output limit", "memory limit of 128 MiB",
                            "process limit", "index out of range", "not a regular file"})
    EXPECT_TRUE(contains(messageOf("ada", ++testCase, 3), cause));
}

TEST_P(Sandboxed, AnEndlessLoopEndsAtTheTimeLimitWithAllItsProcesses) {
  submitWith("class/loop", kStage3,
             "if (fork() == 0) setsid(); for (volatile int i = 0;; i = 0) {}");
  out(grader() + "(grade --timeout 0.3) && ! running");
  EXPECT_EQ(marksOf("loop"), "12-");
  EXPECT_TRUE(contains(messageOf("loop", 1, 3), "time limit of 0.3 s"));
}

TEST_P(Sandboxed, OnlyProcessorTimeCountsAndAStarvedRunGetsNoScore) {
  submitWith("class/naps", kStage2, "usleep(400000);");
  submitWith("class/sleeps", kStage2, "sleep(600);");
  // To the grader, a stopped program is one that the machine does not let run.
  submitWith("class/starved", kStage2, "raise(SIGSTOP);");
  submitWith("class/killed", kStage2, "raise(SIGKILL);");
  out(grader() + "grade --timeout 0.25", 2);
  EXPECT_EQ(marksOf("naps"), "123");
  EXPECT_TRUE(contains(messageOf("sleeps", 1, 2), "0.75 s for sleeping or waiting"));
  for (const char* name : {"starved", "killed"})
    EXPECT_TRUE(contains(read("out/grades.csv"), std::string("\n") + name + ",,,,,class/" + name +
                                                     ",\"Not graded: a run was starved"));
}

TEST_P(Sandboxed, InterruptionEndsEveryProcessAndKeepsFinishedResults) {
  write("class/a/notes.txt", "no code");
  submitWith("class/b", kStage2, "if (fork() == 0) setsid(); sleep(60);");
  out(grader() + R"(set -m; grade --timeout 60 --jobs 1 &
      for i in {1..600}; do [ $(running | wc -l) -ge 2 ] && break; sleep 0.1; done
      running && kill -INT -- -$!; wait $!; [ $? = 2 ] && ! running)");
  EXPECT_EQ(marksOf("a"), "---");
  EXPECT_TRUE(contains(read("out/grades.csv"), "\nb,,,,,class/b,Not graded: interrupted"));
}

TEST_P(Sandboxed, StudentCodeIsConfinedAsTheGraderSays) {
  const std::string secret = path("secret.txt");
  write("secret.txt", "answers");
  const std::string ourNetwork = std::filesystem::read_symlink("/proc/self/ns/net");
  submitWith("class/curious", kStage2,
             R"(char net[64] = ""; (void)!readlink("/proc/self/ns/net", net, 63);
      throw std::runtime_error(std::string(getuid() == 0 ? "root" : "user") + (getenv("SECRET") ? " environment" : "") +
        (std::ifstream(")" +
                 secret + R"(") ? " files" : "") + (net == std::string(")" + ourNetwork +
                 R"(") ? " network." : "."));)");
  out(grader() + "chmod 755 .; chmod 644 secret.txt; export SECRET=1; grade");
  EXPECT_TRUE(contains(messageOf("curious", 1, 2),
                       GetParam() == "bubblewrap" ? "error: user." : "error: user files network."));
}

TEST(SandboxUser, IsNeverSharedEvenIfProcessIdsAgree) {
  const sandbox::UnusedUser first(1234);
  const sandbox::UnusedUser second(11'234);
  const sandbox::UnusedUser third(1234);
  EXPECT_EQ((std::set{first.id(), second.id(), third.id()}).size(), 3U);
}

using SandboxTrouble = Classroom;

// A stand-in that fails as bubblewrap does under AppArmor, seen by this one command alone.
TEST_F(SandboxTrouble, BubblewrapsErrorIsShownWithItsRemedy) {
  if (run("unshare -m true && test -e /usr/bin/bwrap").exitCode != 0)
    GTEST_SKIP() << "cannot mount here";
  useOneCase();
  write("ada/notes.txt", "");
  write("bwrap", "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1\n");
  const std::string grade =
      "chmod 755 bwrap; unshare -m sh -c 'mount --bind bwrap /usr/bin/bwrap && twosat grade ada "
      "--cases cases --out out --no-debug ";
  refuses(grade + "--sandbox bubblewrap'", "setting up uid map: Permission denied");
  const std::string warnings = run(grade + "'").err;
  for (const char* part :
       {"setting up uid map", "apparmor_restrict_unprivileged_userns=0", "WITHOUT bubblewrap"})
    EXPECT_TRUE(contains(warnings, part));
  // A script whose interpreter is missing fails to start just as a missing program does.
  write("bwrap", "#!/nowhere\n");
  refuses(grade + "--sandbox bubblewrap'", "install bubblewrap");
}

INSTANTIATE_TEST_SUITE_P(Grader, Sandboxed, testing::Values("bubblewrap", "limits"),
                         [](const auto& mode) { return mode.param; });

}  // namespace
}  // namespace twosat::test
