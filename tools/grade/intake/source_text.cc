#include "tools/grade/intake/source_text.h"

#include <algorithm>

#include "base/text.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

bool endsInOneOf(const fs::path& path, std::initializer_list<std::string_view> endings) {
  return std::ranges::find(endings, lowerCase(path.extension().native())) != endings.end();
}

}  // namespace

bool isHeader(const fs::path& path) {
  return endsInOneOf(path, {".h", ".hpp", ".hh", ".hxx", ".h++", ".inc", ".inl", ".ipp", ".tpp"});
}

bool isImplementation(const fs::path& path) {
  return endsInOneOf(path, {".cc", ".cpp", ".cxx", ".c++", ".c"});
}

}  // namespace twosat::grade
