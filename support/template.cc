#include "support/template.h"

#include <stdexcept>
#include <utility>

#include "support/embedded.h"
#include "support/escape.h"

namespace twosat::support {

std::string render(const std::string& path, Values values) {
  for (const auto& [name, text] : embeddedFiles())
    values.emplace(name, kainjow::mustache::partial([part = text] { return std::string(part); }));
  kainjow::mustache::mustache page{std::string(embeddedFiles().at(path))};
  page.set_custom_escape(escapeHtml);
  std::string result = page.render(values);
  if (!page.is_valid()) throw std::logic_error(path + ": " + page.error_message());
  return result;
}

}  // namespace twosat::support
