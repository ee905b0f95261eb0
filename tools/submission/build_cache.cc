#include "tools/submission/build_cache.h"

#include <unistd.h>

#include <cstdlib>
#include <system_error>

#include "support/course/checksum.h"

namespace twosat::submission {
namespace {

namespace fs = std::filesystem;

// Each text follows its length, so two different steps never have the same key.
std::string keyOf(const BuildStep& step) {
  std::string key;
  const auto add = [&](const std::string& text) {
    key += std::to_string(text.size()) + ':' + text;
  };
  add(step.product);
  for (const std::string& word : step.command) add(word);
  key += '\n';
  for (const auto& [path, content] : step.files) {
    add(path);
    add(content);
  }
  return key;
}

// An entry is named for its key's checksum, which another key can have too. That one gets a "+".
bool hasKey(const fs::path& entry, const std::string& key) {
  return support::readAll(entry / "key") == key;
}

}  // namespace

BuildCache::BuildCache(std::size_t submissions) : submissions_(submissions) {
  const char* const shared = std::getenv("TWOSAT_BUILD_CACHE");
  folder_ = shared != nullptr && *shared != '\0' ? fs::path(shared) : temporary_.path();
}

BuildResult BuildCache::run(sandbox::Sandbox& sandbox, const std::string& subfolder,
                            const BuildStep& step) const {
  const std::string key = keyOf(step);
  fs::path entry = folder_ / support::checksumOf(key);
  for (; fs::exists(entry); entry += '+') {
    if (hasKey(entry, key))
      return {{.process = {.exitCode = 0, .err = support::readAll(entry / "warnings")}},
              entry / "product"};
  }

  const sandbox::Outcome outcome =
      sandbox.runFairly(step.command, subfolder, step.files, step.limits);
  if (outcome.exceeded || outcome.process.exitCode != 0) return {outcome, {}};

  const fs::path draft = folder_ / ("draft-" + std::to_string(getpid()));
  support::removeTree(draft);
  support::createFolders(draft);
  support::writeFile(draft / "key", key);
  support::writeFile(draft / "warnings", outcome.process.err);
  fs::copy_file(sandbox.path(subfolder) / step.product, draft / "product");
  fs::permissions(draft / "product", static_cast<fs::perms>(0555));
  for (;; entry += '+') {
    // Renaming shows the entry whole or not at all. It fails if another worker has taken the name.
    std::error_code taken;
    fs::rename(draft, entry, taken);
    if (hasKey(entry, key)) return {outcome, entry / "product"};
  }
}

}  // namespace twosat::submission
