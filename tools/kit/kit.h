// The assignment as students receive it: its files, its points and its test cases.
#pragma once

#include <array>
#include <filesystem>
#include <string>

#include "check/check.h"
#include "support/files.h"
#include "tools/kit/cases.h"
#include "tools/kit/large_cases.h"

namespace twosat::kit {

// What each of the three parts is worth, out of 100.
using Points = std::array<double, 3>;
inline constexpr Points kUsualPoints = {check::kPoints[0], check::kPoints[1], check::kPoints[2]};

// How Main.cc calls the solver: our three stages with a stream each, or the original course's
// Part1, Part2 and Part3 with a file name each.
enum class Interface { kStreams, kCourse };

// Main.cc and the Makefile, which no submission may change.
support::Files officialFiles(Interface interface = Interface::kStreams);
// SatSolver.h and SatSolver.cc with empty stages.
support::Files emptySolver(Interface interface = Interface::kStreams,
                           const Points& points = kUsualPoints);

// The same two files, with a model solution.
support::Files modelSolver(Interface interface = Interface::kStreams);

// Whether this is an official file, as this release or an earlier one handed it out. Windows line
// ends are not a change.
bool isFromAKit(std::string text);
// Whether this is a file of the empty solver, with at most its comments and layout changed.
bool isEmptySolver(const std::string& source);

// With up to two decimals: "100", "93.33".
std::string formatScore(double score);

// Throws FileError if the folder has anything in it.
void writeStarter(const std::filesystem::path& folder, Interface interface,
                  const support::Files& solver, const Points& points);

}  // namespace twosat::kit
