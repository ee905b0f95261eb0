// A class whose solvers copy the expected files, so that a test can run many commands quickly.
#pragma once

#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {

class Term : public Classroom {
 protected:
  void SetUp() override { useOneCase(); }

  // On input1, the parts "123" earn 100, "12" earn 70 and "1" earns 30. Other cases earn nothing.
  void handIn(const std::string& folder, const std::string& parts) const {
    out("d='" + folder + R"('; mkdir -p "$d"; rm -f "$d"/*.txt; cp $ROOT/expected/input1_part[)" +
        parts + R"(].txt "$d"; echo 'cp "${0%/*}"/*.txt .' > "$d"/solver.sh)");
  }

  // On a day in December, as in "14", or at a time, as in "14T23:59:01".
  void commit(const std::string& clone, const std::string& parts, const std::string& day) const {
    handIn(clone, parts);
    out("cd " + clone + "; git init -q; git add -A; export GIT_{AUTHOR,COMMITTER}_DATE=2026-12-" +
        day + (day.size() == 2 ? "T12:00Z" : "Z") +
        "; git -c user.name=a -c user.email=a@example.org commit --allow-empty -qm work");
  }

  // A kit with these further lines in its course.txt, and input1 as its only case.
  void usePolicy(const std::string& lines) const {
    write("kit/course.txt", kit::Settings().asFile() + lines);
    write("kit/Main.cc", kit::mainProgram({}));
    out("mkdir -p kit/testcases; cp cases/input1.txt kit/testcases");
  }

  // "ada,100 bob,70"
  std::string scores(const std::string& file = "out/class.csv") const {
    std::string text = out("tail -n +2 " + file + " | cut -d, -f1,2 | paste -sd ' '");
    return text.erase(text.size() - 1);
  }

  // The same only if no file was touched.
  std::string snapshot() const { return out("find out -type f -printf '%p %i %T@\\n' | sort"); }

  // With all options, and with none.
  const std::string first_ =
      "twosat grade --out out --cases cases --no-debug --run 'sh {dir}/solver.sh' ";
  const std::string withKit_ =
      "twosat grade --out out --kit kit --no-debug --run 'sh {dir}/solver.sh' ";
  const std::string again_ = "twosat grade --out out ";
};

}  // namespace twosat::test
