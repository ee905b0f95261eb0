// Any bytes get a verdict with a printable reason, as each of the three parts.
#include "check/check.h"
#include "tests/fuzz/fuzz.h"
#include "text/sources.h"

namespace twosat::fuzz {

void test(std::string_view bytes) {
  for (const char* input :
       {"4 5\n1 2\n2 -3\n-2 -4\n2 4\n1 4", "2 4\n1 2\n-1 2\n1 -2\n-1 -2", "p cnf 0 0"}) {
    const check::Report report = check::checkFiles(
        readText(input).formula, "f",
        [&](const std::string&) { return std::make_unique<MemorySource>(bytes); });
    for (const check::PartVerdict& part : report.parts) {
      requirePrintable(part.message());
      require(part.ok() == part.mistake.empty(), "a wrong part has a named mistake");
    }
  }
}

}  // namespace twosat::fuzz
