#include "tools/grade/similarity.h"

#include <algorithm>
#include <cstdio>
#include <set>
#include <sstream>
#include <system_error>
#include <tuple>

#include "base/text.h"
#include "support/files.h"
#include "support/process.h"
#include "support/source_text.h"
#include "support/temporary_folder.h"
#include "tools/kit/kit.h"

namespace twosat::grade {
namespace {

constexpr std::size_t kPairsWithPassages = 20;
constexpr std::size_t kPassagesOfAPair = 5;

std::vector<std::string> splitLines(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream in(text);
  for (std::string line; std::getline(in, line);) lines.push_back(line);
  return lines;
}

// The lines of the empty solver that have a word, as bareCode() gives them.
std::set<std::string> linesOfTheKit() {
  std::set<std::string> lines;
  for (const kit::Edition edition : kit::kEditions) {
    for (const auto& [name, source] : kit::emptySolver(edition)) {
      for (const std::string& line : splitLines(source)) {
        if (std::ranges::any_of(support::bareCode(line), isLetter))
          lines.insert(support::bareCode(line));
      }
    }
  }
  return lines;
}

// The tool for C++ also splits Java, Python and similar languages into sensible tokens.
std::string runSim(std::vector<std::string> arguments, const std::filesystem::path& folder) {
  arguments.insert(arguments.begin(), "sim_c++");
  const support::ProcessResult result = support::runProcess(arguments, {.folder = folder});
  if (result.exitCode != 0)
    throw std::runtime_error("sim_c++ failed: " + printableLine(result.err, 300));
  return result.out;
}

std::string linesBetween(const std::string& text, std::size_t first, std::size_t last) {
  constexpr std::size_t kMostLines = 60;
  const std::vector<std::string> lines = splitLines(text);
  std::string part;
  for (std::size_t line = first; line <= std::min(last, lines.size()); ++line) {
    if (line - first == kMostLines)
      return part + "... and " + counted(last + 1 - line, "more line") + '\n';
    part += printable(lines[line - 1], 200) + '\n';
  }
  return part;
}

// From lines such as "a: line 3-60   |b: line 5-62   [362]", the longest run first.
void addPassages(SimilarPair& pair, const support::Files& codeByName,
                 const std::filesystem::path& folder) {
  const std::string& first = codeByName.at(pair.first);
  const std::string& second = codeByName.at(pair.second);
  support::writeFiles(folder, {{"a", first}, {"b", second}});
  for (const std::string& line : splitLines(runSim({"-n", "-T", "-S", "a", "/", "b"}, folder))) {
    std::size_t from = 0, to = 0, otherFrom = 0, otherTo = 0;
    if (pair.passages.size() < kPassagesOfAPair &&
        std::sscanf(line.c_str(), "a: line %zu-%zu |b: line %zu-%zu", &from, &to, &otherFrom,
                    &otherTo) == 4)
      pair.passages.push_back(
          {linesBetween(first, from, to), linesBetween(second, otherFrom, otherTo)});
  }
}

}  // namespace

std::string ownCode(const support::Files& files, const std::optional<std::string>& coursesMain) {
  const std::set<std::string> kit = linesOfTheKit();
  std::set<std::string> seen = {support::bareCode(coursesMain.value_or(""))};
  const bool hasSolverClass = std::ranges::any_of(
      files, [](const auto& file) { return support::looseName(file.first) == "satsolver.cc"; });
  std::string code;
  for (const auto& [path, source] : files) {
    const bool isDriver =
        kit::isFromAKit(source) || (hasSolverClass && support::looseName(path) == "main.cc");
    const bool isText = source.find('\0') == std::string::npos;
    if (!support::isCode(path) || !isText || isDriver ||
        !seen.insert(support::bareCode(source)).second)
      continue;
    code += "// " + printableLine(path) + '\n';
    for (std::string line : splitLines(source)) {
      // The tool does not know Python's comments.
      if (const std::size_t mark = line.find('#');
          path.ends_with(".py") && mark != std::string::npos)
        line.insert(mark, "// ");
      if (!kit.contains(support::bareCode(line))) code += line + '\n';
    }
  }
  return code;
}

void requireSimilarityTester() {
  try {
    support::runProcess({"sim_c++", "-v"});
  } catch (const std::system_error&) {
    throw std::runtime_error("--similarity needs sim_c++: install the package similarity-tester");
  }
}

std::vector<SimilarPair> findSimilarPairs(const support::Files& codeByName) {
  if (codeByName.size() < 2) return {};
  // The tool says how much of each file is in each later one, so the shorter files come first. It
  // gets numbers for names, so that its output is easy to read back.
  std::vector<std::string> names;
  std::map<std::string, std::size_t> sizes;
  for (const auto& [name, code] : codeByName) {
    names.push_back(name);
    sizes[name] = support::bareCode(code).size();
  }
  std::ranges::stable_sort(names, {}, [&](const std::string& name) { return sizes.at(name); });
  const support::TemporaryFolder folder;
  std::vector<std::string> arguments = {"-p", "-e", "-s", "-T", "-t1"};
  for (std::size_t i = 0; i < names.size(); ++i)
    support::writeFile(folder.path() / arguments.emplace_back(std::to_string(i)),
                       codeByName.at(names[i]));

  std::vector<SimilarPair> pairs;
  for (const std::string& line : splitLines(runSim(arguments, folder.path()))) {
    std::size_t one = 0, other = 0;
    int percent = 0;
    if (std::sscanf(line.c_str(), "%zu consists for %d %% of %zu", &one, &percent, &other) == 3)
      pairs.push_back({std::min(names.at(one), names.at(other)),
                       std::max(names.at(one), names.at(other)), percent});
  }
  std::ranges::sort(pairs, {}, [](const SimilarPair& pair) {
    return std::tuple(-pair.percent, pair.first, pair.second);
  });
  for (std::size_t i = 0; i < std::min(pairs.size(), kPairsWithPassages); ++i)
    addPassages(pairs[i], codeByName, folder.path());
  return pairs;
}

}  // namespace twosat::grade
