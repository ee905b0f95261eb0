// Who is found in a download, and with which files. Nothing is built here.
#include "tools/platforms/roster.h"

#include <sstream>

#include "tests/harness/shell.h"
#include "tools/submission/choose_solver.h"
#include "tools/submission/project.h"

namespace twosat::test {
namespace {

class Roster : public Shell {
 protected:
  void create(const std::string& folder, const std::vector<std::string>& files) const {
    for (const std::string& file : files) write(std::filesystem::path(folder) / file, "// " + file);
  }

  std::vector<submission::Submission> find(
      const std::string& pattern, const std::vector<submission::Student>& known = {}) const {
    std::vector<std::string> paths;
    std::istringstream lines(out("printf '%s\\n' $PWD/" + pattern));
    for (std::string line; std::getline(lines, line);) paths.push_back(line);
    return platforms::findSubmissions(paths, known, scratch_.path());
  }

  // A line for each: "student/id: file file".
  std::string found(const std::string& pattern,
                    const std::vector<submission::Student>& known = {}) const {
    std::set<std::string> lines;
    for (const submission::Submission& submission : find(pattern, known)) {
      std::string line = submission.student.name + '/' + submission.student.id + ':';
      for (const auto& [name, source] : submission::unpack(submission.uploads).files)
        line += ' ' + name;
      lines.insert(line + (submission.elsewhere.empty() ? "" : " or " + submission.elsewhere) +
                   '\n');
    }
    return std::accumulate(lines.begin(), lines.end(), std::string());
  }

  // The folder, its entries, a zip of them, a zip of the folder, and a folder with that zip.
  void expectInEveryWrapping(const std::string& expected) const {
    out("(cd d; zip -qr ../flat.zip .); mkdir outer; zip -qr outer/wrapped.zip d");
    for (const char* pattern : {"d", "d/*", "flat.zip", "outer/wrapped.zip", "outer"})
      EXPECT_EQ(found(pattern), expected) << pattern;
  }

 private:
  support::TemporaryFolder scratch_;
};

TEST_F(Roster, MoodleAsFoldersOrPrefixes) {
  create("d", {"Zoë O'Neil_12_assignsubmission_file_/SatSolver.cc",
               "Zoë O'Neil_12_assignsubmission_onlinetext_/onlinetext.html",
               "Li Wei_13_assignsubmission_file/src/a_1_2_b.cc",
               "Li Wei_14_assignsubmission_file_SatSolver.cc",
               "Li Wei_14_assignsubmission_file_my_list.h",
               "Max 2_15_assignsubmission_onlinetext_onlinetext.html"});
  expectInEveryWrapping(
      "Li Wei/13: src/a_1_2_b.cc\nLi Wei/14: SatSolver.cc my_list.h\nMax 2/15: or the text that "
      "was handed in\n"
      "Zoë O'Neil/12: SatSolver.cc or the text that was handed in\n");
  EXPECT_EQ(find("d/Zo*file_").at(0).name, "Zoë O'Neil_12_assignsubmission_file_");
}

TEST_F(Roster, CanvasWithoutItsPrefixesAndSuffixes) {
  create("d",
         {"liwei_12_501_SatSolver-1.cc", "liwei_12_502_SatSolver-12.h", "liwei_12_503_v_1_2_x.h",
          "liwei_120_600_SatSolver.cc", "liwei_120_601_SatSolver-1.cc", "de_la_cruz_15_link.html",
          "LATE_anon_Ab3xZ_700_SatSolver.cc"});
  out("touch SatSolver.cc; zip -qm d/oneilzoë_LATE_13_505_project3-2.zip SatSolver.cc");
  expectInEveryWrapping(
      "/anon_Ab3xZ: SatSolver.cc\nde_la_cruz/15: or the text that was handed in\nliwei/120: "
      "SatSolver-1.cc SatSolver.cc\n"
      "liwei/12: SatSolver.cc SatSolver.h v_1_2_x.h\noneilzoë/13: project3.zip/SatSolver.cc\n");
  EXPECT_EQ(find("d/oneil*").at(0).wordsOnLateness, "LATE");
}

TEST_F(Roster, CanvasWritesAUuidFromTheNinthUploadAndMayHaveOneFile) {
  const std::string uuid = "-3f2b8c1e-9d4a-4b7e-a1c2-0e5f6a7b8c90";
  create("d", {"liwei_12_501_SatSolver" + uuid + ".cc", "liwei_12_502_my-graph" + uuid + ".h"});
  expectInEveryWrapping("liwei/12: SatSolver.cc my-graph.h\n");
  create("one", {"liwei_12_501_sat_solver-2.py"});
  for (const char* pattern : {"one", "one/*"}) {
    EXPECT_EQ(find(pattern).at(0).student.id, "12");
    EXPECT_EQ(find(pattern).at(0).uploads.at(0).name, "sat_solver.py");
  }
}

TEST_F(Roster, ANumberMayEndTheNameOfACanvasGroupOrBeginThatOfAFile) {
  create("d", {"team_2_55_901_SatSolver.cc", "team_2_55_902_SatSolver.h",
               "team_10_LATE_7_903_SatSolver.cc", "team_3_56_text.html",
               "liwei_12_904_20261234_SatSolver.cc", "ng_13_905_3_SatSolver.cc"});
  expectInEveryWrapping(
      "liwei/12: 20261234_SatSolver.cc\nng/13: 3_SatSolver.cc\nteam_10/7: SatSolver.cc\n"
      "team_2/55: SatSolver.cc SatSolver.h\nteam_3/56: or the text that was handed in\n");
  create("teams", {"team_1_54_900_SatSolver.cc", "team_2_55_901_SatSolver.cc"});
  EXPECT_EQ(found("teams"), "team_1/54: SatSolver.cc\nteam_2/55: SatSolver.cc\n");
}

TEST_F(Roster, BlackboardsLastAttemptUnderTheReceiptsName) {
  const std::string ada = "Project_3_ada_l_attempt_2026-12-0";
  create("d", {ada + "1-23-59-01_old.cc", ada + "2-08-00-00_SatSolver.cc",
               "Project_3_bo_b_attempt_2026-12-01-10-00-00_my_list.h"});
  write("d/" + ada + "2-08-00-00.txt",
        "Name: Ada (Countess) L (ada_l)\r\nAssignment: Project_3\r\n");
  write("d/Project_3_cy_attempt_2026-12-01-10-00-00.txt", "Name: Cy Young (cy)\n");
  expectInEveryWrapping(
      "/bo_b: my_list.h\nAda (Countess) L/ada_l: SatSolver.cc or an earlier attempt\nCy Young/cy: "
      "or the text in the receipt\n");
}

TEST_F(Roster, AFolderOfClonesIsAClass) {
  create("project-3-submissions",
         {"project-3-ada-k/.git/HEAD", "project-3-ada-k/SatSolver.cc", "project-3-ada-l/.git/HEAD",
          "project-3-ada-l/src/SatSolver.cc", "project-3-old/.git/HEAD"});
  out("cp -r project-3-submissions clones; mv clones/project-3-{ada-l,bob}; zip -qr clones.zip "
      "clones");
  for (const char* pattern : {"project-3-submissions", "project-3-submissions/*"})
    EXPECT_EQ(found(pattern),
              "ada-k/ada-k: SatSolver.cc\nada-l/ada-l: src/SatSolver.cc\nold/old:\n");
  EXPECT_EQ(found("clones.zip"),
            "ada-k/ada-k: SatSolver.cc\nbob/bob: src/SatSolver.cc\nold/old:\n");
}

TEST_F(Roster, OneStudentsWorkIsNoClass) {
  create("tests", {"SatSolver.cc", "big_1_2_in.txt", "small_3_4_in.txt"});
  create("copied", {"p3/.git/HEAD", "p3/SatSolver.cc", "p3 backup/.git/HEAD",
                    "p3 backup/SatSolver.cc", "lib/.git/HEAD"});
  out("mkdir dated; zip -qj dated/p3_2026_12_a.zip tests/*.cc; cp dated/p3_2026_{12_a,11_b}.zip");
  for (const char* name : {"tests", "copied", "dated"}) {
    ASSERT_EQ(find(name).size(), 1U) << name;
    EXPECT_EQ(find(name)[0].name, name);
    EXPECT_EQ(find(name)[0].student.id, "");
  }
  EXPECT_EQ(find("dated/*").size(), 2U);
  EXPECT_EQ(found("dated/*_a.zip", {{submission::kCanvas, "p3", "2026"}}),
            "p3/2026: a.zip/SatSolver.cc\n");
}

TEST_F(Roster, ADownloadFromAnotherPlatformIsNamed) {
  create("Brightspace", {"101-55 - Ada L - Dec 1, 2026 1159 PM/SatSolver.cc",
                         "102-55 - Bo K - Dec 1, 2026 901 AM - p3.zip"});
  create("Sakai",
         {"P3/L, Ada(ada)/Submission attachment(s)/SatSolver.cc", "P3/K, Bo(bo)/timestamp.txt"});
  create("ILIAS",
         {"P3/Abgaben/L_Ada_ada_101/SatSolver.cc", "P3/Abgaben/K_Bo_b_k_102/SatSolver.cc"});
  for (const std::string platform : {"Brightspace", "Sakai", "ILIAS"}) {
    out("cd " + platform + "; zip -qr ../d.zip .");
    for (const std::string& pattern : {platform, std::string("d.zip")})
      EXPECT_TRUE(contains(find(pattern).at(0).unreadable, "from " + platform + ", which is not"));
    out("rm d.zip");
  }
  EXPECT_EQ(found("Sakai/P3/*ada*"), "/: Submission attachment(s)/SatSolver.cc\n");
}

TEST_F(Roster, NobodyInADownloadIsPassedOver) {
  create("d", {"A B_1_assignsubmission_file_/SatSolver.cc",
               "C D_2_assignsubmission_file_/SatSolver.cc", "by mail/SatSolver.cc", "notes.txt"});
  EXPECT_EQ(found("d"), "/: SatSolver.cc\nA B/1: SatSolver.cc\nC D/2: SatSolver.cc\n");
  out("zip -qr0 all.zip d/[AC]*; zip -q twice.zip all.zip; head -c -600 all.zip > cut.zip");
  EXPECT_THROW(find("cut.zip"), FileError);
  EXPECT_THROW(submission::arrangeProject(submission::unpack(find("twice.zip").at(0).uploads)),
               submission::NeedsReview);
}

}  // namespace
}  // namespace twosat::test
