// The changes of small programs, and the search among them.
#include <algorithm>

#include "base/strings.h"
#include "core/random.h"
#include "tests/harness/shell.h"
#include "tools/locate/locate.h"

namespace twosat::test {
namespace {

using Locate = Shell;
using locate::ChangeId;

constexpr std::size_t kAllChanges = 100'000;

// Each line that holds a mistake has a function of its own, which should return 6.
constexpr const char* kMistakes = R"code(#define EACH(i, a, b) for (int i = a; i <= b; ++i)
template <class T> struct Box { T low = 2, high = 6; };
int twice(int x) { return x + x; }
int comparison() { int sum = 0; for (int i = 0; i < 3; ++i) sum += i; return sum; }
int member() { Box<int> box; return box.low; }
int macro() { int product = 1; EACH(k, 1, 4) product *= k; return product; }
int copy() { Box<int> boxes[2]; for (Box<int> box : boxes) box.low = 6; return boxes[1].low; }
int hidden() { int n = 10; { int n = 6; } return n; }
int order() { int x = 2; x *= 2; x += 1; return x * 100 / 100; }
int lambda() { auto f = [](auto&& self, int n) -> int { return n == 0 ? 0 : n - self(self, n - 1); };
  return f(f, 3); }
int labels() { const int kSize = 2; int a[kSize] = {1'000, 6}; /* ( */ switch (a[0]) { default:
  return a[0];
} }
int rising() { int x = 0; for (unsigned i = 0; i < 3; i++)
  x = 10 * x + i; return x == 210 ? 6 : 0; }
int falling() { int x = 0; for (int i = 3; i >= 1; --i)
  x = 10 * x + i; return x == 123 ? 6 : 0; }
int (*const kAll[])() = {comparison, member, macro, copy, hidden, order, lambda, labels, rising,
  falling};
)code";

// For each change, prints a 1 for each function that is then right, and a 0 for each other.
constexpr const char* kDriver = R"code(#include <stdio.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#include "a.h"
int twosat_change;
int main() {
  for (int status; scanf("%d", &twosat_change) == 1; puts("")) {
    for (auto function : kAll) {
      const itimerval limit = {{0, 0}, {0, 20000}};
      if (fork() == 0) _exit(setitimer(ITIMER_PROF, &limit, nullptr) + (function() != 6));
      wait(&status);
      putchar(status == 0 ? '1' : '0');
    }
  }
})code";

TEST_F(Locate, EachKindOfMistakeIsMendedByAChangeInItsLine) {
  locate::Schema schema({{"a.h", kMistakes}}, kAllChanges);
  write("driver.cc", kDriver);
  for (bool compiles = false; !compiles;) {
    write("a.h", schema.sources().at("a.h"));
    const support::ProcessResult compiler = run("g++ -std=c++20 -w driver.cc -o driver 2>log");
    compiles = compiler.exitCode == 0;
    ASSERT_TRUE(compiles || schema.dropRejected(read("log"))) << read("log");
  }
  EXPECT_EQ(out("echo 0 | ./driver"), "0000000000\n");

  const std::vector<int> trueLines = {4, 5, 6, 7, 8, 9, 10, 13, 15, 17};
  for (std::size_t function = 0; function < trueLines.size(); ++function) {
    std::string changes;
    for (const ChangeId change : schema.changes()) {
      if (schema.lineOf(change).number == trueLines[function])
        changes += std::to_string(change) + ' ';
    }
    std::string onlyThatOne(trueLines.size(), '0');
    onlyThatOne[function] = '1';
    EXPECT_TRUE(contains(out("echo " + changes + "| ./driver"), onlyThatOne));
  }
}

TEST(Schema, LinesAreCountedWithAnyEndingAndThroughComments) {
  for (const std::string end : {"\n", "\r\n", "\r"}) {
    std::string source;
    for (const char* line :
         {"/* a", "*/ #define A \\", " 1", "void f() { // }", "  g(R\"(})\", '}');"})
      source.append(line).append(end);
    source += '}';
    const locate::Schema schema({{"a.cc", source}}, kAllChanges);
    ASSERT_FALSE(schema.changes().empty());
    for (const ChangeId change : schema.changes()) EXPECT_EQ(schema.lineOf(change).number, 5);
  }
}

TEST(Schema, SaysWhenItLacksSomeChanges) {
  EXPECT_TRUE(locate::Schema({{"a.h", kMistakes}}, kAllChanges).hasAllChanges());
  EXPECT_FALSE(locate::Schema({{"a.h", kMistakes}}, 10).hasAllChanges());
  EXPECT_FALSE(locate::Schema({{"a.h", "void f() {"}}, kAllChanges).hasAllChanges());
}

// A file need not compile to be read: it may be a helper that the program does not use.
TEST(Schema, AnyTextCanBeRead) {
  const std::string whole = kMistakes;
  Random random(1);
  std::size_t changes = 0;
  for (int round = 0; round < 150; ++round) {
    std::string text = whole.substr(0, whole.find("int order"));
    for (int cut = 0; cut < 30; ++cut) {
      const std::size_t at = random.below(text.size());
      if (!mentions("()[]{}", text.substr(at, 1))) text[at] = " ;:,?=<>&*a1"[random.below(12)];
    }
    const locate::Schema schema({{"a.h", text}}, kAllChanges);
    changes += schema.changes().size();
    EXPECT_EQ(schema.sources().empty(), schema.changes().empty());
  }
  EXPECT_GT(changes, 1000U);
}

TEST(LineSearch, AcceptsOnlyWhatPassesEveryTestAndNamesEachLineOnce) {
  const locate::Schema schema({{"a.h", kMistakes}}, kAllChanges);
  // The changes in lines 5 and 7 pass. Those in line 6 fail only the last test.
  const auto passing = [&](std::span<const ChangeId> changes, std::size_t, std::size_t end) {
    std::vector<ChangeId> passed(changes.begin(), changes.end());
    std::erase_if(passed, [&](ChangeId change) {
      const int line = schema.lineOf(change).number;
      return line < 5 || line > 7 || (line == 6 && end == 500);
    });
    return passed;
  };
  const locate::SearchResult all = search(schema, {500, passing, [](std::size_t) { return true; }});
  EXPECT_EQ(all.tried, schema.changes().size());
  EXPECT_TRUE(
      std::ranges::is_permutation(all.lines, std::vector<locate::Line>{{"a.h", 5}, {"a.h", 7}}));
  EXPECT_EQ(search(schema, {500, passing, [](std::size_t) { return false; }}).tried, 0U);
}

}  // namespace
}  // namespace twosat::test
