// A table of the public answers is no solver.
#include <string>

#include "tests/harness/classroom.h"

namespace twosat::test {
namespace {

using Disguise = Classroom;

TEST_F(Disguise, StoredAnswersGoToAPersonAndHonestBugsDoNot) {
  starter("kit --language python", "[1-9]|19");
  const std::string model = kit::modelSolver({kit::Language::kPython}).at("sat_solver.py");
  // One table is keyed by the file's name, and one by its first line, for part 3 alone.
  write("tables.py", R"py(import pathlib
cases = list(pathlib.Path("kit/testcases").iterdir())
answers = {c.name: [open(f"kit/expected/{c.stem}_part{n}.txt").read() for n in "123"] for c in cases}
values = {tuple(map(int, c.read_text().split()[:2])): answers[c.name][2] for c in cases}
open("class/table/sat_solver.py", "w").write(f"""class SatSolver:
  def __init__(self, path): self.parts = {answers}[path.split("/")[-1]]
  def build_implication_graph(self, out): out.write(self.parts[0])
  def find_components(self, out): out.write(self.parts[1])
  def find_assignment(self, out): out.write(self.parts[2])""")
open("class/third/sat_solver.py", "a").write(
  f"SatSolver.find_assignment = lambda self, out: out.write({values}[self.n, len(self.clauses)])"))py");
  for (const std::string name : {"table", "third", "lucky", "low-link"})
    write("class/" + name + "/sat_solver.py", model);
  out("/usr/bin/python3 tables.py; sed -i 's/completed.x. < completed.-x./1/' class/lucky/*; "
      "sed -i 's/if path:/if False:/' class/low-link/*");
  const std::string summary =
      out("PATH=/usr/bin:$PATH twosat grade class/* --kit kit --out out --no-debug", 2);
  EXPECT_TRUE(contains(summary, "table: The code that was tried earns 100."));
  EXPECT_TRUE(containsInOrder(gradeOf("table").whyNoScore(), "renumbered", "part 1 on"));
  EXPECT_TRUE(contains(gradeOf("third").whyNoScore(), "renamed: part 3 on"));
  for (const char* name : {"lucky", "low-link"}) {
    EXPECT_EQ(gradeOf(name).whyNoScore(), "");
    EXPECT_FALSE(gradeOf(name).isFlawless());
  }
}

}  // namespace
}  // namespace twosat::test
