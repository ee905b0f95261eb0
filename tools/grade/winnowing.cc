#include "tools/grade/winnowing.h"

#include <algorithm>
#include <span>

namespace twosat::grade {

std::vector<Fingerprint> hashesOfRuns(const std::vector<CodeToken>& tokens) {
  std::vector<Fingerprint> runs;
  for (std::size_t start = 0; start + kRunLength <= tokens.size(); ++start) {
    std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a, which is the same on every machine
    for (const CodeToken& token : std::span(tokens).subspan(start, kRunLength))
      hash = (hash ^ token.kind) * 0x100000001B3;
    runs.push_back({hash, start});
  }
  return runs;
}

std::vector<Fingerprint> winnow(const std::vector<Fingerprint>& runs) {
  std::vector<Fingerprint> picked;
  for (std::size_t first = 0; first + kWindow <= runs.size(); ++first) {
    const Fingerprint smallest =
        std::ranges::min(std::span(runs).subspan(first, kWindow), {}, &Fingerprint::hash);
    if (picked.empty() || picked.back().start != smallest.start) picked.push_back(smallest);
  }
  return picked;
}

}  // namespace twosat::grade
