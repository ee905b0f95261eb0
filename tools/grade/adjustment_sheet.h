// Reads one file of adjustments, as a spreadsheet or a person has written it.
#pragma once

#include <cstddef>
#include <ctime>
#include <map>
#include <string>
#include <vector>

#include "support/course/sheet.h"
#include "tools/grade/people.h"

namespace twosat::grade {

// What each time without a zone meant where it was first read.
using KnownTimes = std::map<std::string, std::time_t>;

struct AdjustmentRow {
  struct Cell {
    std::string text;
    double number = 0;  // the time, for a deadline
  };

  std::string file;
  std::size_t line;
  Naming student = {};
  std::map<std::string, Cell> cells = {};  // by column, and only those that are filled
};

// Whether every such file may have this column, so that no mark can have the name.
bool isAColumnOfAdjustments(const std::string& name);

// A mark's column has the name that course.txt gives it. Throws FileError.
std::vector<AdjustmentRow> rowsOf(const support::Sheet& sheet, const kit::Policy& policy,
                                  KnownTimes& times);

// A row for each student, with empty cells for the markers to fill.
std::string toMarkingSheet(const std::vector<Grade>& grades, const kit::Policy& policy);

}  // namespace twosat::grade
