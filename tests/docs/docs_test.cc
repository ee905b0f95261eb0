// The docs' examples run as written. A "console" block is commands after "$ ", each followed by its
// exact output, where "..." stands for any lines. A "cpp" block is a program, which a console block
// runs as ./example.
#include <sstream>

#include "tests/harness/classroom.h"
#include "tests/harness/proof_checker.h"

namespace twosat::test {
namespace {

class Docs : public Classroom {
 protected:
  void follow(const std::filesystem::path& page) {
    std::istringstream text(support::readAll(page));
    for (std::string line; std::getline(text, line);) {
      if (line != "```cpp" && line != "```console") continue;
      std::string block;
      for (std::string inner; std::getline(text, inner) && inner != "```";) block += inner + '\n';
      line == "```cpp" ? compile(block) : replay('\n' + block);
    }
  }

  int commands_ = 0;

 private:
  void compile(const std::string& program) {
    write("example.cc", program);
    out("${CXX:-g++} -std=c++20 -Wall -Wextra -Werror -I$ROOT/include example.cc "
        "${TWOSAT_LINK:-$ROOT/build/release/libtwosat.a} -O0 -pthread -o example");
  }

  void replay(const std::string& block) {
    for (std::size_t start = block.find("\n$ "); start != std::string::npos; ++commands_) {
      const std::size_t end = block.find('\n', start + 1);
      const std::string command = block.substr(start + 3, end - start - 3);
      start = block.find("\n$ ", end);
      const std::string expected =
          block.substr(end + 1, start == std::string::npos ? start : start - end);
      const support::ProcessResult result = run("{ " + command + "\n} 2>&1");
      EXPECT_TRUE(result.exitCode == 0 || result.exitCode == 1 || result.exitCode == 10 ||
                  result.exitCode == 20 || contains(expected, "error:"))
          << command;
      EXPECT_NE(expected, "...\n") << command << " would pass whatever it printed";
      expectItsFiles(command);
      EXPECT_TRUE(matches(result.out, expected)) << "$ " << command << '\n'
                                                 << result.out.substr(0, 3000);
    }
  }

  // A page, a picture or a formula that a command names must be there afterwards, and be one.
  void expectItsFiles(const std::string& command) const {
    const std::map<std::string, std::string> signs = {
        {".html", "</html>"}, {".svg", "</svg>"}, {".cnf", "p cnf"}, {".txt", "[0-9a-z]"}};
    std::istringstream words(command);
    for (std::string word; words >> word;) {
      if (word.ends_with(';')) word.pop_back();
      const auto sign = signs.find(std::filesystem::path(word).extension());
      if (sign == signs.end()) continue;
      const std::string files = word.starts_with('$') ? "[0-9]*" + sign->first : word;
      EXPECT_EQ(run("grep -L '" + sign->second + "' " + files + " 2>&1").out, "") << command;
    }
  }

  static bool matches(std::string_view found, std::string_view expected) {
    for (bool first = true;; first = false) {
      const std::size_t gap = expected.find("...\n");
      const std::string_view piece = expected.substr(0, gap);
      if (gap == std::string::npos) return first ? found == piece : found.ends_with(piece);
      const std::size_t at = found.find(piece);
      if (at == std::string::npos || (first && at != 0)) return false;
      found.remove_prefix(at + piece.size());
      expected.remove_prefix(gap + 4);
    }
  }
};

TEST_F(Docs, ExamplesRunAsWritten) {
  out("cp -r $ROOT/testcases $ROOT/expected $ROOT/examples .; ln -s $(command -v twosat project3) "
      ".");
  submit("submissions/ada");
  follow("README.md");
  for (const auto& page : std::filesystem::directory_iterator("docs")) {
    if (page.path().extension() == ".md") follow(page);
  }
  EXPECT_GE(commands_, 20);
  // The example in command-line.md asks for this proof.
  const Formula assumed =
      withAssumptions(readFile("testcases/input1.txt").formula, {lit(3), lit(4)});
  EXPECT_TRUE(ProofChecker(assumed).accepts(read("proof.drat"), ProofFormat::kDrat));
}

TEST_F(Docs, EveryOptionIsInTheCommandLinePage) {
  std::istringstream options(out("twosat completion zsh | grep -o -- '--[a-z-]*' | sort -u"));
  const std::string page = support::readAll("docs/command-line.md");
  int count = 0;
  for (std::string option; options >> option; ++count)
    EXPECT_TRUE(contains(page, option + ' ') || contains(page, option + '`')) << option;
  EXPECT_GE(count, 25);
}

}  // namespace
}  // namespace twosat::test
