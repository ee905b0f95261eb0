#include "io/named_reader.h"
#include "io/sources.h"
#include "tests/harness/oracle.h"

namespace twosat::test {
namespace {

TEST(AnyExpressions, AreKeptInPostfixOrderEvenIfTheyAreNotInTwoCnf) {
  io::MemorySource source("a | !b | c\n\n!(a & c) -> b\n");
  io::TextInput input(source, "");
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
  EXPECT_EQ(text, "1:a-b|c|3:ac&!b>");
}

}  // namespace
}  // namespace twosat::test
