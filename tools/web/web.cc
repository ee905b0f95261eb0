// The lesson as one page: the files of tools/web/lesson, with the data filled in.
#include "tools/web/web.h"

#include "support/embedded.h"
#include "support/escape.h"
#include "support/template.h"

namespace twosat::web {

std::string lessonPage(const explain::Explanation& explanation) {
  const auto& files = support::embeddedFiles();
  return support::render("tools/web/lesson/page.html",
                         {{"title", explanation.stem},
                          {"style", std::string(files.at("tools/web/lesson/page.css"))},
                          {"data", support::jsonInScript(explain::pageData(explanation))},
                          {"script", std::string(files.at("lesson.js"))}});
}

}  // namespace twosat::web
