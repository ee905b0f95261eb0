// utf8proc is the independent judge of our Unicode data, and of the code that reads it.
#include "text/unicode.h"

#include <utf8proc.h>

#include <cstdlib>
#include <memory>
#include <random>

#include "base/strings.h"
#include "tests/harness/oracle.h"
#include "twosat/read.h"
#include "twosat/solve.h"

namespace twosat::test {
namespace {

std::string nfdOf(const std::string& text) {
  const std::unique_ptr<utf8proc_uint8_t, decltype(&std::free)> result(
      utf8proc_NFD(reinterpret_cast<const utf8proc_uint8_t*>(text.c_str())), std::free);
  return reinterpret_cast<const char*>(result.get());
}

std::string utf8Of(char32_t code) {
  std::string text;
  appendUtf8(text, code);
  return text;
}

TEST(Unicode, EveryCharacterDecomposesAndLosesItsCaseAsInUtf8proc) {
  std::vector<std::string> changeable;
  for (utf8proc_int32_t code = 1; code < 0x30000; ++code) {
    const utf8proc_category_t category = utf8proc_category(code);
    if (category == UTF8PROC_CATEGORY_CN || category == UTF8PROC_CATEGORY_CS) continue;
    const std::string text = utf8Of(code);
    ASSERT_EQ(decomposed(text), nfdOf(text)) << code;
    if (code != U'İ') {  // which keeps its dot
      ASSERT_EQ(caseless(text), caseless(utf8Of(utf8proc_tolower(code)))) << code;
    }
    if (utf8proc_get_property(code)->combining_class != 0 || (code < 0x3000 && nfdOf(text) != text))
      changeable.push_back(text);
  }
  std::mt19937 random(1);
  for (int trial = 0; trial < 20'000; ++trial) {
    std::string text;
    for (int i = 0; i < 4; ++i) text += changeable[random() % changeable.size()];
    ASSERT_EQ(decomposed(text), nfdOf(text)) << text;
  }
  EXPECT_EQ(caseless("IŞIK"), caseless("ışık"));
  EXPECT_NE(caseless("Weiß"), caseless("Weiss"));
}

TEST(Unicode, ANameIsOneVariableHoweverItsMarksAreStored) {
  for (const std::string name : {"\u0622", "\u0958\u093E", "\u0BCA\u0B95", "\uF900", "\u1E69"})
    EXPECT_FALSE(solve(readText(name + " & !" + nfdOf(name)).formula).satisfiable()) << name;
}

TEST(Unicode, WidthAndDirectionFollowTheScript) {
  EXPECT_EQ(displayWidth("e\u0301湿😀ｱ\u05D1\u05BC"), 1 + 2 + 2 + 1 + 1U);
  EXPECT_EQ(withLeftToRightMark("x\u05D1"), "x\u05D1\u200E");
  EXPECT_EQ(withLeftToRightMark("é"), "é");
}

}  // namespace
}  // namespace twosat::test
