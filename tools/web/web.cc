// The lesson as one page: the files of tools/web/lesson, with the data filled in.
#include "tools/web/web.h"

#include <sstream>

#include "support/embedded.h"
#include "support/template.h"

namespace twosat::web {
namespace {

// The modules share one scope in the page, so their one-line imports and their exports fall away.
std::string script() {
  std::string joined;
  for (const std::string module :
       {"lesson", "dom", "address", "pseudocode", "geometry", "drawing", "marking", "picture",
        "panels", "answering", "practice", "review", "player", "main"}) {
    std::istringstream source(
        std::string(support::embeddedFiles().at("tools/web/lesson/" + module + ".js")));
    for (std::string line; std::getline(source, line);) {
      if (!line.starts_with("import "))
        joined += line.substr(line.starts_with("export ") ? 7 : 0) + '\n';
    }
  }
  return joined;
}

}  // namespace

std::string lessonPage(const explain::Explanation& explanation) {
  const auto& files = support::embeddedFiles();
  return support::fillTemplate(files.at("tools/web/lesson/page.html"),
                               {{"title", support::escapeHtml(explanation.stem)},
                                {"style", std::string(files.at("tools/web/lesson/page.css"))},
                                {"scriptPolicy", ""},
                                {"editor", ""},
                                {"views", ""},
                                {"data", explain::pageData(explanation)},
                                {"script", script()}});
}

}  // namespace twosat::web
