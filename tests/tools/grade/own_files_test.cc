// What lies in or around the grade folder, and is not ours to replace or to grade.
#include <string>

#include "tests/tools/grade/term.h"

namespace twosat::test {
namespace {

class OthersFiles : public Term {
 protected:
  void SetUp() override {
    Term::SetUp();
    handIn("class/ada", "123");
    handIn("class/bob", "12");
    write("export.csv", "username,points\nada,\nbob,\ncat,\n");
  }

  const std::string all_ = first_ + "class/* --similarity --gradebook export.csv --column points";
};

TEST_F(OthersFiles, AreNeverReplaced) {
  for (const std::string name :
       {"class.csv", "grades.csv", "report.html", "gradebook.csv", "similarity.csv",
        "ada/feedback.html", "stored/cases/input1.txt"}) {
    out("rm -rf out");
    write("out/" + name, "submission,score\nada,5\n");
    refuses(all_, name + ": error: this would be replaced, but twosat did not write it");
    EXPECT_EQ(read("out/" + name), "submission,score\nada,5\n");
    out("rm out/" + name + "; " + all_);
  }
}

TEST_F(OthersFiles, ThatWeDoNotNeedAreLeftAlone) {
  for (const char* name : {"gradebook.csv", "similarity.csv", "ada/notes.txt"})
    write(std::string("out/") + name, "mine\n");
  out(first_ + "class/*; " + again_ + "--points 1,1,2");
  EXPECT_EQ(out("cat out/{gradebook.csv,similarity.csv,ada/notes.txt}"), "mine\nmine\nmine\n");
}

TEST_F(OthersFiles, AScoreThatWasTypedIntoOurGradebookIsNotErased) {
  out(all_ + "; cp out/gradebook.csv written; sed -i 's/^cat,/cat,85/' out/gradebook.csv");
  for (const std::string& command : {all_, again_, std::string("twosat gradebook out export.csv")})
    refuses(command, "gradebook.csv:4: error: this file was edited: the column 'points' of 'cat'");
  EXPECT_TRUE(contains(read("out/gradebook.csv"), "cat,85"));
  out(R"(sed 's/,/;/; s/70/70,0/; s/$/\r/' written > out/gradebook.csv; )" + again_ +
      "; cmp written out/gradebook.csv");
}

TEST_F(OthersFiles, AnEditedPageStaysUntilItWouldBeOutOfDate) {
  out(all_ + "; echo 'Well done' >> out/bob/feedback.html; " + again_);
  refuses(again_ + "--points 1,1,2", "bob/feedback.html: error: this file was edited");
  EXPECT_TRUE(contains(read("out/bob/feedback.html"), "Well done"));
  out("rm out/bob/feedback.html; " + again_);
  EXPECT_EQ(scores(), "ada,100 bob,50");
}

TEST_F(OthersFiles, ACaseThatWasAddedToTheCopyIsNotRemoved) {
  out(all_ + "; mv cases away; echo '1 0' > out/stored/cases/more.txt; " + again_);
  EXPECT_EQ(scores(), "ada,50 bob,35");
  refuses("mv away cases; " + again_, "more.txt: error: this would be replaced");
}

TEST_F(OthersFiles, AGradeFolderAmongTheSubmissionsIsNoStudent) {
  const std::string options = " --no-debug --run 'sh {dir}/solver.sh' ";
  starter("class/kit");
  out("cp -r $ROOT/tests/released/fourth/grades class/last-year; mkdir class/grades");
  for (int time = 0; time < 2; ++time) {
    out("twosat grade class/* --kit class/kit --out class/grades" + options);
    EXPECT_EQ(scores("class/grades/class.csv"), "ada,100 bob,70");
  }

  handIn("d/Ada_1_assignsubmission_file", "123");
  handIn("d/Bob_2_assignsubmission_file", "1");
  out("touch d/Ada_1_assignsubmission_file/helper.py");
  for (int time = 0; time < 2; ++time) {
    out("twosat grade d --cases cases --out d/grades" + options);
    EXPECT_EQ(scores("d/grades/class.csv"), "Ada_1,100 Bob_2,30");
  }
  refuses("twosat grade class/{ada,bob} --cases cases --out class" + options, "give another --out");
}

}  // namespace
}  // namespace twosat::test
