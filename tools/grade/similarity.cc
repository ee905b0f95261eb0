#include "tools/grade/similarity.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <sstream>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "base/strings.h"
#include "tools/grade/winnowing.h"
#include "tools/kit/kit.h"
#include "tools/submission/submission.h"
#include "tools/syntax/syntax.h"

namespace twosat::grade {
namespace {

constexpr std::size_t kPairsWithPassages = 20;
constexpr std::size_t kPassagesOfAPair = 5;

using Hashes = std::unordered_set<std::uint64_t>;

// Counts the tokens that lie in at least one of some runs, which must come in order.
struct Coverage {
  std::size_t tokens = 0;
  std::size_t end = 0;

  void add(const Fingerprint& run) {
    tokens += run.start + kRunLength - std::max(end, run.start);
    end = run.start + kRunLength;
  }
};

struct Document {
  std::string name;
  std::string code;
  bool isModel;
  std::vector<CodeToken> tokens = tokensOf(code);
  std::vector<Fingerprint> fingerprints = {};
  std::size_t size = 0;  // the tokens that those cover
};

// Everyone has these, so they show nothing.
Hashes runsOfTheKits() {
  Hashes hashes;
  for (const kit::Edition edition : kit::kEditions) {
    for (const std::string& code :
         {ownCode(kit::emptySolver(edition), {}), kit::mainProgram(edition)}) {
      for (const Fingerprint& run : hashesOfRuns(tokensOf(code))) hashes.insert(run.hash);
    }
  }
  return hashes;
}

// The students in order of name, and then the models, which anybody can print.
std::vector<Document> documentsOf(const support::Files& codeByName) {
  std::vector<Document> documents;
  for (const auto& [name, code] : codeByName) documents.push_back({name, code, false});
  for (const kit::Language language : kit::kLanguages) {
    documents.push_back({std::string("(model solution in ") + nameOf(language) + ')',
                         ownCode(kit::modelSolver({language}), {}), true});
  }
  const Hashes handedOut = runsOfTheKits();
  for (Document& document : documents) {
    Coverage coverage;
    for (const Fingerprint& run : winnow(hashesOfRuns(document.tokens))) {
      if (handedOut.contains(run.hash)) continue;
      document.fingerprints.push_back(run);
      coverage.add(run);
    }
    document.size = coverage.tokens;
  }
  return documents;
}

struct Overlap {
  std::size_t first;  // places among the documents
  std::size_t second;
  int percent;
};

// Only documents that share a fingerprint ever meet.
std::vector<Overlap> overlapsOf(const std::vector<Document>& documents) {
  std::unordered_map<std::uint64_t, std::vector<std::size_t>> owners;
  for (std::size_t i = 0; i < documents.size(); ++i) {
    for (const Fingerprint& run : documents[i].fingerprints) {
      if (std::vector<std::size_t>& known = owners[run.hash]; known.empty() || known.back() != i)
        known.push_back(i);
    }
  }
  std::vector<Overlap> overlaps;
  for (std::size_t i = 0; i < documents.size(); ++i) {
    const Document& shorter = documents[i];
    std::vector<Coverage> shared(documents.size());
    for (const Fingerprint& run : shorter.fingerprints) {
      for (const std::size_t other : owners[run.hash]) shared[other].add(run);
    }
    for (std::size_t other = 0; other < documents.size(); ++other) {
      const bool isLonger = std::pair(documents[other].size, other) > std::pair(shorter.size, i);
      if (!isLonger || shared[other].tokens == 0 || (shorter.isModel && documents[other].isModel))
        continue;
      overlaps.push_back({std::min(i, other), std::max(i, other),
                          static_cast<int>(100 * shared[other].tokens / shorter.size)});
    }
  }
  std::ranges::sort(overlaps, {}, [](const Overlap& overlap) {
    return std::tuple(-overlap.percent, overlap.first, overlap.second);
  });
  return overlaps;
}

std::string linesOfTokens(const Document& document, std::size_t start, std::size_t length) {
  constexpr std::size_t kMostLines = 60;
  const std::size_t first = document.tokens[start].line;
  const std::size_t last = document.tokens[start + length - 1].line;
  std::istringstream lines(document.code);
  std::string part, line;
  for (std::size_t number = 1; number <= last && std::getline(lines, line); ++number) {
    if (number == first + kMostLines)
      return part + "... and " + counted(last + 1 - number, "more line") + '\n';
    if (number >= first) part += printable(line, 200) + '\n';
  }
  return part;
}

// Each shared fingerprint is the seed of a passage, which grows while the tokens agree.
std::vector<SimilarPair::Passage> longestPassages(const Document& a, const Document& b) {
  std::unordered_map<std::uint64_t, std::size_t> startsInB;
  for (const Fingerprint& run : b.fingerprints) startsInB.emplace(run.hash, run.start);
  std::vector<std::tuple<std::size_t, std::size_t, std::size_t>> found;  // length, and two starts
  std::size_t end = 0;
  for (const Fingerprint& run : a.fingerprints) {
    if (run.start < end || !startsInB.contains(run.hash)) continue;
    const std::size_t inB = startsInB[run.hash];
    std::size_t length = kRunLength;
    while (run.start + length < a.tokens.size() && inB + length < b.tokens.size() &&
           a.tokens[run.start + length].kind == b.tokens[inB + length].kind)
      ++length;
    found.emplace_back(length, run.start, inB);
    end = run.start + length;
  }
  std::ranges::sort(found, std::greater());
  found.resize(std::min(found.size(), kPassagesOfAPair));
  std::vector<SimilarPair::Passage> passages;
  passages.reserve(found.size());
  for (const auto& [length, inA, inB] : found)
    passages.push_back({linesOfTokens(a, inA, length), linesOfTokens(b, inB, length)});
  return passages;
}

}  // namespace

std::string ownCode(const support::Files& files, const std::optional<std::string>& coursesMain) {
  std::set<std::string> seen = {syntax::bareCode(coursesMain.value_or(""))};
  const bool hasSolverClass = std::ranges::any_of(
      files, [](const auto& file) { return syntax::looseName(file.first) == "satsolver.cc"; });
  std::string code;
  for (const auto& [path, bytes] : files) {
    if (!syntax::isCode(path)) continue;
    const std::string source = submission::decodedSource(bytes);
    const bool isDriver = kit::isOfficial(source) || kit::isSelfCheck(path) ||
                          (hasSolverClass && syntax::looseName(path) == "main.cc");
    const bool isText = source.find('\0') == std::string::npos;
    if (isText && !isDriver && seen.insert(syntax::bareCode(source)).second)
      code += "// " + printableLine(path) + '\n' + source + (source.ends_with('\n') ? "" : "\n");
  }
  return code;
}

std::vector<SimilarPair> findSimilarPairs(const support::Files& codeByName) {
  const std::vector<Document> documents = documentsOf(codeByName);
  std::vector<SimilarPair> pairs;
  for (const auto& [first, second, percent] : overlapsOf(documents)) {
    pairs.push_back({documents[first].name, documents[second].name, percent});
    if (pairs.size() <= kPairsWithPassages)
      pairs.back().passages = longestPassages(documents[first], documents[second]);
  }
  return pairs;
}

}  // namespace twosat::grade
