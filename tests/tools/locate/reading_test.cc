// How much of a C++ program the search for a line understands.
#include <gtest/gtest.h>

#include <string>

#include "base/strings.h"
#include "tools/locate/change.h"
#include "tools/locate/declaration.h"
#include "tools/locate/expression.h"
#include "tools/locate/outline.h"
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

TEST(CppDeclarations, AreToldFromExpressionsByTheirForm) {
  const auto declaredIn = [](const char* code) {
    const locate::Tokens tokens(code);
    const auto declaration = locate::declarationIn(tokens, {0, tokens.size()});
    std::string all;
    for (const locate::Declarator& one : declaration.value_or(locate::Declaration()).declarators)
      all += tokens[one.name].text + ':' + one.type + ' ';
    return all;
  };
  EXPECT_EQ(declaredIn("long long a = f(1, 2), b[9]"), "a:number b:number[] ");
  EXPECT_EQ(declaredIn("const std::vector<int>& next = adj[v]"), "next:vector<int> ");
  EXPECT_EQ(declaredIn("auto [u, v] = edge"), "u:number v:number ");
  for (const char* code : {"low[v] = 0", "f(a, b)", "return a", "out << a"})
    EXPECT_EQ(declaredIn(code), "") << code;
}

TEST(CppExpressions, AreTakenApartByPrecedence) {
  const locate::Tokens tokens("a = b - c - d * -e < f || g");
  std::string operators;
  for (const locate::Expression& expression :
       expressionsIn(tokens, {0, tokens.size()}, locate::Expression::Use::kOther)) {
    if (expression.form == locate::Expression::Form::kBinary)
      operators += tokens[expression.sign].text + std::to_string(expression.span.size()) + ' ';
  }
  // Each with the number of its tokens, from the outside in.
  EXPECT_EQ(operators, "=14 ||12 <10 -8 -3 *4 ");
}

TEST(CppOutline, ANameMeansItsInnermostDeclaration) {
  const std::vector<locate::Outline> outlines =
      locate::outlinesOf({{"a.cc", "void A::f() { use(x); { bool x = true; use(x); } use(x); }"},
                          {"a.h", "class A { string x; void f(); };"}});
  const locate::Outline& outline = outlines.at(0);
  std::string types;
  for (std::size_t i = 0; i < outline.tokens.size(); ++i) {
    if (outline.tokens.is(i, "use")) types += outline.lookUp("x", i + 2)->type + ' ';
  }
  EXPECT_EQ(types, "string bool string ");
}

TEST(CppChanges, ANameGivesWayOnlyToOneOfItsType) {
  const locate::Outline outline =
      locate::outlinesOf({{"a.cc", "void f(int a, long b, string s) { g(min(a, 1)); }"}}).at(0);
  std::vector<locate::Change> changes;
  addNameChanges(outline, changes);
  std::vector<std::string> all;
  all.reserve(changes.size());
  for (const locate::Change& change : changes)
    all.push_back(outline.tokens[change.edits.at(0).span.begin].text + '>' + change.edits[0].text);
  EXPECT_EQ(listed(all), "a>b and min>max");
}

}  // namespace
}  // namespace twosat::test
