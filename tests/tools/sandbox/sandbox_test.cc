// Buggy programs, and what the grader makes of them. They reach only for files made here.
#include "tools/sandbox/sandbox.h"

#include <linux/filter.h>
#include <linux/seccomp.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstddef>
#include <set>
#include <thread>

#include "base/strings.h"
#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class Sandboxed : public Classroom, public testing::WithParamInterface<sandbox::Method> {
 protected:
  void SetUp() override {
    if (const auto trouble = sandbox::troubleWith(GetParam())) GTEST_SKIP() << *trouble;
    useOneCase();
  }

  // A marker in the cases' names is on the command line of every process that a submission starts.
  std::string grader() const {
    return "marker=m$$x; for f in cases/*.txt; do mv $f ${f%.txt}$marker.txt; done; "
           "running() { pgrep -f \"project3 .*$marker[.]txt\"; }; "
           "grade() { exec twosat grade class/* --cases cases --out out --no-debug --sandbox " +
           std::string(nameOf(GetParam())) + " \"$@\"; }; ";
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
  EXPECT_TRUE(contains(result.err, GetParam() == sandbox::Method::kLimits
                                       ? "warning: Student code runs WITHOUT a sandbox"
                                   : GetParam() == sandbox::Method::kLandlock
                                       ? "runs under Landlock"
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
  EXPECT_TRUE(
      contains(read("out/grades.csv"), "\nb,,,,,class/b,Not graded: the run was interrupted"));
}

// Its socket is never connected to anything.
TEST_P(Sandboxed, StudentCodeIsConfinedAsTheGraderSays) {
  write("secret.txt", "answers");
  write("class/curious/solver.py", "top, our_network = '" + path("").string() + "', '" +
                                       std::filesystem::read_symlink("/proc/self/ns/net").string() +
                                       R"('
import os, socket, sys
def can(name, action):
    try:
        return [name] if action() is not False else []
    except OSError:
        return []
def shares_network(make):
    return make() and os.readlink("/proc/self/ns/net") == our_network
sys.exit("can: " + " ".join(
    can("own", lambda: open("mine", "w") and open(sys.argv[1]) and socket.socketpair())
    + can("root", lambda: os.getuid() == 0)
    + can("environment", lambda: "SECRET" in os.environ)
    + can("read", lambda: open(top + "secret.txt"))
    + can("list", lambda: os.listdir(top))
    + can("write", lambda: open(top + "new.txt", "w"))
    + can("empty", lambda: os.truncate(top + "secret.txt", 0))
    + can("input", lambda: open(sys.argv[1], "a"))
    + can("internet", lambda: shares_network(socket.socket))
    + can("local", lambda: shares_network(lambda: socket.socket(socket.AF_UNIX)))
    + can("datagrams", lambda: shares_network(lambda: socket.socketpair(type=socket.SOCK_DGRAM)))
) + ".")
)");
  out(grader() +
      "chmod 777 .; chmod 666 secret.txt; export SECRET=1 PATH=/usr/bin:$PATH; "
      "grade --run 'python3 {dir}/solver.py'");
  EXPECT_TRUE(contains(messageOf("curious", 1, 1),
                       GetParam() == sandbox::Method::kLimits
                           ? "can: own read list write empty input internet local datagrams."
                           : "can: own."));
}

TEST_P(Sandboxed, EachLanguageRunsAndNoScratchFolderShowsInItsGrade) {
  for (const std::string language : {"python", "java"}) {
    starter("kit --solution --language " + language);
    out("PATH=/usr/bin:$PATH; twosat grade kit --kit kit --out out --no-debug --sandbox " +
        std::string(nameOf(GetParam())));
    EXPECT_EQ(marksOf("kit"), "123") << language;
    out("rm -r kit out");
  }
  write("ada/solver.py", "1 / 0\n");
  out("PATH=/usr/bin:$PATH; twosat grade ada --cases cases --out out --no-debug --run "
      "'python3 {dir}/solver.py' --sandbox " +
      std::string(nameOf(GetParam())));
  EXPECT_TRUE(contains(messageOf("ada", 1, 1), "File \"/submission/solver.py\", line 1"));
}

TEST_P(Sandboxed, JavasHeapIsSetByAnOptionThatEveryJdkKeeps) {
  write("ada/run.sh", "echo $JAVA_TOOL_OPTIONS >&2; exit 1");
  out("twosat grade ada --cases cases --out out --no-debug --memory 400 --run 'sh {dir}/run.sh' "
      "--sandbox " +
      std::string(nameOf(GetParam())));
  EXPECT_TRUE(contains(messageOf("ada", 1, 1), "-Xmx300m"));
  EXPECT_FALSE(contains(messageOf("ada", 1, 1), "MaxRAM"));
}

// A course in a container often lies in /usr/src. Only this one command sees it there.
TEST_P(Sandboxed, ACourseBelowUsrIsHiddenToo) {
  if (run("unshare -m mount --bind . /usr/src").exitCode != 0) GTEST_SKIP() << "cannot mount here";
  write("cases/hidden/secret.txt", "777 0\n");
  write("class/bob/solver.sh", "# the work of bob\n");
  write("class/ada/solver.sh", "cat /usr/src/cases/hidden/* /usr/src/class/bob/* >&2; exit 1\n");
  out(std::string(
          "chmod 755 .; unshare -m sh -c \"mount --bind . /usr/src && cd /usr/src && twosat "
          "grade class/* --cases cases --out out --no-debug --run 'sh {dir}/solver.sh' "
          "--sandbox ") +
      nameOf(GetParam()) + '"');
  for (const char* secret : {"777 0", "the work of bob"})
    EXPECT_EQ(mentions(messageOf("ada", 1, 1), secret), GetParam() == sandbox::Method::kLimits)
        << secret;
}

TEST(SandboxUser, IsNeverSharedEvenIfProcessIdsAgree) {
  const sandbox::UnusedUser first(1234);
  const sandbox::UnusedUser second(11'234);
  const sandbox::UnusedUser third(1234);
  EXPECT_EQ((std::set{first.id(), second.id(), third.id()}).size(), 3U);
}

class SandboxTrouble : public Classroom {
 protected:
  void SetUp() override {
    if (run("unshare -m true && test -e /usr/bin/bwrap").exitCode != 0)
      GTEST_SKIP() << "cannot mount here";
    if (const auto trouble = sandbox::troubleWith(sandbox::Method::kLandlock))
      GTEST_SKIP() << *trouble;
    useOneCase();
    submit("ada");
    write("bwrap", "#!/bin/sh\necho 'bwrap: setting up uid map: Permission denied' >&2; exit 1\n");
  }

  // A stand-in fails as bubblewrap does under AppArmor, and is seen by this one command alone.
  static std::string withoutBubblewrap(const std::string& command) {
    return "chmod 755 bwrap; unshare -m sh -c 'mount --bind bwrap /usr/bin/bwrap && " + command +
           "'";
  }

  // From now on, this thread and its programs find no Landlock, as on an old kernel.
  static void loseLandlock() {
    constexpr int kCreateRuleset = 444;
    std::array<sock_filter, 4> code = {{BPF_STMT(BPF_LD | BPF_ABS, offsetof(seccomp_data, nr)),
                                        BPF_JUMP(BPF_JMP | BPF_JEQ, kCreateRuleset, 0, 1),
                                        BPF_STMT(BPF_RET, SECCOMP_RET_ERRNO | ENOSYS),
                                        BPF_STMT(BPF_RET, SECCOMP_RET_ALLOW)}};
    const sock_fprog program = {code.size(), code.data()};
    ASSERT_EQ(prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &program), 0);
  }

  const std::string grade_ = "twosat grade ada --cases cases --out out --no-debug ";
};

TEST_F(SandboxTrouble, BubblewrapsErrorIsShownWithItsRemedy) {
  const std::string grade = withoutBubblewrap(grade_ + "--sandbox bubblewrap");
  for (const char* part : {"setting up uid map", "apparmor_restrict_unprivileged_userns=0"})
    refuses(grade, part);
  // A script whose interpreter is missing fails to start just as a missing program does.
  write("bwrap", "#!/nowhere\n");
  refuses(grade, "install bubblewrap");
}

TEST_F(SandboxTrouble, WithoutBubblewrapLandlockTakesItsPlace) {
  const std::string printed = out(withoutBubblewrap(grade_ + "2>&1"));
  EXPECT_TRUE(contains(printed, "runs under Landlock"));
  EXPECT_FALSE(contains(printed, "warning"));
  EXPECT_EQ(marksOf("ada"), "123");
}

TEST_F(SandboxTrouble, WithoutEitherNobodyIsGradedUnlessTheInstructorSaysSo) {
  std::thread([&] {
    loseLandlock();
    for (const char* part : {"setting up uid map", "Landlock does not work", "--sandbox limits"})
      refuses(withoutBubblewrap(grade_), part);
    EXPECT_EQ(out("ls -A out; true"), "");
    out(withoutBubblewrap(grade_ + "--sandbox limits"));
    EXPECT_EQ(marksOf("ada"), "123");
    write("bob/solver.sh", "");
    refuses(withoutBubblewrap("twosat grade bob --cases cases --out out"), "--sandbox limits");

    submit("typo", "stack_.push_back(v);", "stack_.push(v);");
    const support::ProcessResult debugged = run(withoutBubblewrap("twosat debug typo"));
    EXPECT_EQ(debugged.exitCode, 1);
    EXPECT_EQ(debugged.err, "");
  }).join();
}

TEST_F(SandboxTrouble, GradescopeGradesWithoutEither) {
  out("mkdir -p results source/twosat; mv ada submission; mv cases source; cd source; "
      "ln -s $(command -v twosat) twosat; echo --no-debug > options; echo 600 > seconds");
  std::thread([&] {
    loseLandlock();
    out(withoutBubblewrap(
        "AUTOGRADER=$PWD bash '$ROOT'/tools/platforms/gradescope/run_autograder"));
  }).join();
  EXPECT_TRUE(contains(read("results/results.json"), "\"score\": 100"));
}

INSTANTIATE_TEST_SUITE_P(Grader, Sandboxed, testing::ValuesIn(sandbox::kMethods),
                         [](const auto& method) { return nameOf(method.param); });

}  // namespace
}  // namespace twosat::test
