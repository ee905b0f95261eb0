// A grade's lost points as a few faults, rather than as one message for each part of each case.
#pragma once

#include "tools/grade/record.h"

namespace twosat::grade {

enum class Audience { kStudent, kInstructor };

// The costliest first, each with one example. Only the instructor's example may be a hidden case.
std::string faultsAsHtml(const Grade& grade, Audience reader);

// What experiments on small formulas showed.
std::string findingsAsHtml(const Grade& grade);

// What the instructor decided in adjustments.csv.
std::string adjustmentAsHtml(const Grade& grade);

// The notes that are not themselves the fault.
std::string notesAsHtml(const Grade& grade);

}  // namespace twosat::grade
