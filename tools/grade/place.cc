#include "tools/grade/place.h"

#include <algorithm>
#include <filesystem>
#include <sstream>

namespace twosat::grade {

Place placeAtStartOf(std::string_view text, const Files& sources, const std::string& folder) {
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

}  // namespace twosat::grade
