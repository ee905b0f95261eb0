// One thing that experiments showed about a program. What is not known is empty, or 0.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/files.h"
#include "support/template.h"

namespace twosat::debug {

struct Finding {
  int part = 0;
  std::string mistake = {};  // the cause that a run has shown, or else a fact about the files
  std::string message = {};
  std::string formula = {};  // an input file on which the program fails
  std::string file = {};
  int line = 0;
  // That part's file for the formula: the program's, and a right one.
  std::string written = {};
  std::string right = {};
  support::Files parts = {};  // all that the program wrote, from "part1" to "part3"
  std::string program = {};   // the command that starts it, if that is not ./project3
  std::string build = {};     // the command that builds it, if it needs one
  // For telling faults without any cause apart: what mostly goes wrong, in a few words, and on how
  // many in a thousand of our small formulas that part fails.
  std::string symptom = {};
  int failuresPerMille = 0;
  std::vector<std::string> possibleCauses = {};  // that would give the same files
  // As in "a.cc:7". A small change in any one of them makes every test pass.
  std::vector<std::string> linesFound = {};

  // Whether nothing tells this fault from any other with the same files.
  bool lacksACause() const { return !symptom.empty(); }
  // The mistake, or else the part that is wrong.
  std::string title() const;
};

// {"findings": [...]}
std::string toJson(const std::vector<Finding>& findings);
std::vector<Finding> findingsFrom(const std::string& json);

// Each is a path, or is empty if there is no such file.
struct Saved {
  std::string formula = {};
  std::string page = {};  // that shows the fault on the graph
};

// `folder` is where the program is.
std::string toText(const Finding& finding, const Saved& saved,
                   const std::filesystem::path& folder = ".");
// These two are for a student, who has no twosat, but may have a kit with check.py. The second is
// for a page's template.
std::string toTextForAStudent(const Finding& finding, bool hasSelfCheck);
support::Values valuesOf(const Finding& finding, bool hasSelfCheck);

}  // namespace twosat::debug
