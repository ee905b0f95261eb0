// A school: what each teacher owes each cohort, and when each teacher is free.
#pragma once

#include <bit>
#include <string>
#include <string_view>
#include <vector>

#include "tools/schedule/sheet_columns.h"
#include "tools/schedule/week.h"
#include "twosat/read.h"

namespace twosat::schedule {

// An entry of the matrix of hours that is not zero.
struct Duty {
  std::size_t teacher;
  std::size_t cohort;
  std::size_t hours;
};

// Teachers or cohorts: &Duty::teacher or &Duty::cohort, so duty.*role is one of them.
using Role = std::size_t Duty::*;
inline constexpr std::array<Role, 2> kRoles = {&Duty::teacher, &Duty::cohort};

struct School {
  std::vector<std::string> teachers;
  std::vector<std::string> cohorts;
  std::vector<Slots> free;  // by teacher
  std::vector<Duty> duties;
  Week week = {};
  std::vector<Diagnostic> warnings = {};  // about its file
  std::vector<ColumnUse> columns = {};    // of its file, if that is a sheet
};

struct Lesson {
  std::size_t teacher;
  std::size_t cohort;
  int slot;
};

using Timetable = std::vector<Lesson>;

inline int daysUsed(const Timetable& timetable) {
  unsigned days = 0;
  for (const Lesson& lesson : timetable) days |= 1U << dayOf(lesson.slot);
  return std::popcount(days);
}

// "4 teachers, 3 cohorts (7A, 7B, 8A) and 21 hours", so that a person can see a misreading.
std::string summaryOf(const School& school);

inline constexpr std::size_t kMaxSchoolBytes = std::size_t{256} << 20;

struct SheetOptions {
  std::vector<ColumnUse> columns = {};  // any others get their roles from their headings
  bool relaxed = false;  // takes names that look alike or joined, and rows that look like sums
};

// Reads the JSON or the sheet of docs/scheduling.md. Throws FileError with the line and the entry
// at fault.
School readSchool(std::string_view bytes, const std::string& fileName,
                  const SheetOptions& options = {});

}  // namespace twosat::schedule
