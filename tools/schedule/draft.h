// A school as its file has it. What "Tue" or "always" means depends on the shape of the week, and
// that is known only at the end.
#pragma once

#include <optional>

#include "tools/schedule/school.h"

namespace twosat::schedule {

struct Source {
  std::size_t line = 0;
  std::string entry;  // "available[1][0] (teacher 2)"
};

// With neither texts nor a grid, the teacher is never free.
struct Availability {
  struct Text {
    std::string text;
    Source source;
  };
  struct Grid {
    int days = 0;
    int slotsPerDay = 0;
    Slots free;
    Source source;
  };

  static Availability always() { return {{{"always", {}}}}; }

  std::vector<Text> texts = {};
  std::optional<Grid> grid = {};
};

struct Draft {
  std::string fileName;
  School school = {};                           // but for `free` and `week`
  std::vector<Availability> availability = {};  // by teacher
  std::vector<std::string> days = {};           // if the file states them
  std::optional<int> slotsPerDay = {};
};

// These throw FileError. The texts are UTF-8 without a byte-order mark.
Draft readJsonSchool(const std::string& text, const std::string& fileName);
Draft readSheetSchool(const std::string& text, const std::string& fileName,
                      const SheetOptions& options);
School complete(Draft draft);

// Throws BadEntry unless it is whole and within the limit.
std::size_t checkedHours(double hours);
// The same for a text. A spreadsheet may write 2 as 2.0 or 2,00, and 0 as nothing or a dash.
std::size_t hoursInText(const std::string& cell);

}  // namespace twosat::schedule
