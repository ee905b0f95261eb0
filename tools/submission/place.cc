#include "tools/submission/place.h"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "base/strings.h"
#include "tools/syntax/syntax.h"

namespace twosat::submission {

std::string listed(const std::vector<Place>& places) {
  std::vector<std::string> texts;
  texts.reserve(places.size());
  for (const Place& place : places) texts.push_back(place.text());
  return twosat::listed(texts);
}

Place placeAtStartOf(std::string_view text, const support::Files& sources,
                     const std::string& folder) {
  const std::size_t colon = std::min(text.find(':'), text.size());
  std::string_view path = text.substr(0, colon);
  if (const std::size_t at = path.rfind('/' + folder + '/'); at != std::string_view::npos)
    path.remove_prefix(at + folder.size() + 2);
  Place place{std::filesystem::path(path).lexically_normal()};
  std::istringstream numbers{std::string(text.substr(colon))};
  if (!sources.contains(place.file) || place.file == "Main.cc" || !(numbers.ignore() >> place.line))
    return {};
  if (numbers.get() == ':') numbers >> place.column;
  return place;
}

std::string withItsCode(const Place& place, const support::Files& sources) {
  const std::vector<std::string> lines = syntax::linesOf(sources.at(place.file));
  const bool exists = place.line > 0 && place.line <= std::ssize(lines);
  return place.text() + ":  " + (exists ? printableLine(trimmed(lines[place.line - 1]), 160) : "");
}

std::vector<SourceLine> sourceLines(const support::Files& sources) {
  std::vector<SourceLine> all;
  for (const auto isWanted : {syntax::isHeader, syntax::isImplementation}) {
    for (const auto& [file, text] : sources) {
      if (file == "Main.cc" || !isWanted(file)) continue;
      // A comment of several lines becomes spaces, so the text must tell where the lines end.
      const std::string code = syntax::withoutComments(text);
      int line = 0;
      for (std::size_t start = 0, end = 0; start < text.size(); start = end + 1) {
        end = std::min(text.find('\n', start), text.size());
        all.push_back({{file, ++line}, code.substr(start, end - start)});
      }
    }
  }
  return all;
}

std::size_t findName(std::string_view code, std::string_view name) {
  std::size_t at = code.find(name);
  for (; at != std::string_view::npos; at = code.find(name, at + 1)) {
    const std::size_t end = at + name.size();
    if ((at == 0 || !isNameCharacter(code[at - 1])) &&
        (end == code.size() || !isNameCharacter(code[end])))
      break;
  }
  return at;
}

}  // namespace twosat::submission
