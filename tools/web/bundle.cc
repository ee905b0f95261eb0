#include "tools/web/bundle.h"

#include <filesystem>
#include <set>
#include <sstream>
#include <stdexcept>
#include <string_view>
#include <vector>

namespace twosat::web {
namespace {

// The path of b.js, for the line `import { a } from "./b.js";`.
std::string importedBy(const std::string& line, const std::string& module) {
  const std::size_t quote = line.find('"');
  if (!line.ends_with("\";") || line.find(" as ") < quote)
    throw std::runtime_error(module + ": error: this import cannot be bundled: " + line);
  const std::string name = line.substr(quote + 1, line.size() - quote - 3);
  return (std::filesystem::path(module).parent_path() / name).lexically_normal().generic_string();
}

}  // namespace

std::string bundle(const std::string& path, const ReadModule& read) {
  struct OpenModule {
    std::string path;
    std::istringstream lines;
  };
  std::vector<OpenModule> open;
  std::set<std::string> seen;
  const auto include = [&](const std::string& module) {
    if (seen.insert(module).second) open.push_back({module, std::istringstream(read(module))});
  };

  constexpr std::string_view kExport = "export ";
  std::string script;
  for (include(path); !open.empty();) {
    std::string line;
    if (!std::getline(open.back().lines, line)) {
      open.pop_back();
    } else if (line.starts_with("import ")) {
      include(importedBy(line, open.back().path));
    } else {
      script += line.substr(line.starts_with(kExport) ? kExport.size() : 0) + '\n';
    }
  }
  return script;
}

}  // namespace twosat::web
