#include "tools/submission/link_errors.h"

#include <algorithm>

#include "base/strings.h"
#include "tools/submission/place.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {
namespace {

// "SatSolver::dfs(int)" from "undefined reference to `SatSolver::dfs(int)'".
std::string symbolAfter(const std::string& log, const std::string& words) {
  const std::size_t at = log.find(words + " `");
  if (at == std::string::npos) return "";
  const std::size_t start = at + words.size() + 2;
  return log.substr(start, log.find('\'', start) - start);
}

// The lines that have the symbol's own name, headers first. A function's name must have a bracket
// after it.
std::vector<SourceLine> linesWith(const std::string& symbol, const support::Files& sources) {
  const std::string qualified = symbol.substr(0, symbol.find_first_of("([<"));
  const std::string name = qualified.substr(qualified.find_last_of(": ") + 1);
  std::vector<SourceLine> lines = sourceLines(sources);
  std::erase_if(lines, [&](const SourceLine& line) {
    return name.empty() || findName(line.code, name) == std::string::npos ||
           (mentions(symbol, "(") && !mentions(syntax::bareCode(line.code), name + '('));
  });
  return lines;
}

Cause linkError(Cause::Kind kind, const Place& place, const std::string& symbol,
                const std::string& rest) {
  return {kind, "Your code compiles, but does not link.",
          (place ? place.text() + ": " : "") + printableLine(symbol, 200) + rest + '\n', place};
}

}  // namespace

std::optional<Cause> causeOfLinkError(const std::string& log, const support::Files& sources) {
  // The kit's Makefile goes on without a helper that does not compile, and that is then the cause.
  if (log.find("error: ") < log.rfind("collect2: ")) return std::nullopt;

  if (const std::string symbol = symbolAfter(log, "multiple definition of"); !symbol.empty()) {
    const std::vector<SourceLine> lines = linesWith(symbol, sources);
    if (symbol == "main") {
      return linkError(Cause::Kind::kDefinedTwice, lines.empty() ? Place{} : lines[0].place, symbol,
                       " is defined twice, because Main.cc has it too. Remove yours.");
    }
    // The other definition is in Main.cc's object only if a header brought it there.
    const auto definition = std::ranges::find_if(lines, [&](const SourceLine& line) {
      return syntax::isHeader(line.place.file) &&
             !(mentions(symbol, "(") && syntax::bareCode(line.code).ends_with(");"));
    });
    if (definition == lines.end())
      return linkError(Cause::Kind::kDefinedTwice, {}, symbol,
                       " is defined twice. Keep only one definition.");
    return linkError(Cause::Kind::kDefinedTwice, definition->place, symbol,
                     " is defined in a header, so each file that includes the header defines it "
                     "again. Move the definition to SatSolver.cc, or write inline before it.");
  }

  const std::string symbol = symbolAfter(log, "undefined reference to");
  const std::vector<SourceLine> lines = linesWith(symbol, sources);
  if (lines.empty()) return std::nullopt;
  return linkError(Cause::Kind::kNotDefined, lines[0].place, symbol,
                   std::string(" is declared, but never defined.") +
                       (symbol.starts_with("SatSolver::")
                            ? " Its definition needs SatSolver:: before the name, and the same "
                              "types as the declaration."
                            : ""));
}

}  // namespace twosat::submission
