// Which commit of a clone is graded. The deadline is the end of 14 December.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

class GitVersions : public Classroom {
 protected:
  // The solvers earn 100, 70, 30 (stage 1), 30 (stage 3) and 0.
  void SetUp() override {
    useOneCase();
    const auto solver = [](const std::string& parts) {
      return "for n in " + parts + "; do cp \"${0%/*}\"/input1_part$n.txt .; done\n";
    };
    for (const auto& [name, parts] : {std::pair("right", "1 2 3"),
                                      {"wrong", "1 2"},
                                      {"begun", "1"},
                                      {"other", "3"},
                                      {"empty", ""}})
      write(name, solver(parts));
  }

  // `new NAME` makes a clone with the empty solver and enters it. `put SOLVER DAY` commits.
  void history(const std::string& script) const {
    out(R"(set -e; top=$PWD; export GIT_{AUTHOR,COMMITTER}_NAME=a GIT_{AUTHOR,COMMITTER}_EMAIL=a@example.org
        on() { day=2026-12-$1T12:00:00Z; shift; GIT_AUTHOR_DATE=$day GIT_COMMITTER_DATE=$day git -c protocol.file.allow=always "$@" -q; }
        put() { cp $top/$1 solver.sh; cp $ROOT/expected/input1_* .; git add -A; on $2 commit --allow-empty -m $1; }
        new() { git init -q -b main $2 $top/class/$1; cd $top/class/$1; put empty 01; }
        )" +
        script);
  }

  std::string grade(int exitCode, const std::string& options = kDeadline) const {
    return out(
        "twosat grade class/* --cases cases --out out --no-debug --run 'sh {dir}/solver.sh' " +
            options,
        exitCode);
  }
  std::string scores() const {
    return out("tail -n +2 out/grades.csv | cut -d, -f1,2 | LC_ALL=C sort | tr '\\n' ' '");
  }

  static constexpr const char* kDeadline = "--deadline 2026-12-14T23:59Z";
};

TEST_F(GitVersions, TheCheckedOutBranchIsGradedAsItWasAtTheDeadline) {
  history(R"(new experiment; put right 10; git switch -qc idea; put empty 12; git switch -q main
      new sha256 --object-format=sha256; put right 10; put empty 20
      new late; put right 15
      new late-branch; put begun 05; git switch -qc work; put right 15; git switch -q main; on 16 merge --no-ff -m merge work
      new broken-again; git switch -qc work; put right 05; git switch -q main; on 06 merge --no-ff -m merge work; put wrong 07
      new reworded; put wrong 10; put wrong 11; on 16 commit --amend --allow-empty -m better
      new undone; put wrong 05; git switch -qc idea; put empty 06; put wrong 07; git switch -q main)");
  EXPECT_TRUE(
      contains(grade(0), "in adjustments.csv:\n  late: the last commit is from 2026-12-15T12"));
  EXPECT_TRUE(contains(read("out/report.html"),
                       "<b>1</b> nothing that earns points was committed in time"));
  EXPECT_EQ(
      scores(),
      "broken-again,70 experiment,100 late,0 late-branch,30 reworded,70 sha256,100 undone,70 ");
  const std::string commit = out("git -C class/sha256 rev-parse HEAD~1").substr(0, 10);
  EXPECT_TRUE(
      containsInOrder(read("out/sha256/feedback.html"), commit, "This leaves out 1 later commit"));
}

TEST_F(GitVersions, OtherCodeThatWasWrittenInTimeSendsALowScoreToAPerson) {
  history(R"(new branch; git switch -qc work; put right 10; git switch -q main
      git clone -q $top/class/branch $top/class/remote
      new partly; put wrong 05; git switch -qc work; put right 10; put wrong 20; git switch -q main
      new pulled; put begun 05; git switch -qc laptop; put right 13; git switch -q main; put begun 06
        on 16 merge -m pull laptop; git branch -qD laptop
      new tagged; put right 10; git tag final; git reset -q --hard HEAD~1
      new amended; put right 10; on 16 commit --amend -m better
      new only-amended; cp $top/right solver.sh; on 16 commit -a --amend -m better
      new abandoned; git switch -qc old; put right 05; git switch -q main; put wrong 10
      new merged; git switch -qc three; put other 05; git switch -q main; put empty 06; git merge -q --no-commit -s ours three; put right 16
      new backdated; put begun 20; put right 10)");
  const std::string summary = grade(2);
  EXPECT_EQ(scores(),
            "abandoned, amended, backdated, branch, merged, only-amended, partly, pulled, remote, "
            "tagged, ");
  const std::string commit = out("git -C class/remote rev-parse origin/work").substr(0, 10);
  EXPECT_TRUE(containsInOrder(gradeOf("remote").whyNoScore(), commit, "on 'origin/work'"));
  EXPECT_TRUE(
      contains(gradeOf("amended").whyNoScore(), "written by the deadline and changed later"));
  EXPECT_TRUE(contains(gradeOf("only-amended").whyNoScore(), "no commit by the deadline"));
  EXPECT_TRUE(contains(summary, "abandoned: The code that was tried earns 70."));
  EXPECT_TRUE(containsInOrder(summary, "backdated: Its commit", "is dated before its parent"));
  EXPECT_TRUE(contains(read("out/report.html"), "is dated before its parent"));

  out("git -C class/branch switch -q work");
  grade(2);
  EXPECT_EQ(gradeOf("branch").score(), 100);
}

TEST_F(GitVersions, ASubmoduleIsGradedOrNamed) {
  history(R"(new inner; put wrong 05; put right 10; put empty 20; mv $top/class/inner $top/inner
      with() { new $1; git rm -q '*'; git -c protocol.file.allow=always submodule -q add $top/inner 'my code'
               git -C 'my code' checkout -q $2; git add -A; on 11 commit -m submodule; }
      with fetched HEAD~1; with stale HEAD~2; git clone -q $top/class/fetched $top/class/unfetched)");
  const std::string summary = grade(2);
  EXPECT_EQ(scores(), "fetched,100 stale, unfetched, ");
  EXPECT_TRUE(containsInOrder(summary, "stale: Not graded", "of the submodule 'my code/'"));
  EXPECT_TRUE(contains(summary, "unfetched: Not graded: its submodule 'my code' has not been"));
  grade(2, "--deadline ''");
  EXPECT_EQ(scores(), "fetched,100 stale,70 unfetched, ");
}

TEST_F(GitVersions, WithoutADeadlineAnotherBranchSendsALowScoreToAPerson) {
  history(R"(new branch; git switch -qc work; put right 10; git switch -q main
      new chosen; put wrong 10; put right 20; git checkout -q HEAD~1
      new merged; git switch -qc work; put wrong 05; git switch -q main; git merge -q work
      new damaged; put wrong 10; rm -r .git/objects/*)");
  EXPECT_TRUE(containsInOrder(grade(2, ""), "other code that may count", "on 'work'"));
  EXPECT_EQ(scores(), "branch, chosen,70 damaged,70 merged,70 ");
}

TEST_F(GitVersions, ReftableWorksOrIsNamed) {
  const bool gitHasIt = run("PATH=/usr/bin git init --ref-format=reftable trial").exitCode == 0;
  history(gitHasIt ? "new ada --ref-format=reftable; put right 10; put empty 20"
                   : "new ada; git config extensions.refStorage reftable");
  const std::string summary = grade(gitHasIt ? 0 : 2);
  EXPECT_EQ(scores(), gitHasIt ? "ada,100 " : "ada, ");
  EXPECT_EQ(contains(summary, "reftable format"), !gitHasIt);
}

}  // namespace
}  // namespace twosat::test
