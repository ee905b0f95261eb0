// Finds declarations in a student's source, where no tool reports them. It reads the text and does
// not parse C++, so it may miss one.
#pragma once

#include <set>

#include "tools/submission/submission.h"

namespace twosat::debug {

// The names that this line uses as in a[i] or a.at(i).
std::set<std::string> arraysIndexedAt(const submission::Place& place,
                                      const support::Files& sources);

// The lines that declare, construct, allocate or resize an array of this name.
std::vector<submission::Place> placesThatSize(const std::string& array,
                                              const support::Files& sources);

// The lines of class SatSolver that declare a number, a flag or a pointer, and give it no value.
std::vector<submission::Place> membersWithoutAValue(const support::Files& sources);

}  // namespace twosat::debug
