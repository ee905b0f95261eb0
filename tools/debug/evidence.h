// All that is known about one failure. investigate.cc finds it by running the program, clues.cc
// judges what it shows, and describe.cc tells the student.
#pragma once

#include <optional>
#include <span>
#include <vector>

#include "tools/debug/clue.h"
#include "tools/debug/line_search.h"
#include "tools/debug/patterns.h"
#include "tools/debug/trace.h"

namespace twosat::debug {

// An experiment that was not needed, or showed nothing, leaves its member empty.
struct Evidence {
  const submission::Project& project;
  sandbox::Limits limits;
  const Trial& trial;
  std::span<const Trial> all;  // the other trials
  SearchAlgorithm algorithm;
  Pattern pattern;

  std::optional<Trace> trace = {};            // of a run with the sanitizers
  std::optional<Trial> withLargerStack = {};  // only if the stack overflows
  std::optional<Clue> slowLine = {};
  std::optional<Clue> unsetValue = {};
  std::optional<Clue> missingReturn = {};
  std::vector<Clue> warnings = {};  // of the compiler
  std::optional<LineSearch> search = {};
  bool lacksValgrind = false;

  bool isOtherLanguage() const { return project.commands.has_value(); }
  bool traced(Trace::Kind kind) const { return trace && trace->kind == kind; }
};

// If `lineSearch` is given, it searches for the line too. Nothing if the failure does not hold up.
std::optional<Evidence> investigate(Harness& harness, const Trial& trial,
                                    std::span<const Trial> all, const SearchProgress& lineSearch);

// For a trace of the kind kError.
Clue errorIn(const Trace& found);

std::string rightFile(const Formula& formula, int part);

// In the order in which to tell them. A later clue names the mistake in place of an earlier one.
std::vector<Clue> cluesIn(const Evidence& evidence);

}  // namespace twosat::debug
