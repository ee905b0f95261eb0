// How much of a C++ program the search for a line understands.
#include <gtest/gtest.h>

#include <string>

#include "base/text.h"
#include "tools/locate/tokens.h"

namespace twosat::test {
namespace {

TEST(CppTokens, TemplateArgumentsAreOneTokenButComparisonsAreNot) {
  const locate::Tokens tokens("vector<pair<int, int>> a; /* ( */ f(i < n && j > 1'000, k);");
  std::string all;
  for (std::size_t i = 0; i < tokens.size(); ++i)
    all += tokens[i].kind == locate::Token::Kind::kTemplateArguments ? "T " : tokens[i].text + ' ';
  EXPECT_EQ(all, "vector T a ; f ( i < n && j > 1'000 , k ) ; ");
  EXPECT_EQ(tokens.split(tokens.inside(5), ",").size(), 2U);
  EXPECT_FALSE(locate::Tokens("f(]").bracketsMatch());
}

}  // namespace
}  // namespace twosat::test
