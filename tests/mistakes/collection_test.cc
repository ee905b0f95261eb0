// Grades and diagnoses the whole collection. It takes minutes, so only `make test-mistakes` runs
// it.
#include "tests/mistakes/collection.h"

#include <iostream>
#include <set>
#include <sstream>

#include "base/strings.h"
#include "tests/harness/classroom.h"
#include "tests/mistakes/sample.h"
#include "tools/grade/common_mistakes.h"
#include "tools/submission/unpack.h"

namespace twosat::test {
namespace {

constexpr const char* kSmallCases = ".|1[0-47-9]";
constexpr const char* kLargeCases = "15|16|20|21";

class Collection : public Classroom {
 protected:
  void create(const Variant& variant) const {
    const bool isSecond = variant.base == Base::kSecond;
    support::Files files =
        variant.base == Base::kModel
            ? rightSolver()
            : submission::unpack(submission::listFolder(isSecond ? "tests/mistakes/second"
                                                                 : "tests/mistakes/third"))
                  .files;
    for (const auto& [from, to] : variant.edits) {
      std::string& source =
          files.at(mentions(files.at("SatSolver.cc"), from) ? "SatSolver.cc" : "SatSolver.h");
      ASSERT_TRUE(contains(source, from)) << variant.name;
      for (std::size_t at = source.find(from); at != std::string::npos;
           at = source.find(from, at + to.size()))
        source.replace(at, from.size(), to);
    }
    files.merge(kit::officialFiles(
        {.interface = isSecond ? kit::Interface::kCourse : kit::Interface::kStreams}));
    support::writeFiles(path("class/" + variant.name), files);
  }

  // The places, as in "SatSolver.cc:31", of the lines that have this text.
  std::vector<std::string> placesOf(const Variant& variant, const std::string& text) const {
    std::vector<std::string> places;
    for (const std::string file : {"SatSolver.h", "SatSolver.cc"}) {
      std::istringstream lines(read("class/" + variant.name + '/' + file));
      int number = 1;
      for (std::string line; std::getline(lines, line); ++number) {
        if (mentions(line, text)) places.push_back(file + ':' + std::to_string(number));
      }
    }
    return places;
  }

  void expectTruePlaces(const Variant& variant, const debug::Finding& finding) const {
    const std::string place = finding.file + ':' + std::to_string(finding.line);
    EXPECT_TRUE(variant.place.empty() ||
                std::ranges::count(placesOf(variant, variant.place), place) == 1)
        << finding.message;
    const auto isMentioned = [&](const std::string& origin) {
      return mentions(finding.message, origin);
    };
    EXPECT_TRUE(variant.origin.empty() ||
                std::ranges::any_of(placesOf(variant, variant.origin), isMentioned))
        << finding.message;
  }

  // As a student would: with the kit's Makefile, and none of the grader's machinery.
  void expectFormulaFails(const Variant& variant, const debug::Finding& finding) const {
    write("class/" + variant.name + "/f.txt", finding.formula);
    out("cd class/" + variant.name +
        " && make -s CXXFLAGS='-std=c++20 -I.' && ./project3 f.txt; "
        "twosat check f.txt | grep '^part " +
        std::to_string(finding.part) + " .*: 0/'");
  }

  // Returns how many got their name.
  int expectTrueFindings(const std::vector<Variant>& variants,
                         const std::string& cases = kSmallCases,
                         const std::string& seconds = "0.5") {
    for (const Variant& variant : variants) create(variant);
    starter("streams --timeout " + seconds, cases);
    starter("course --interface course --timeout " + seconds, cases);
    out("twosat grade class/* --out out --cases streams/testcases --timeout " + seconds);
    int named = 0;
    std::set<int> replayedParts;
    for (const Variant& variant : variants) {
      SCOPED_TRACE(variant.name);
      grade::Grade result = gradeOf(variant.name);
      EXPECT_TRUE(variant.sort == Sort::kLucky || result.score() < 100);
      if (variant.sort != Sort::kLucky)
        expectTheSelfCheckAgrees(variant.name,
                                 variant.base == Base::kSecond ? "course" : "streams");
      // The grader looks less closely at a solver with full marks, and not at one that does not
      // build.
      if (variant.sort == Sort::kWarned ||
          (result.findings.empty() && (result.isFlawless() || variant.part == 0)))
        result.findings = debug::findingsFrom(out("twosat debug --json class/" + variant.name, 1));
      if (result.findings.empty()) {
        ADD_FAILURE() << "no finding";
        continue;
      }
      const debug::Finding& first = result.findings[0];
      std::cout << "  " << variant.name << ": " << kit::formatScore(result.score()) << ", "
                << first.title() << '\n';
      const auto isNamedIn = [&](const debug::Finding& finding) {
        // If the larger of two runs meets the time limit, the growth is known only from below.
        return finding.mistake == variant.mistake ||
               (finding.mistake == "time that is not linear" &&
                variant.mistake == "quadratic time") ||
               std::ranges::count(finding.possibleCauses, variant.mistake) > 0;
      };
      named += !variant.mistake.empty() && isNamedIn(first) ? 1 : 0;
      if (variant.sort != Sort::kLucky) {
        EXPECT_EQ(first.part, variant.part);
      }
      for (const debug::Finding& finding : result.findings)
        EXPECT_TRUE(finding.lacksACause() || isNamedIn(finding))
            << finding.mistake << ": " << finding.message;
      expectTruePlaces(variant, first);
      if (variant.sort != Sort::kLogic) continue;
      EXPECT_LE(readText(first.formula).formula.clauseCount(), 5U) << first.formula;
      EXPECT_TRUE(std::ranges::any_of(result.cases, [&](const grade::CaseGrade& one) {
        return !one.ok() &&
               readFile("testcases/" + one.name + ".txt").formula.variableCount() <= 30;
      }));
      if (replayedParts.insert(first.part).second) expectFormulaFails(variant, first);
    }
    std::cout << "  " << named << " of " << variants.size() << " are named\n";
    return named;
  }
};

TEST_F(Collection, EachKnownMistakeLosesPointsAndGetsItsName) {
  EXPECT_EQ(expectTrueFindings(sampled(knownMistakes())), std::ssize(sampled(knownMistakes())));
}

TEST_F(Collection, EachMistakeInCppGetsItsNameAndItsLine) {
  EXPECT_EQ(expectTrueFindings(sampled(languageMistakes())),
            std::ssize(sampled(languageMistakes())));
}

TEST_F(Collection, EachMistakeOfScaleLosesPointsOnTheLargeCases) {
  EXPECT_EQ(expectTrueFindings(sampled(scaleMistakes()), kLargeCases, "${TIMEOUT:-3}"),
            std::ssize(sampled(scaleMistakes())));
}

TEST_F(Collection, FreshMistakesGetTrueFindingsAndNoWrongName) {
  expectTrueFindings(freshMistakes());
  // The report puts each "NAME-too", which has the same mistake in another style, with NAME alone.
  std::vector<grade::Grade> grades;
  for (const Variant& variant : freshMistakes()) grades.push_back(gradeOf(variant.name));
  std::set<std::string> groups;
  for (const grade::CommonMistake& mistake : grade::commonMistakes(grades)) {
    std::string names;
    for (const std::size_t student : mistake.students) names += grades[student].name + ' ';
    if (mistake.students.size() > 1) groups.insert(names);
  }
  EXPECT_EQ(groups,
            (std::set<std::string>{"all-true all-true-too ", "by-discovery by-discovery-too ",
                                   "sign-lost sign-lost-too "}));
}

TEST_F(Collection, RightSolversGetNoFinding) {
  for (const Variant& variant : sampled(rightSolvers())) create(variant);
  EXPECT_EQ(out("ls -d class/* | xargs -P `nproc` -n 1 sh -c 'twosat debug $0 > $0.txt || { echo "
                "$0; cat $0.txt; }'"),
            "");
}

}  // namespace
}  // namespace twosat::test
