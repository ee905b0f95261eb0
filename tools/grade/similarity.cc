#include "tools/grade/similarity.h"

#include <algorithm>
#include <cstdint>
#include <functional>
#include <set>
#include <tuple>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "tools/grade/winnowing.h"
#include "tools/kit/kit.h"
#include "tools/syntax/syntax.h"

namespace twosat::grade {
namespace {

// In tokens. Reading the formula and writing the graph take fewer, and can be done in few ways.
constexpr std::size_t kShortestToJudge = 250;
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

// Tokens of one file that follow each other, and were not handed out.
struct Stretch {
  std::string file;
  std::size_t start;  // in Document::tokens
  std::size_t end;
};

struct Document {
  std::string name;
  support::Files files;
  bool isModel;
  std::vector<CodeToken> tokens = {};
  std::vector<Stretch> stretches = {};
  std::vector<Fingerprint> fingerprints = {};
  std::size_t size = 0;  // the tokens that those cover

  const Stretch& stretchAround(std::size_t token) const {
    return *std::ranges::upper_bound(stretches, token, {}, &Stretch::end);
  }
};

// Everyone has these, so they show nothing. An instructor's copy of the kit may hold our model
// solution, which students did not get.
Hashes runsHandedOut(const support::Files& byTheCourse) {
  std::set<std::string> sources;
  for (const auto& [name, source] : kit::selfCheck()) sources.insert(source);
  for (const auto& [name, source] : byTheCourse) sources.insert(source);
  for (const kit::Edition edition : kit::kEditions) {
    sources.insert(kit::mainProgram(edition));
    for (const auto& [name, source] : kit::emptySolver(edition)) sources.insert(source);
    for (const auto& [name, source] : kit::modelSolver(edition)) sources.erase(source);
  }
  Hashes hashes;
  for (const std::string& source : sources) {
    for (const Fingerprint& run : hashesOfRuns(tokensOf(source))) hashes.insert(run.hash);
  }
  return hashes;
}

void addStretch(const std::string& file, const std::vector<CodeToken>& tokens, Document& document) {
  const std::size_t start = document.tokens.size();
  document.tokens.insert(document.tokens.end(), tokens.begin(), tokens.end());
  document.stretches.push_back({file, start, document.tokens.size()});
  Coverage coverage;
  for (const Fingerprint& run : winnow(hashesOfRuns(tokens))) {
    document.fingerprints.push_back({run.hash, start + run.start});
    coverage.add(run);
  }
  document.size += coverage.tokens;
}

Document documentOf(const std::string& name, const support::Files& files, bool isModel,
                    const Hashes& handedOut) {
  Document document{name, files, isModel};
  for (const auto& [file, source] : files) {
    const std::vector<CodeToken> tokens = tokensOf(source);
    auto start = tokens.begin();
    for (const Fingerprint& run : hashesOfRuns(tokens)) {
      if (!handedOut.contains(run.hash)) continue;
      const auto passage = tokens.begin() + static_cast<std::ptrdiff_t>(run.start);
      if (start < passage) addStretch(file, {start, passage}, document);
      start = passage + kRunLength;
    }
    addStretch(file, {start, tokens.end()}, document);
  }
  return document;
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

SimilarPair::Excerpt excerptOf(const Document& document, std::size_t start, std::size_t length) {
  SimilarPair::Excerpt excerpt{document.stretchAround(start).file, document.tokens[start].line, ""};
  const std::vector<std::string> lines = syntax::linesOf(document.files.at(excerpt.file));
  for (std::size_t line = excerpt.firstLine; line <= document.tokens[start + length - 1].line;
       ++line)
    excerpt.text += lines.at(line - 1) + '\n';
  return excerpt;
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
    const std::size_t most =
        std::min(a.stretchAround(run.start).end - run.start, b.stretchAround(inB).end - inB);
    while (length < most && a.tokens[run.start + length].kind == b.tokens[inB + length].kind)
      ++length;
    found.emplace_back(length, run.start, inB);
    end = run.start + length;
  }
  std::ranges::sort(found, std::greater());
  found.resize(std::min(found.size(), kPassagesOfAPair));
  std::vector<SimilarPair::Passage> passages;
  passages.reserve(found.size());
  for (const auto& [length, inA, inB] : found)
    passages.push_back({excerptOf(a, inA, length), excerptOf(b, inB, length)});
  return passages;
}

}  // namespace

Similarities findSimilarities(const std::map<std::string, support::Files>& codeByName,
                              const support::Files& handedOut) {
  const Hashes commonRuns = runsHandedOut(handedOut);
  Similarities found;
  std::vector<Document> documents;
  for (const auto& [name, files] : codeByName) {
    documents.push_back(documentOf(name, files, false, commonRuns));
    if (documents.back().size >= kShortestToJudge) continue;
    documents.pop_back();
    found.tooShort.push_back(name);
  }
  // Anybody can print the models.
  for (const kit::Language language : kit::kLanguages) {
    documents.push_back(documentOf(std::string("(model solution in ") + nameOf(language) + ')',
                                   kit::modelSolver({language}), true, commonRuns));
    if (documents.back().size < kShortestToJudge) documents.pop_back();
  }
  for (const auto& [first, second, percent] : overlapsOf(documents)) {
    found.pairs.push_back({documents[first].name, documents[second].name, percent});
    if (found.pairs.size() <= kPairsWithPassages)
      found.pairs.back().passages = longestPassages(documents[first], documents[second]);
  }
  return found;
}

}  // namespace twosat::grade
