#include "io/named_reader.h"
#include "tests/harness/oracle.h"
#include "text/sources.h"

namespace twosat::test {
namespace {

std::string postfixOf(std::string_view written) {
  MemorySource source(written);
  TextInput input(source, "");
  io::AnyExpressions any;
  EXPECT_EQ(io::readNamed(input, io::NamesAre::kNew, &any).clauseCount(), 0U);
  std::string text;
  for (const auto& [line, terms] : any.expressions) {
    text += std::to_string(line) + ':';
    for (const auto [symbol, literal] : terms) {
      using enum io::Symbol;
      if (symbol == kName)
        text += (literal.isNegative() ? "-" : "") + any.names[literal.variable()];
      if (symbol != kName)
        text += symbol == kOr ? '|' : symbol == kAnd ? '&' : symbol == kNot ? '!' : '>';
    }
  }
  return text;
}

TEST(AnyExpressions, AreKeptInPostfixOrderEvenIfTheyAreNotInTwoCnf) {
  EXPECT_EQ(postfixOf("a | !b | c\n\n!(a & c) -> b\n"), "1:a-b|c|3:ac&!b>");
  EXPECT_EQ(postfixOf("a -b c\nb"), "1:a-b|c|2:b");
  EXPECT_EQ(postfixOf("[[a, n(b), c]]"), "1:a-b|c|");
}

}  // namespace
}  // namespace twosat::test
