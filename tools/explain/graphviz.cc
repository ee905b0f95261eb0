#include "tools/explain/graphviz.h"

#include <system_error>

#include "base/strings.h"
#include "support/files.h"
#include "support/process.h"
#include "support/temporary_folder.h"

namespace twosat::explain {

std::string runGraphviz(const std::string& dot, const std::string& format) {
  const support::TemporaryFolder folder;
  support::writeFile(folder.path() / "graph.dot", dot);
  try {
    support::ProcessResult result =
        support::runProcess({"dot", "-T" + format, "graph.dot"}, {.folder = folder.path()});
    std::erase(result.out, '\r');  // from Windows
    if (result.exitCode == 0) return result.out;
    throw GraphvizFailed("Graphviz failed: " + printableLine(result.err, 300));
  } catch (const std::system_error& error) {
    if (error.code() != std::errc::no_such_file_or_directory) throw;
    throw std::runtime_error(
        "--html and --svg need Graphviz: install the package graphviz "
        "(sudo apt-get install graphviz, or on Windows winget install graphviz). The narration and "
        "--dot work without it");
  }
}

}  // namespace twosat::explain
