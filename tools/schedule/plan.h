// Finds a timetable in the fewest days, or the duties that make one impossible.
#pragma once

#include <optional>
#include <ostream>

#include "tools/schedule/school.h"
#include "twosat/solve.h"

namespace twosat::schedule {

enum class Method { kCounting, kTwoSat, kCadical, kColouring };

// With neither a timetable nor a conflict, the answer is unknown.
struct Plan {
  std::optional<Timetable> timetable;  // by slot, then by cohort
  bool fewestDaysProven = false;
  std::optional<std::vector<Duty>> conflict;
  Method method = Method::kCounting;       // that found the timetable or the conflict
  std::string doubt = "the time ran out";  // why the answer is unknown, or not proven fewest
  std::string reason = {};                 // for the conflict, in the school's terms
};

// Throws std::runtime_error for a school that needs CaDiCaL, in a build without it.
// `algorithm` is for the 2-SAT case.
Plan plan(const School& school, double timeoutSeconds, Algorithm algorithm = Algorithm::kTarjan);

// "matching", "2-SAT", "CaDiCaL" or "edge colouring"
std::string nameOf(Method method);

// For a plan with a timetable.
void writeGrid(std::ostream& out, const School& school, const Plan& plan);
void writeGrids(std::ostream& out, const School& school, const Plan& plan, Role role);
void writeJson(std::ostream& out, const Plan& plan);
void writeCsv(std::ostream& out, const School& school, const Timetable& timetable);
// How it was found, and whether its days are the fewest.
std::string summaryOf(const Plan& plan);

// For a plan with a conflict.
std::string explainConflict(const Plan& plan);

}  // namespace twosat::schedule
