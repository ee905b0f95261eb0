// Formulas in the forms in which people keep them.
#include "tests/src/io/outcome.h"

namespace twosat::test {
namespace {

// Each text with its outcome(), or with "refused" and a part of the complaint.
void expectOutcomes(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& [text, expected] : cases) {
    const std::string found = outcome(text);
    if (expected.starts_with("refused ")) {
      EXPECT_TRUE(found.starts_with("refused") && contains(found, expected.substr(8)))
          << text << " gave " << found;
    } else {
      EXPECT_EQ(found, expected) << text;
    }
    EXPECT_EQ(outcome(text, {.tuning = {1, 2}}), found) << text;
  }
}

TEST(Forms, ALoneNumberOnLine2MayBeTheNumberOfClauses) {
  expectOutcomes({{"3\n2\n-2 1\n-2 -1\n", "3: 2;-2 1;-2 -1 !"},
                  {"3\n\n# M\n1\n-2 1\n", "3: 1;-2 1 !"},
                  {"3\n2\n-2 1\n", "3: 2;-2 1"},
                  {"3\n-1\n-2 1\n", "3: -1;-2 1"},
                  {"3\n2\n", "3: 2"},
                  {"3 3\n2\n-2 1\n-2 -1\n", "3: 2;-2 1;-2 -1"},
                  {"2\n3\n1 2\n-1 2\n1 -2\n", "2: 1 2;-1 2;1 -2"},
                  {"2\n4\n1 2\n", "2: 1 2 !"},
                  {"3\n0\n", "3: "},
                  {"3\n2\n-2 1 0\n-2 -1 0\n", "3: -2 1;-2 -1"},
                  {"2\n1 2\n3\n", "refused 3: variable 3 is above"},
                  {"2\n500000001\n", "refused 2: '500000001' is above the limit"}});
  EXPECT_TRUE(contains(
      outcome("3\n2\n-2 1\n-2 -1\n", {.strict = true}),
      "refused 2: this line is read as the clause (2), but it may be the number of clauses"));
}

}  // namespace
}  // namespace twosat::test
