// The lesson as one page: the files of tools/web/lesson, with the data filled in.
#include "tools/web/web.h"

#include "support/embedded.h"
#include "support/template.h"
#include "tools/web/bundle.h"

namespace twosat::web {

std::string lessonPage(const explain::Explanation& explanation) {
  const auto read = [](const std::string& path) {
    return std::string(support::embeddedFiles().at(path));
  };
  return support::fillTemplate(read("tools/web/lesson/page.html"),
                               {{"title", support::escapeHtml(explanation.stem)},
                                {"style", read("tools/web/lesson/page.css")},
                                {"scriptPolicy", ""},
                                {"editor", ""},
                                {"views", ""},
                                {"data", explain::pageData(explanation)},
                                {"script", bundle("tools/web/lesson/main.js", read)}});
}

}  // namespace twosat::web
