#include "tools/kit/deadline.h"

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

using Deadline = Classroom;

TEST_F(Deadline, TimesAreReadAsTheDateCommandReadsThem) {
  for (const std::string time :
       {"2026-12-14T23:59+03:00", "2026-12-14 23:59:30Z", "2028-02-29T00:00-0330",
        "2026-07-01T12:00+02", "2026-07-01T12:00"}) {
    EXPECT_EQ(std::to_string(kit::parseDeadline(time)) + '\n', out("date +%s -d '" + time + "'"));
  }
  for (const char* time : {"2026-12-14", "2026-02-30T10:00", "2026-12-14T24:30", "14.12.26 23:59",
                           "2026-13-01T10:00Z", "26-12-14T10:00", "2026-12-14T23:5",
                           "2026-12-14T23:59+330", "2026-12-14T23:59:60", "2026-12-14T23:5903"})
    EXPECT_THROW(kit::parseDeadline(time), std::invalid_argument) << time;
}

TEST_F(Deadline, EachCloneIsGradedAsOfItsLastCommitInTimeAndRunsNothing) {
  useOneCase();
  submit("right");
  submit("wrong", "component < vertex(-x)", "component > vertex(-x)");
  out(R"(set -e; mkdir class; cp -r right class/no-clone; top=$PWD
      commit() { [ -d class/$1 ] || git init -q class/$1; cp $2/* class/$1; git -C class/$1 add -A
                 GIT_COMMITTER_DATE=$3 git -C class/$1 -c user.name=a -c user.email=a@example.org commit -qm work --allow-empty; }
      commit fixed-late wrong 2026-12-14T20:59:00Z; commit fixed-late right 2026-12-14T20:59:01Z; commit fixed-late right 2026-12-15T10:00:00+02:00
      commit too-late right 2026-12-15T10:00:00+02:00
      git init -q class/hooks; cd class/hooks; echo '* filter=f export-ignore' > .gitattributes; cd $top
      commit hooks right 2026-12-01T10:00:00Z; git -C class/hooks pack-refs --all; cp wrong/* class/hooks
      for setting in filter.f.smudge core.fsmonitor core.pager tar.tar.command gpg.program; do
        git -C class/hooks config $setting "touch $top/ran"; done
      find class -printf '%p %s %T@\n' > before)");
  const std::string summary = out(
      "twosat grade class/* --cases cases --out out --no-debug --deadline 2026-12-14T23:59+03:00",
      2);
  EXPECT_EQ(out("tail -n +2 out/grades.csv | cut -d, -f1,2"),
            "fixed-late,70\nhooks,100\nno-clone,\ntoo-late,\n");
  const std::string note = gradeOf("fixed-late").notes.at(0);
  EXPECT_TRUE(contains(note, out("git -C class/fixed-late rev-parse HEAD~2").substr(0, 10)));
  EXPECT_TRUE(contains(note, "2 later commits, up to 2026-12-15T10:00:00+02:00."));
  EXPECT_TRUE(contains(summary, "too-late: Not graded: there is no commit by the deadline"));
  EXPECT_TRUE(contains(summary, "no-clone: Not graded: --deadline needs a git clone"));
  out("test ! -e ran && find class -printf '%p %s %T@\\n' | cmp - before");
}

}  // namespace
}  // namespace twosat::test
