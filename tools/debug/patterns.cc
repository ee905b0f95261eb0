#include "tools/debug/patterns.h"

#include <algorithm>
#include <cstdlib>
#include <optional>

#include "check/stage_reader.h"
#include "text/sources.h"

namespace twosat::debug {
namespace {

// With fewer failures than this, a model could fit by chance.
constexpr std::ptrdiff_t kFewestFailures = 3;

// Throws FileError for a word.
NumbersByLine linesOf(const std::string& text, int part) {
  MemorySource source(text);
  check::StageReader reader(source, "", part);
  NumbersByLine lines;
  while (reader.nextLine()) {
    std::vector<int> line;
    while (const auto number = reader.nextNumber()) line.push_back(static_cast<int>(number.value));
    if (!line.empty()) lines.push_back(std::move(line));
  }
  return lines;
}

bool reaches(const Trial& trial, int part) {
  return trial.symptom.part == 0 || trial.symptom.part >= part;
}

// A reader that is out of step may do anything, so this asks only on which formulas it fails.
std::optional<Pattern> unitClauses(std::span<const Trial> trials) {
  std::array<int, 3> failed{};  // with a unit clause, with only (a a), with neither
  std::array<int, 3> passed{};
  for (const Trial& trial : trials) {
    const auto has = [&](auto test) { return std::ranges::any_of(trial.formula.lines, test); };
    const int kind = has([](TestInput::Line line) { return line.second == 0; })            ? 0
                     : has([](TestInput::Line line) { return line.first == line.second; }) ? 1
                                                                                           : 2;
    ++(trial.symptom.part == 1 ? failed : passed).at(kind);
  }
  if (failed[2] > 0 || passed[2] < 30 || failed[0] < kFewestFailures || failed[0] < passed[0])
    return std::nullopt;
  if (failed[1] == 0) {
    return Pattern{"unit clauses are mishandled",
                   "some line has a single literal. The same literal twice does no harm",
                   {{"the reader expects two numbers on each line",
                     "Read each line by itself, and take (a) as (a a)."}}};
  }
  return Pattern{"unit clauses are mishandled",
                 "some clause has one literal, or the same one twice. Such a clause (a) gives the "
                 "edge -a -> a"};
}

}  // namespace

std::span<const LiteralToIndex> usualIndexings() {
  static constexpr std::array<LiteralToIndex, 13> kAll = {
      [](int l, int n) { return l + n; },
      [](int l, int n) { return l > 0 ? l + n - 1 : l + n; },
      [](int l, int n) { return l > 0 ? l + n : l + n + 1; },
      [](int l, int) { return l > 0 ? 2 * l - 2 : -2 * l - 1; },
      [](int l, int) { return l > 0 ? 2 * l - 1 : -2 * l - 2; },
      [](int l, int) { return l > 0 ? 2 * l - 1 : -2 * l; },
      [](int l, int) { return l > 0 ? 2 * l : -2 * l - 1; },
      [](int l, int) { return l > 0 ? 2 * l : -2 * l + 1; },
      [](int l, int) { return l > 0 ? 2 * l + 1 : -2 * l; },
      [](int l, int n) { return l > 0 ? l : n - l; },
      [](int l, int n) { return l > 0 ? l - 1 : n - l - 1; },
      [](int l, int n) { return l > 0 ? n + l : -l; },
      [](int l, int n) { return l > 0 ? n + l - 1 : -l - 1; }};
  return kAll;
}

Pattern indicesPrinted() {
  return {
      "indices are printed as literals",
      "the file would be right if its numbers were turned from an array's indices into literals",
      {{"an index is written as it is",
        "Turn each index back into a literal from -n to n when you write it."}}};
}

Pattern findPattern(int part, std::span<const Trial> trials, SearchAlgorithm algorithm) {
  if (part == 0) return {};
  if (const std::optional<Pattern> units = part == 1 ? unitClauses(trials) : std::nullopt)
    return *units;

  std::vector<WrittenFiles> samples;
  for (const Trial& trial : trials) {
    if (!trial.isSmall() || !reaches(trial, part)) continue;
    const bool right = trial.symptom.part != part;
    const check::PartVerdict& verdict = trial.report.parts.at(part - 1);
    // No model predicts a crash, or words among the numbers.
    if (!right && (verdict.missing || trial.symptom.kind > Symptom::Kind::kNoOutput)) return {};
    WrittenFiles& sample = samples.emplace_back(WrittenFiles{&trial.formula, {}, right});
    try {
      for (int i = 1; i <= part; ++i) sample.parts.at(i - 1) = linesOf(trial.files.at(i - 1), i);
    } catch (const FileError&) {
      return {};
    }
  }
  if (std::ranges::count(samples, false, &WrittenFiles::right) < kFewestFailures) return {};

  if (part == 1) return graphPattern(samples);
  Pattern pattern =
      part == 2 ? searchPattern(samples, algorithm) : assignmentPattern(samples, algorithm);
  if (algorithm == SearchAlgorithm::kUnknown) pattern.causes.clear();
  return pattern;
}

std::string sentencesOn(const Pattern& pattern, int part, SearchAlgorithm algorithm) {
  std::string text;
  if (!pattern.fact.empty()) {
    text = "On each of our small formulas where part " + std::to_string(part) +
           " is the first to be wrong, " + pattern.fact + '.';
  }
  if (pattern.causes.empty()) return text;
  if (!text.empty()) text += '\n';
  if (part > 1) {
    text += std::string("Judging by its names, your program uses ") +
            (algorithm == SearchAlgorithm::kTarjan ? "Tarjan's" : "Kosaraju's") + " algorithm. ";
  }
  text += "Different mistakes can give the same files, so this is only a guess at the cause:";
  for (const PossibleCause& cause : pattern.causes)
    text += "\n- Perhaps " + cause.name + ". " + cause.advice;
  return text;
}

}  // namespace twosat::debug
