#include "tools/debug/declarations.h"

#include <algorithm>
#include <cstddef>

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::debug {
namespace {

bool startsWithOneOf(std::string_view text, std::initializer_list<std::string_view> starts) {
  return std::ranges::any_of(starts,
                             [&](std::string_view start) { return text.starts_with(start); });
}

// Whether a name after this start of a line is being declared, as after "int" or "int a[N],".
bool startsADeclaration(std::string_view start) {
  start = skipBlanks(start);
  return !start.empty() && isLetter(start[0]) &&
         !startsWithOneOf(start, {"return", "else", "delete", "do ", "throw"}) &&
         start.find_first_of("(=;.-&|") == std::string_view::npos &&
         std::ranges::count(start, '<') == std::ranges::count(start, '>') &&
         std::ranges::count(start, '[') == std::ranges::count(start, ']');
}

bool sizesArray(std::string_view before, const std::string& after) {
  return startsWithOneOf(syntax::bareCode(after), {".resize(", ".assign(", ".reserve(", "=new",
                                                   "=vector", "=std::vector", "("}) ||
         (syntax::bareCode(after).starts_with('=') && mentions(after, "alloc(")) ||
         (startsADeclaration(before) && (after.starts_with('[') || mentions(before, "array<")));
}

}  // namespace

std::set<std::string> arraysIndexedAt(const submission::Place& place,
                                      const support::Files& sources) {
  std::set<std::string> names;
  for (const auto& [where, code] : submission::sourceLines(sources)) {
    if (where.file != place.file || where.line != place.line) continue;
    std::string name;
    for (std::size_t at = 0; at < code.size(); ++at) {
      if (!name.empty() && startsWithOneOf(code.substr(at, 4), {"[", ".at("})) names.insert(name);
      name += code[at];
      if (!isNameCharacter(code[at])) name.clear();
    }
  }
  return names;
}

std::vector<submission::Place> placesThatSize(const std::string& array,
                                              const support::Files& sources) {
  std::vector<submission::Place> places;
  for (const auto& [place, code] : submission::sourceLines(sources)) {
    const std::size_t at = submission::findName(code, array);
    if (at != std::string::npos && sizesArray(code.substr(0, at), code.substr(at + array.size())))
      places.push_back(place);
  }
  return places;
}

std::vector<submission::Place> membersWithoutAValue(const support::Files& sources) {
  std::vector<submission::Place> places;
  bool inClass = false;
  std::ptrdiff_t depth = 0;
  for (const auto& [place, code] : submission::sourceLines(sources)) {
    const std::string bare = syntax::bareCode(code);
    if (depth == 0 && !bare.starts_with('{'))
      inClass = startsWithOneOf(bare, {"classSatSolver", "structSatSolver"});
    const bool isPlainType =
        startsWithOneOf(
            bare, {"int", "bool", "char", "short", "long", "unsigned", "size_t", "std::size_t",
                   "uint", "std::int", "std::uint", "array<", "std::array<"}) ||
        mentions(bare, "*");
    const auto values = std::ranges::count(bare, '=') + std::ranges::count(bare, '{');
    if (inClass && depth == 1 && isPlainType && !mentions(bare, "(") && bare.ends_with(';') &&
        (values == 0 || values <= std::ranges::count(bare, ',')))
      places.push_back(place);
    depth += std::ranges::count(bare, '{') - std::ranges::count(bare, '}');
  }
  return places;
}

}  // namespace twosat::debug
