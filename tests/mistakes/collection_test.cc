// Grades and diagnoses the whole collection. It takes minutes, so only `make test-mistakes` runs
// it.
#include "tests/mistakes/collection.h"

#include <iostream>

#include "tests/harness/classroom.h"
#include "tools/grade/intake/unpack.h"

namespace twosat::test {
namespace {

class Collection : public Classroom {
 protected:
  void create(const Variant& variant) const {
    grade::Files files = variant.base == Base::kModel
                             ? grade::modelSolver()
                             : grade::unpack(grade::listFolder("tests/mistakes/second")).files;
    std::string& source = files.at("SatSolver.cc");
    for (const auto& [from, to] : variant.edits) {
      ASSERT_TRUE(contains(source, from)) << variant.name;
      for (std::size_t at = source.find(from); at != std::string::npos;
           at = source.find(from, at + to.size()))
        source.replace(at, from.size(), to);
    }
    files.merge(grade::officialFiles(variant.base == Base::kModel ? grade::Interface::kStreams
                                                                  : grade::Interface::kCourse));
    grade::writeFiles(path("class/" + variant.name), files);
  }

  // Returns how many got their name.
  int expectTrueFindings(const std::vector<Variant>& variants) {
    for (const Variant& variant : variants) create(variant);
    out("twosat starter kit && twosat grade class/* --cases kit/testcases --out out");
    int named = 0;
    std::string replays;
    std::map<Base, std::string> firstOfBase;
    for (const Variant& variant : variants) {
      SCOPED_TRACE(variant.name);
      const grade::Grade result = gradeOf(variant.name);
      EXPECT_LT(result.score(), 100);
      if (result.findings.empty()) {
        ADD_FAILURE() << "no finding";
        continue;
      }
      const grade::Finding& first = result.findings[0];
      std::cout << "  " << variant.name << ": " << first.title() << '\n';
      named += first.mistake.empty() ? 0 : 1;
      EXPECT_EQ(first.part, variant.part);
      for (const grade::Finding& finding : result.findings)
        EXPECT_TRUE(finding.mistake.empty() || finding.mistake == variant.mistake)
            << finding.message;
      if (!variant.place.empty()) {
        EXPECT_TRUE(contains(out("sed -n " + std::to_string(first.line) + "p class/" +
                                 variant.name + '/' + first.file),
                             variant.place));
      }
      if (variant.sort != Sort::kLogic) continue;
      EXPECT_LE(readText(first.formula).formula.clauseCount(), 5U) << first.formula;
      EXPECT_TRUE(std::ranges::any_of(result.cases, [&](const grade::CaseGrade& one) {
        return !one.ok() &&
               readFile(path("kit/testcases/" + one.name + ".txt")).formula.variableCount() <= 30;
      }));
      write("class/" + variant.name + "/f.txt", first.formula);
      // Solvers with the same base have the same header, and so the same object for Main.cc.
      const auto [twin, isFirst] = firstOfBase.emplace(variant.base, "class/" + variant.name);
      if (isFirst)
        out("make -sC " + twin->second + " objects/Main.cc.o");
      else
        out("cp -r " + twin->second + "/objects class/" + variant.name);
      replays += "class/" + variant.name + ' ' + std::to_string(first.part) + '\n';
    }
    // As a student would: with the kit's Makefile, and none of the grader's machinery.
    write("replays", replays);
    EXPECT_EQ(out(R"(xargs -P `nproc` -L 1 bash -c '
        cd $0 && make -s >/dev/null 2>&1 && {
          (ulimit -t 1 -v 1000000; ./project3 f.txt) >/dev/null 2>&1
          twosat check f.txt | grep -q "^part $1 .*: 0/"
        } || echo $0 does not fail' < replays)"),
              "");
    std::cout << "  " << named << " of " << variants.size() << " are named\n";
    return named;
  }
};

TEST_F(Collection, EachKnownMistakeLosesPointsAndGetsItsName) {
  EXPECT_EQ(expectTrueFindings(knownMistakes()), std::ssize(knownMistakes()));
}

TEST_F(Collection, FreshMistakesGetTrueFindingsAndNoWrongName) {
  expectTrueFindings(freshMistakes());
}

TEST_F(Collection, RightSolversGetNoFinding) {
  for (const Variant& variant : rightSolvers()) create(variant);
  EXPECT_EQ(out("ls -d class/* | xargs -P `nproc` -n 1 sh -c 'twosat debug $0 > $0.txt || { echo "
                "$0; cat $0.txt; }'"),
            "");
}

}  // namespace
}  // namespace twosat::test
