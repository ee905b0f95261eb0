#include "tools/debug/patterns.h"

#include <algorithm>
#include <cstdlib>

#include "check/stage_reader.h"
#include "io/sources.h"

namespace twosat::debug {
namespace {

// With fewer failures than this, a model could fit by chance.
constexpr std::ptrdiff_t kFewestFailures = 3;

// Throws FileError for a word.
NumbersByLine linesOf(const std::string& text, int part) {
  io::MemorySource source(text);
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
std::optional<NamedMistake> unitClauses(std::span<const Trial> trials) {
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
  return NamedMistake{
      "unit clauses are mishandled",
      failed[1] == 0 ? "Part 1 fails only where a line has a single literal, and never where it "
                       "has the same one twice. Read each line by itself, and take (a) as (a a)."
                     : "Part 1 fails only where a clause has one literal, or the same one twice. "
                       "Such a clause (a) gives the edge -a -> a."};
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

NamedMistake indicesPrinted() {
  return {"indices are printed as literals",
          "array indices stand where the literals should. Turn each index back into a literal from "
          "-n to n when you write it."};
}

std::optional<NamedMistake> nameMistake(int part, std::span<const Trial> trials) {
  if (part == 0) return std::nullopt;
  if (std::optional<NamedMistake> units = part == 1 ? unitClauses(trials) : std::nullopt)
    return units;

  std::vector<WrittenFiles> samples;
  for (const Trial& trial : trials) {
    if (!trial.isSmall() || !reaches(trial, part)) continue;
    const bool right = trial.symptom.part != part;
    const check::PartVerdict& verdict = trial.report.parts.at(part - 1);
    // No model predicts a crash, or words among the numbers.
    if (!right && (verdict.missing || trial.symptom.kind > Symptom::Kind::kNoOutput))
      return std::nullopt;
    WrittenFiles& sample = samples.emplace_back(WrittenFiles{&trial.formula, {}, right});
    try {
      for (int i = 1; i <= part; ++i) sample.parts.at(i - 1) = linesOf(trial.files.at(i - 1), i);
    } catch (const FileError&) {
      return std::nullopt;
    }
  }
  if (std::ranges::count(samples, false, &WrittenFiles::right) < kFewestFailures)
    return std::nullopt;

  constexpr std::array kModels = {graphMistakes, searchMistakes, assignmentMistakes};
  const std::vector<NamedMistake> fits = kModels.at(part - 1)(samples);
  if (fits.empty() ||
      std::ranges::count(fits, fits[0].name, &NamedMistake::name) != std::ssize(fits))
    return std::nullopt;
  return NamedMistake{fits[0].name, "On each of " + std::to_string(samples.size()) +
                                        " formulas, your part " + std::to_string(part) +
                                        " is what comes out when " + fits[0].advice};
}

}  // namespace twosat::debug
