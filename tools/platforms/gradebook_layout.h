// Where things stand in a platform's exported gradebook.
#pragma once

#include <optional>

#include "support/course/sheet.h"

namespace twosat::platforms {

struct GradebookLayout {
  struct Row {
    std::size_t index;
    std::vector<std::string> ids;  // in lower case; the platform's own comes first
    std::string name;
    std::optional<double> maximum = {};  // if the row states its own
    bool isSettled = false;              // the instructor has excused the student, or set the score
    bool handedIn = false;               // Moodle's worksheet gives a time of submission
    std::string email = {};              // in lower case
    std::string group = {};              // its name or its repository's, except on Moodle
  };

  std::string platform;  // empty for any other sheet
  std::size_t column = 0;
  double maximum = 100;
  bool decimalComma = false;
  std::vector<Row> students = {};
  std::string caveat = {};  // what the instructor must check
};

// `column` is a heading, with or without the platform's additions; it may be empty if the sheet has
// only one column for grades, and that cannot be another assignment's. Throws FileError, with the
// choices.
GradebookLayout layoutOf(const support::Sheet& sheet, const std::string& column);

// In any language, a time has many digits, and "-" stands for none.
bool isMoodleTime(const std::string& cell);

// "1,000.50" and "93,5" too.
std::optional<double> numberIn(const std::string& cell);

}  // namespace twosat::platforms
