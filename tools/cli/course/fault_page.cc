#include "tools/cli/course/fault_page.h"

#include "support/escape.h"
#include "support/template.h"
#include "text/sources.h"
#include "tools/kit/kit.h"
#include "tools/web/web.h"

namespace twosat::cli {
namespace {

// The playground of a kit that lacks this file takes no stage files from a link.
constexpr const char* kLinkingPage = "twosat_check/fault.html";

// The kit's picture.py writes the same link, and the playground's files.js reads it.
std::string linkingPage(const debug::Finding& finding, const std::filesystem::path& page,
                        const std::filesystem::path& kitFolder) {
  std::string link;
  for (const std::filesystem::path& step : std::filesystem::relative(kitFolder, page.parent_path()))
    link += support::percentEncoded(step.native()) + '/';
  link += std::string(kit::kPlaygroundFile) + "#name=" + page.stem().native() +
          "&formula=" + support::percentEncoded(finding.formula);
  for (const auto& [key, text] : finding.parts)
    link += '&' + key + '=' + support::percentEncoded(text);
  return support::render(std::string("tools/kit/common/") + kLinkingPage, {{"link", link}});
}

}  // namespace

std::optional<std::string> faultPage(const debug::Finding& finding,
                                     const std::filesystem::path& page,
                                     const std::optional<std::filesystem::path>& kitFolder) {
  if (finding.parts.empty()) return std::nullopt;
  const Formula formula = readText(finding.formula).formula;
  if (!explain::kPictureLimit.admits(formula)) return std::nullopt;
  if (kitFolder && std::filesystem::exists(*kitFolder / kit::kPlaygroundFile) &&
      std::filesystem::exists(*kitFolder / kLinkingPage))
    return linkingPage(finding, page, *kitFolder);

  int part = 0;
  const check::Report report =
      check::checkFiles(formula, page.stem(), [&](const std::string& /*name*/) {
        const auto file = finding.parts.find("part" + std::to_string(++part));
        return file == finding.parts.end() ? nullptr : std::make_unique<MemorySource>(file->second);
      });
  return web::lessonPage(explain::explanationOf(formula, page.stem(), Algorithm::kTarjan,
                                                explain::kPictureLimit, report));
}

}  // namespace twosat::cli
