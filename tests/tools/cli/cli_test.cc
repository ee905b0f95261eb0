#include <algorithm>
#include <csignal>
#include <nlohmann/json.hpp>

#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

using Json = nlohmann::json;
using Cli = Shell;

TEST_F(Cli, AllSixAlgorithmsAgreeWithCadical) {
  constexpr int kFormulas = 2000;
  Rng rng(12);
  std::string expected;
  for (int i = 0; i < kFormulas; ++i) {
    const Formula formula = randomFormula(rng, 12);
    write(std::to_string(i), dimacsOf(formula));
    const bool satisfiable = solve(formula).satisfiable();
    expected += satisfiable ? "s SATISFIABLE\n" : "s UNSATISFIABLE\n";
    for (const Algorithm algorithm : kAlgorithms) {
      const Result result = solve(formula, {.algorithm = algorithm});
      ASSERT_EQ(result.satisfiable(), satisfiable)
          << nameOf(algorithm) << ' ' << clausesOf(formula);
      ASSERT_TRUE(!satisfiable || isModel(formula, bitsOf(result.model())));
    }
  }
  if (run("command -v cadical").exitCode != 0)
    GTEST_SKIP() << "they agree, but cadical is not installed";
  EXPECT_TRUE(out("for ((i = 0; i < " + std::to_string(kFormulas) +
                  "; i++)); do cadical -q -n $i; done; true") == expected);
}

TEST_F(Cli, CadicalAcceptsLargeModelsAndCores) {
  if (run("command -v cadical").exitCode != 0) GTEST_SKIP() << "cadical is not installed";
  out("twosat generate planted --variables 40000 --format dimacs > f; twosat solve f > model; "
      "cadical -q -n -r model f",
      10);
  out("twosat generate unsat --variables 40000 | twosat solve --core core; cadical -q core", 20);
}

TEST_F(Cli, GzipMayBePaddedWithZeros) {
  out("(echo 'a & !a' | gzip; head -c 100000 /dev/zero) > f.gz; gzip -t f.gz && twosat solve f.gz",
      20);
  refuses("echo b | gzip | cat f.gz - | twosat solve", "cut off or damaged");
}

// bzip2 only warns of these, and exits with 0.
TEST_F(Cli, StrayBytesAfterCompressedDataAreAnError) {
  for (const std::string tool : {"gzip", "bzip2", "xz", "zstd"})
    refuses("(echo a | " + tool + "; echo '& !a & b & c') | twosat solve", "cut off or damaged");
}

TEST_F(Cli, AMissingProgramIsNamed) {
  out("echo a | tee f | xz > f.xz; cp $(command -v twosat) .");
  refuses("PATH=/nowhere ./twosat solve f.xz",
          "f.xz: error: to unpack this, install the program xz");
  refuses("./twosat starter kit", "needs twosat-course beside twosat");
  out("./twosat solve f", 10);
}

TEST_F(Cli, NoOutputReplacesWhatItShouldNot) {
  out("cp $ROOT/testcases/input2.txt u; cp $ROOT/examples/schools/two-slots.json s");
  for (const char* command : {"solve --core u < u", "solve --proof u < u", "explain - --dot u < u",
                              "schedule - --emit s < s"})
    refuses(std::string("twosat ") + command, "would replace the input");
  out("cmp u $ROOT/testcases/input2.txt && cmp s $ROOT/examples/schools/two-slots.json");

  EXPECT_TRUE(out("twosat solve u --proof -", 20).starts_with("-1 0\n0\ns UNSATISFIABLE\n"));
  refuses("twosat solve u --format json --core -", "--core would mix two formats");
  refuses("twosat solve u --format names --proof /dev/stdout", "--proof would mix two formats");
  refuses("twosat solve u --proof - --core -", "would mix two formats");
  EXPECT_FALSE(std::filesystem::exists(path("-")));
  out("echo earlier > log; twosat solve u --proof /dev/fd/3 3>> log", 20);
  EXPECT_EQ(read("log"), "earlier\n-1 0\n0\n");
  EXPECT_TRUE(contains(run("echo a | twosat solve --proof log").err,
                       "log: warning: this is left from earlier"));
  EXPECT_EQ(read("log"), "earlier\n-1 0\n0\n");
}

TEST_F(Cli, AnInterruptedWriteLeavesNoTemporaryFile) {
  const auto interrupted = [&] {
    support::writeFile(path("core"), [](std::ostream& file) {
      file << "half" << std::flush;
      std::raise(SIGTERM);
    });
  };
  EXPECT_EXIT(interrupted(), testing::KilledBySignal(SIGTERM), "");
  EXPECT_EQ(out("ls -A"), "");
}

TEST_F(Cli, QuietPrintsTheAnswerAndNothingElse) {
  EXPECT_EQ(out("twosat generate chain --variables 12 | twosat solve --quiet", 10),
            "s SATISFIABLE\nv -1 -2 -3 -4 -5 -6 -7 -8 -9 -10 -11 -12 0\n");
  EXPECT_EQ(out("echo 'a xor b' | twosat solve --quiet --all", 10),
            "s SATISFIABLE\nv -1 2 0\nv 1 -2 0\n");
  EXPECT_EQ(out("echo 'a & !a' | twosat solve --quiet", 20), "s UNSATISFIABLE\n");
  EXPECT_EQ(out("echo 'a & !a' | twosat solve --quiet --algorithm random-walk"), "s UNKNOWN\n");
  refuses("echo a | twosat solve --quiet --backbone", "--quiet goes with neither");
}

TEST_F(Cli, ALongModelHasEveryNumberAndTenToALine) {
  constexpr int kVariables = 100'010;
  std::string units = std::to_string(kVariables) + ' ' + std::to_string(kVariables) + '\n';
  std::string expected = "s SATISFIABLE";
  for (int variable = 1; variable <= kVariables; ++variable) {
    const std::string literal = std::to_string(variable % 3 == 0 ? variable : -variable);
    units.append(literal).append("\n");
    expected.append(variable % 10 == 1 ? "\nv " : " ").append(literal);
  }
  write("f", units);
  EXPECT_TRUE(out("twosat solve f", 10) == expected + " 0\n");
}

TEST_F(Cli, SolveSpeaksTheCompetitionsProtocol) {
  EXPECT_EQ(out("twosat solve < $ROOT/testcases/input1.txt", 10), "s SATISFIABLE\nv 1 2 -3 -4 0\n");
  EXPECT_EQ(out("echo p cnf 0 0 | twosat solve -", 10), "s SATISFIABLE\nv 0\n");
  EXPECT_EQ(out("printf 'rain -> wet\\n!wet' | twosat solve --assume rain", 20),
            "s UNSATISFIABLE\nc rain cannot be true:\nc   rain -> wet by the clause (¬rain ∨ wet) "
            "on line 1\n"
            "c   wet -> ¬wet by the clause (¬wet) on line 2\nc   ¬wet -> ¬rain by the clause "
            "(¬rain ∨ wet) on line 1\n"
            "c rain cannot be false:\nc   ¬rain -> rain by the assumption rain\n");
  EXPECT_TRUE(
      contains(out("twosat solve $ROOT/testcases/input14.txt", 20), "in more than 40 steps"));
  EXPECT_EQ(out("twosat solve $ROOT/testcases/input2.txt --algorithm random-walk --max-flips 24"),
            "s UNKNOWN\nc the random walk gave up after 24 flips\nc if there is a model, the "
            "chance of missing it was at most 2^-3\n");
}

TEST_F(Cli, SolveKeepsNamesInEveryFormat) {
  write("f", "[[a], [n(a), n(b)]]");
  EXPECT_EQ(out("twosat solve f --format names", 10), "a = 1\nb = 0\n");
  EXPECT_EQ(out("twosat solve f --format list", 10), "[[a,1],[b,0]]\n");
  EXPECT_EQ(out("twosat solve f --format list --assume 2 --core core", 20), "[]\n");
  EXPECT_TRUE(contains(read("core"),
                       "c clause 3 is assumed\nc 1 = a\nc 2 = b\np cnf 2 3\n1 0\n-1 -2 0\n2 0\n"));
  EXPECT_EQ(
      Json::parse(out("twosat solve f --format json --backbone", 10)),
      Json::parse(
          R"({"status":"SATISFIABLE","variables":2,"names":["a","b"],"backbone":[1,-2],"model":[1,-2]})"));
  EXPECT_EQ(Json::parse(
                out("twosat solve f --format json --assume '!a'", 20))["refutation"]["to_negation"],
            Json::parse(R"([{"from":1,"to":-1,"assumed":true}])"));
}

TEST_F(Cli, AssumptionsMayComeFirstAndStartWithAMinus) {
  write("f", "a | b\nc | d");
  for (const char* options :
       {"--assume '-1 -3'", "--assume -a --assume=-c", "--assume '¬a,!c 0'"}) {
    EXPECT_EQ(out(std::string("twosat solve ") + options + " f --format list", 10),
              "[[a,0],[b,1],[c,0],[d,1]]\n");
  }
}

TEST_F(Cli, AnAssumptionIsSpeltAsInAFormula) {
  EXPECT_EQ(
      out("echo 'caf\u00E9 | b' | twosat solve --format list --assume '\uFFE2cafe\u0301'", 10),
      "[[caf\u00E9,0],[b,1]]\n");
}

TEST_F(Cli, EarlierPreferencesWin) {
  write("f", "a -> b\nb -> !c\n");
  EXPECT_EQ(out("twosat solve f --format list --prefer 'a c'", 10), "[[a,1],[b,1],[c,0]]\n");
  EXPECT_EQ(out("twosat solve --prefer '-2 1' --prefer c f --quiet", 10),
            "s SATISFIABLE\nv -1 -2 3 0\n");
  EXPECT_EQ(out("twosat solve f --quiet --prefer a --assume c", 10),
            "s SATISFIABLE\nv -1 -2 3 0\n");
  refuses("twosat solve f --prefer d", "--prefer: 'd' is not a literal");
  refuses("twosat solve f --prefer a --all", "does not go with --all");
}

TEST_F(Cli, ProjectionListsEachChoiceOnceInEveryFormat) {
  write("f", "a -> b\nb -> !c\nd | e\n");
  const std::string solve = "twosat solve f --all --project 'c,1 c 0' ";
  EXPECT_TRUE(out(solve, 10).ends_with("v -3 -1 0\nv -3 1 0\nv 3 -1 0\nc 3 models in all\n"));
  EXPECT_EQ(out(solve + "--format list --limit 2", 10), "[[c,0],[a,0]]\n[[c,0],[a,1]]\n");
  EXPECT_EQ(out(solve + "--format names --assume b", 10), "c = 0\na = 0\n\nc = 0\na = 1\n");
  EXPECT_EQ(Json::parse(out(solve + "--format json", 10))["models"].dump(),
            "[[-3,-1],[-3,1],[3,-1]]");
  EXPECT_EQ(out("twosat solve f --all --quiet --project ''", 10), "s SATISFIABLE\nv 0\n");
  refuses("twosat solve f --project a", "--project needs --all");
  refuses("twosat solve f --all --project -1", "'¬a' has a sign");
}

TEST_F(Cli, CommentsThatNameAProjectionAreMentionedButNotObeyed) {
  write("f", "c ind 3 0\nc independent 2\np cnf 3 1\n1 2 0\n c  p show 1 9 0\n");
  const std::string text = out("twosat solve f --all", 10);
  EXPECT_TRUE(contains(text, "add --project \"3 1\"\nv -1 2 -3 0\n"));
  EXPECT_TRUE(contains(text, "c 6 models in all"));
  for (const char* options : {"", "--all --project 1", "--all --quiet", "--all --format json"})
    EXPECT_FALSE(contains(out(std::string("twosat solve f ") + options, 10), "--project"));
}

TEST_F(Cli, SolveListsModels) {
  write("f", "3 1\n1 2\n");
  EXPECT_EQ(out("twosat solve f --all --backbone --assume '-1'", 10),
            "s SATISFIABLE\nc backbone -1 2 0\nv -1 2 -3 0\nv -1 2 3 0\nc 2 models in all\n");
  EXPECT_TRUE(
      contains(out("twosat solve f --all --limit 5", 10), "c 5 models shown, and there are more"));
  const Json json = Json::parse(out("twosat solve f --all --limit 6 --format json", 10));
  EXPECT_EQ(json["models"].size(), 6U);
  EXPECT_EQ(json["complete"], true);
}

TEST_F(Cli, ClosedPipeEndsQuietly) {
  for (const std::string trap : {"", "trap '' PIPE; "}) {
    const support::ProcessResult result = run(trap + "echo 200 0 | twosat solve --all | head -1");
    EXPECT_EQ(result.out + result.err, "s SATISFIABLE\n");
  }
  refuses("twosat solve $ROOT/testcases/input1.txt > /dev/full",
          "<stdout>: error: cannot write: No space left");
}

TEST_F(Cli, SolveWritesProofsOnlyWhenUnsatisfiable) {
  out("twosat solve $ROOT/testcases/input1.txt --proof p --core c", 10);
  EXPECT_EQ(out("ls"), "");
  EXPECT_EQ(out("twosat solve $ROOT/testcases/input2.txt --proof p --proof-format lrat >/dev/null; "
                "cat p"),
            "5 -1 0 4 2 0\n6 0 5 3 1 0\n");
  EXPECT_EQ(out("echo start > log; twosat solve $ROOT/testcases/input2.txt --quiet --proof "
                "/dev/stdout >> log; cat log"),
            "start\n-1 0\n0\ns UNSATISFIABLE\n");
  refuses("cp $ROOT/testcases/input2.txt f; twosat solve f --core ./f", "would replace the input");
  refuses("twosat solve f --core x --proof ./x", "two outputs");
  refuses("twosat solve f --proof no/p", "no/p: error: cannot write");
}

TEST_F(Cli, CompressedInputIsWholeOrAnError) {
  const std::string plain = out("twosat generate random --variables 30000 --format dimacs | tee f");
  for (const std::string tool : {"gzip", "bzip2", "xz", "zstd"}) {
    EXPECT_TRUE(out(tool + " < f > z; twosat convert < z") == plain) << tool;
    EXPECT_TRUE(out("pack=" + tool +
                    "; (head -n 9 f | $pack; tail -n +10 f | $pack) | twosat convert") == plain)
        << tool;
    for (const char* kept : {"-1", "-5", "-9", "-30000", "20"})
      refuses(std::string("head -c ") + kept + " z | twosat convert", "cut off or damaged");
    refuses("(cat z; head -c 3 z) | twosat convert", "cut off or damaged");
    refuses(
        "cp z y; printf '\\x55\\xAA\\x55' | dd of=y bs=1 seek=$(($(wc -c < z) - 7)) conv=notrunc "
        "status=none; twosat convert y",
        "error");
  }
}

TEST_F(Cli, EveryCommandThatReadsAFormulaHasRelaxed) {
  write("f.cnf", "p cnf 2 4\n1 2 0\n-1 2 0\n1 -2 0\n");
  refuses("project3 f.cnf", "f.cnf:1: error: the header says 4 clauses, but the file has 3");
  out("mkdir whole; twosat convert --relaxed f.cnf > whole/f.cnf; project3 whole/f.cnf");
  for (const std::string command : {"solve", "check", "explain", "convert"}) {
    refuses("twosat " + command + " f.cnf", "--relaxed");
    out("twosat " + command + " f.cnf --relaxed --strict", command == "solve" ? 10 : 0);
  }
}

TEST_F(Cli, BadArgumentsAreNamed) {
  write("f", "30 2\n1 2\n");
  refuses("twosat solve f --strict", "f:1: error: the header says 2 clauses");
  refuses("twosat solve f --assume '1 31'", "'31' is not a literal of this formula");
  refuses("twosat solve f --algorithm dpll", "--algorithm");
  refuses("twosat solve f --algorithm brute-force", "at most 25 variables");
  refuses("twosat solve f --seed -1", "'-1' is not a whole number");
  refuses("twosat solve f --limit 3", "--limit needs --all");
  refuses("twosat generate random --variables 100000001", "more than 100,000,000 variables");
  refuses("twosat frobnicate", "twosat: error: unexpected argument 'frobnicate'\n");
  refuses("twosat solve f g --fast", "twosat: error: unexpected arguments 'g' and '--fast'\n");
  refuses("twosat", "twosat solve --help");
  EXPECT_EQ(out("twosat generate chain --variables 010 | head -1"), "10 10\n");
  EXPECT_EQ(out("twosat --version"), std::string("twosat ") + kVersion + '\n');
}

TEST_F(Cli, HelpKeepsEachExampleOnOneLine) {
  const std::string help = out("twosat grade --help");
  EXPECT_TRUE(contains(help, "--gradebook FILE"));
  EXPECT_TRUE(contains(help,
                       "\n  twosat grade download.zip --kit kit --out grades "
                       "--gradebook export.csv\n\nExit codes: 0 "));
  EXPECT_TRUE(out("twosat --help").ends_with("\n  twosat solve --help\n"));
}

TEST_F(Cli, ProgressShowsOnATerminalOnly) {
  write("slow.sh", "(echo 1 1; sleep 1.5; echo 1) | twosat solve");
  out("bash slow.sh 2> plain & script -qec 'bash slow.sh' /dev/null > terminal; wait $!", 10);
  EXPECT_TRUE(contains(read("terminal"), "reading the formula (1."));
  EXPECT_EQ(read("plain"), "");
}

TEST_F(Cli, BenchComparesAllSixAndPlots) {
  const std::string csv = out("twosat bench --max-variables 15 --csv --svg time.svg");
  EXPECT_EQ(std::ranges::count(csv, '\n'), 1 + 5 * 2 * 6);
  EXPECT_TRUE(contains(csv, "cycle,15,17,random-walk,unknown,"));
  EXPECT_TRUE(contains(read("time.svg"), ">planted</text>"));
  EXPECT_TRUE(
      contains(out("cp $ROOT/testcases/input1.txt '=<f'; twosat bench '=<f' --csv --svg time.svg"),
               "\n'=<f,4,5,tarjan,sat,"));
  EXPECT_TRUE(contains(read("time.svg"), ">=&lt;f</text>"));
}

TEST_F(Cli, CompletionAndManualKnowTheOptions) {
  const auto complete = [&](const std::string& words) {
    return out("source <(twosat completion bash); COMP_WORDS=(" + words +
               "); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _twosat; echo ${COMPREPLY[*]}");
  };
  EXPECT_EQ(complete("twosat so"), "solve\n");
  EXPECT_EQ(complete("twosat solve f --proo"), "--proof --proof-format\n");
  EXPECT_EQ(complete("twosat explain --algorithm ''"), "tarjan kosaraju gabow\n");
  EXPECT_TRUE(contains(out("twosat manual"), "\\-\\-threshold\\-svg"));
}

TEST_F(Cli, NamesInQuotesAreQuotedInAnswersAndStayTextInPictures) {
  write("f.txt", R"("g++ 12" -> "<b>&\"x" & on[1, 2])");
  EXPECT_EQ(out(R"(twosat solve f.txt --format names --assume '"g++ 12", on[1, 2]')", 10),
            "\"g++ 12\" = 1\n\"<b>&\\\"x\" = 1\non[1,2] = 1\n");
  out(R"(twosat solve f.txt --assume '"g++ 12" -"<b>&\"x"')", 20);
  out("twosat explain f.txt --html f.html --svg f.svg --dot f.dot --worksheet w.html; dot -Tsvg "
      "f.dot -o dot.svg");
  for (const char* file : {"f.html", "f.svg", "dot.svg", "w.html"})
    EXPECT_FALSE(contains(read(file), "<b>&")) << file;
  EXPECT_TRUE(contains(read("dot.svg"), "&lt;b&gt;&amp;"));
}

}  // namespace
}  // namespace twosat::test
