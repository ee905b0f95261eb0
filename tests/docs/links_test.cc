// Each link in the docs leads to a file of the project, and to a heading that the file has.
#include <filesystem>
#include <set>
#include <sstream>
#include <string>

#include "base/strings.h"
#include "support/files.h"
#include "tests/harness/shell.h"

namespace twosat::test {
namespace {

std::string withoutCodeBlocks(const std::filesystem::path& page) {
  std::istringstream lines(support::readAll(page));
  std::string prose;
  bool inBlock = false;
  for (std::string line; std::getline(lines, line);) {
    const bool isFence = contains(line, "```");
    if (isFence) inBlock = !inBlock;
    if (!isFence && !inBlock) prose += line + '\n';
  }
  return prose;
}

// GitHub's anchor for a heading is in lower case, has hyphens for spaces, and has no punctuation.
std::set<std::string> anchorsOf(const std::filesystem::path& page) {
  std::istringstream lines(withoutCodeBlocks(page));
  std::set<std::string> anchors;
  for (std::string line; std::getline(lines, line);) {
    if (!line.starts_with('#')) continue;
    std::string anchor;
    for (const char c : lowerCase(line.substr(line.find(' ') + 1))) {
      if (c == ' ') anchor += '-';
      if (isNameCharacter(c) || c == '-') anchor += c;
    }
    anchors.insert(anchor);
  }
  return anchors;
}

// Their targets, one on each line.
std::string brokenLinksIn(const std::filesystem::path& page) {
  const std::string prose = withoutCodeBlocks(page);
  std::string broken;
  for (std::size_t at = prose.find("]("); at != std::string::npos; at = prose.find("](", at + 1)) {
    const std::string target = prose.substr(at + 2, prose.find(')', at) - at - 2);
    if (contains(target, "://")) continue;
    const std::size_t hash = target.find('#');
    const std::filesystem::path file =
        hash == 0 ? page : page.parent_path() / target.substr(0, hash);
    if (!std::filesystem::exists(file) ||
        (hash != std::string::npos && !anchorsOf(file).contains(target.substr(hash + 1))))
      broken += target + '\n';
  }
  return broken;
}

using Links = Shell;

TEST_F(Links, InTheDocsLeadSomewhere) {
  EXPECT_EQ(brokenLinksIn("README.md"), "");
  for (const auto& page : std::filesystem::directory_iterator("docs"))
    EXPECT_EQ(page.path().extension() == ".md" ? brokenLinksIn(page) : "", "") << page;
}

TEST_F(Links, ToAMissingFileOrHeadingWouldBeFound) {
  write("b.md", "# `twosat solve`: why?\n```sh\n# comment\n```\n");
  write("a.md",
        "## Top\n[a](#top) [b](b.md#twosat-solve-why) [c](c.md) [d](b.md#comment) [e](#end)\n");
  EXPECT_EQ(brokenLinksIn(path("a.md")), "c.md\nb.md#comment\n#end\n");
}

}  // namespace
}  // namespace twosat::test
