// Judges a student's three stage files against the formula, in linear time. definitions.h says when
// each part is right.
//
// The checker has its own graph and its own search for components, so that one bug cannot fool both
// it and the solver. It shares with the solver only the reading of text, Formula, and the plain
// containers of twosat::detail.
//
//   Report report = checkFolder(formula, ".", "input1");
//   for (const PartVerdict& part : report.parts) std::cout << part.score() << part.message();
#pragma once

#include <array>
#include <filesystem>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "check/graph.h"
#include "twosat/read.h"

namespace twosat::check {

inline constexpr std::array kPoints = {30, 40, 30};
inline constexpr int kMaxScore = 100;
inline constexpr std::array kPartNames = {"implication graph", "components", "assignment"};

// Where all the faults of a part lie, for a picture. Larger formulas get none.
struct Marks {
  static constexpr Variable kMostVariables = 500;

  // A literal whose line is not exactly its component.
  struct Misplaced {
    Literal literal;
    std::string where;  // "line 3", "no line" or "twice"
  };

  // A literal keeps its first mark.
  void addMisplaced(Literal literal, const std::string& where, Variable variableCount);

  // The file as the student wrote it, as far as it was read, and up to kMostLines.
  static constexpr std::size_t kMostLines = 2000;
  std::vector<std::string> lines;

  std::vector<Edge> missingEdges;
  std::vector<Edge> extraEdges;
  std::vector<Misplaced> misplaced;
  std::vector<std::size_t> falseClauses;
  bool wrongOutcome = false;  // -1 was written and a model exists, or the other way round
  std::optional<Variable> missedContradiction;
};

struct PartVerdict {
  static constexpr std::size_t kFaultsShown = 5;

  int part = 1;
  std::vector<std::string> faults;  // the first few, each with a witness
  std::size_t faultCount = 0;
  bool missing = false;  // there is no such file
  bool empty = false;    // it has no number, and should
  // The kind of mistake in a few words, the same for everyone who made it, and advice on it.
  std::string mistake;
  std::string advice;
  Marks marks;

  bool ok() const { return faultCount == 0; }
  int maxScore() const { return kPoints.at(part - 1); }
  int score() const { return ok() ? maxScore() : 0; }
  // "part 1 (implication graph): 30/30"
  std::string headline() const;
  std::string message() const;

  // `describe` runs only for the faults that are shown, so it may take linear time. The first fault
  // gives its kind to the mistake.
  template <class Describe>
  void addFault(const char* kind, Describe describe) {
    if (faultCount == 0) mistake = kind;
    if (faultCount++ < kFaultsShown) faults.push_back(describe());
  }
};

struct Report {
  std::array<PartVerdict, 3> parts;

  int score() const { return parts[0].score() + parts[1].score() + parts[2].score(); }
};

// "input1_part2.txt"
std::string stageFileName(const std::string& stem, int part);

// Opens a stage file by name, and is called once for each part, in order. Returns null if there is
// no such file, or throws FileError.
using OpenFile = std::function<std::unique_ptr<ByteSource>(const std::string& name)>;

Report checkFilesNamed(const Formula& formula, const std::array<std::string, 3>& names,
                       const OpenFile& open);
// The files have the names that project3 gives them.
Report checkFiles(const Formula& formula, const std::string& stem, const OpenFile& open);

enum class Links { kFollow, kRefuse };

// Reads only regular files: a pipe could keep the checker waiting for ever.
Report checkFolder(const Formula& formula, const std::filesystem::path& folder,
                   const std::string& stem, Links links = Links::kFollow);

}  // namespace twosat::check
