// Which file is the solver, which others go with it, and which libraries it uses.
#include <string>
#include <utility>
#include <vector>

#include "tests/harness/classroom.h"
#include "tools/syntax/syntax.h"

namespace twosat::test {
namespace {

using kit::Language;

class OwnCode : public Classroom {
 protected:
  submission::Project projectOf(Language language, const support::Files& files) const {
    out("rm -rf work");
    support::writeFiles(path("work"), files);
    const submission::Toolchain toolchain{{language}};
    return toolchain.arrange(
        submission::unpack(submission::listFolder(path("work")), toolchain.wantedFiles()));
  }

  std::string ownFilesOf(Language language, const support::Files& files) const {
    std::string names;
    for (const auto& [name, source] : projectOf(language, files).ownCode) names += name + ' ';
    return names;
  }
};

TEST_F(OwnCode, TheSameSlipsInANameAreMendedInEveryLanguage) {
  for (const Language language : kit::kLanguages) {
    const std::filesystem::path solver = kit::factsOf(language).solverFile;
    const std::string stem = solver.stem(), ending = solver.extension();
    const std::string model = kit::modelSolver({language}).at(solver);
    const auto named = [&](const char* middle, const char* end = "") {
      return (stem + middle).append(ending).append(end);
    };
    for (const std::string& name :
         {named(" (1)"), named("", ".txt"), named("-2", ".TXT"),
          named("-3f2b8c1e-9d4a-4b7e-a1c2-0e5f6a7b8c90"), "src/mine" + ending}) {
      for (const bool keepsTheEmptyOne : {false, true}) {
        support::Files files = kit::modelSolver({language});
        files[name] = model;
        files[solver] = kit::emptySolver({language}).at(solver);
        if (!keepsTheEmptyOne) files.erase(solver);
        const submission::Project project = projectOf(language, files);
        const std::string& built =
            project.files.at(project.solver.empty() ? solver.native() : project.solver);
        EXPECT_EQ(project.doubts, std::vector<std::string>()) << name;
        EXPECT_FALSE(kit::isEmptySolver(built)) << name;
        EXPECT_TRUE(std::ranges::any_of(project.ownCode, [&](const auto& file) {
          return file.second.ends_with(model.substr(model.size() - 200));
        })) << name;
      }
    }
  }
}

TEST_F(OwnCode, IsWhatTheSolverIsBuiltFromAndNothingElse) {
  EXPECT_EQ(
      ownFilesOf(Language::kCpp,
                 {{"SatSolver.cc", "#include \"SatSolver.h\"\nint help();\nint h = my::help();"},
                  {"SatSolver.h", "class SatSolver {};"},
                  {"parts/a.cpp", "#include \"b.h\"\nnamespace my { int help() { return 1; } }"},
                  {"parts/b.h", ""},
                  {"unused.h", ""},
                  {"test.cc", "int help() { return 2; }\nint main() {}"},
                  {"cmake-build-debug/CMakeFiles/3.28/id.cpp", "int help() {}"}}),
      "SatSolver.cc SatSolver.h parts/a.cpp parts/b.h ");
  EXPECT_EQ(ownFilesOf(Language::kPython,
                       {{"sat_solver.py",
                         "import graph, pip\nfrom my import (\n  search as s,\n)\ntest = 1"},
                        {"graph (1).py", ""},
                        {"my/__init__.py", "from .stack import *"},
                        {"my/search.py", "# import test"},
                        {"my/stack.py", ""},
                        {"test.py", "import sat_solver"},
                        {"check.py", "changed"},
                        {"main.py", "changed"},
                        {"env/lib/python3.11/site-packages/pip/__init__.py", ""}}),
            "graph.py my/__init__.py my/search.py my/stack.py sat_solver.py ");
  EXPECT_EQ(ownFilesOf(Language::kJava, {{"SatSolver.java", "class SatSolver { Edge edge; }"},
                                         {"Parts.java", "class Edge {}"},
                                         {"Try.java", "class Try { SatSolver solver; }"}}),
            "Parts.java SatSolver.java ");
}

TEST_F(OwnCode, ImportsAreFoundAsPythonFindsThem) {
  write("a.py",
        "import a.b as c, d; import e\nif x: from f.g import h as i, j\nfrom k import (l,\n m)\n"
        "'''\nimport no\n'''\n# import no\ndef f():\n  raise X from y\n  import n\nx = 'import "
        "no'\n");
  std::string found;
  for (const std::string& name : syntax::pythonImportsIn(read("a.py"))) found += name + '\n';
  EXPECT_EQ(found, out(R"(/usr/bin/python3 -c 'import ast
for node in sorted((n for n in ast.walk(ast.parse(open("a.py").read())) if hasattr(n, "names")), key=lambda n: n.lineno):
  for alias in node.names: print(*filter(None, [getattr(node, "module", ""), alias.name]), sep=".")')"));
}

TEST_F(OwnCode, AVirtualEnvironmentBesideAnImperfectSolverIsPassedOver) {
  starter("kit --language python");
  support::writeFiles(path("ada"), kit::modelSolver({Language::kPython}));
  out("sed -i 's/completed.x. < /completed[x] > /' ada/*.py; cp kit/main.py ada; "
      "/usr/bin/python3 -m venv --without-pip ada/venv; cd ada/venv/lib/*/site-packages; "
      "mkdir tool; echo 'class SatSolver: pass' > tool/a.py; ln -s a.py tool/b.py");
  for (const std::string how : {"", "--run 'python3 {dir}/main.py'"}) {
    out("rm -rf out; twosat grade ada --kit kit --out out --no-debug " + how);
    EXPECT_EQ(marksOf("ada"), "12-");
    EXPECT_EQ(gradeOf("ada").notes, std::vector<std::string>());
    EXPECT_EQ(out("grep '^// ' out/ada/code.txt"), "// sat_solver.py\n");
  }
}

TEST_F(OwnCode, ALibraryThatTheCourseDoesNotListGoesToAPerson) {
  starter("kit --language python");
  out("chmod 755 .; /usr/bin/python3 -m venv --without-pip env; cd env/lib/*/site-packages; touch "
      "graphs.py");
  const std::string model = kit::modelSolver({Language::kPython}).at("sat_solver.py");
  write("class/ada/sat_solver.py", "from graphs import *\n" + model);
  write("class/bob/sat_solver.py",
        "import heapq\ntry: import absent\nexcept ImportError: pass\n" + model);
  const std::string grade =
      "PATH=$PWD/env/bin:$PATH twosat grade class/* --kit kit --out out --no-debug";
  EXPECT_TRUE(containsInOrder(out(grade, 2), "ada: The code that was tried earns 100.",
                              "ada: Not graded: it uses 'graphs', which the course"));
  EXPECT_EQ(marksOf("bob"), "123");
  out("echo 'libraries = numpy, Graphs' >> kit/course.txt; " + grade);
  EXPECT_EQ(marksOf("ada"), "123");
}

TEST_F(OwnCode, LibrariesAreToldFromTheSystemAndFromTheStudentsFiles) {
  sandbox::Sandbox unused({});
  const auto librariesOf = [&](const support::Files& files,
                               const std::vector<std::string>& allowed) {
    return submission::forbiddenLibrariesOf({.files = {}, .solver = "", .ownCode = files}, allowed,
                                            unused);
  };
  const support::Files cpp = {
      {"a.cc",
       "#include <bits/stdc++.h>\n#include <vector>\n#include <unistd.h>\n#include "
       "<sys/resource.h>\n"
       "#include <windows.h>\n#include <boost/filesystem.hpp>\n#include \"archive.h\"\n"
       "#include <zlib.h>\n// #include <gtest/gtest.h>\n#include \"atcoder/scc\"\n"
       "#include <boost/graph/strong_components.hpp>\n"},
      {"archive.h", ""}};
  EXPECT_EQ(
      librariesOf(cpp, {}),
      (std::vector<std::string>{"atcoder/scc", "boost/graph/strong_components.hpp", "zlib.h"}));
  EXPECT_EQ(librariesOf(cpp, {"Boost.Graph", "zlib"}), std::vector<std::string>{"atcoder/scc"});
  const support::Files java = {
      {"A.java", "import java.util.List;\nimport util.B;\nimport com.google.common.graph.Graph;"},
      {"B.java", "package util;"},
      {"C.java", "package org.jgrapht.alg;"}};
  EXPECT_EQ(librariesOf(java, {}),
            (std::vector<std::string>{"com.google.common.graph.Graph", "org.jgrapht.alg"}));
  EXPECT_EQ(librariesOf(java, {"com.google", "JGraphT"}), std::vector<std::string>());
}

}  // namespace
}  // namespace twosat::test
