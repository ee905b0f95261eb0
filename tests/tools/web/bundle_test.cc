#include "tools/web/bundle.h"

#include <gtest/gtest.h>

#include <map>
#include <stdexcept>
#include <string>

namespace twosat::test {
namespace {

std::string bundled(const std::map<std::string, std::string>& modules) {
  return web::bundle("a/main.js", [&](const std::string& path) { return modules.at(path); });
}

TEST(Bundle, HasEachModuleOnceAndBeforeItsUse) {
  EXPECT_EQ(bundled({{"a/main.js",
                      "import { f } from \"./f.js\";\nimport { g } from \"../b/g.js\";\nf(g);"},
                     {"a/f.js", "import { g } from \"../b/g.js\";\nexport const f = g;\n"},
                     {"b/g.js", "export function g() {}\n"}}),
            "function g() {}\nconst f = g;\nf(g);\n");
}

TEST(Bundle, RefusesAnImportThatOneScopeCannotExpress) {
  for (const char* source :
       {"import {\n  f,\n} from \"./f.js\";", "import { f as g } from \"./f.js\";"})
    EXPECT_THROW(bundled({{"a/main.js", source}, {"a/f.js", ""}}), std::runtime_error) << source;
}

}  // namespace
}  // namespace twosat::test
