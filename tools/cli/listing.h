// Every command, as the help and the manual page list it.
#pragma once

#include <array>
#include <string_view>

namespace twosat::cli {

struct Listed {
  std::string_view heading;
  const char* name;
  const char* summary;
};

inline constexpr std::string_view kStudents = "For students";
inline constexpr std::string_view kInstructors = "For instructors";
inline constexpr std::string_view kEngineers = "For engineers";
inline constexpr std::string_view kShell = "For your shell";

inline constexpr auto kListing = std::to_array<Listed>({
    {kStudents, "explain", "Teach the three stages step by step, on your own formula"},
    {kStudents, "check", "Judge the three stage files of an input, and say why a part is wrong"},
    {kStudents, "debug", "Find the smallest formula on which your solver fails, and the cause"},
    {kStudents, "bench", "Time the six algorithms against each other"},
    {kInstructors, "starter", "Write the kit that students receive"},
    {kInstructors, "grade", "Build, run and judge a class's submissions"},
    {kInstructors, "gradebook", "Fill a gradebook with the stored grades and your adjustments"},
    {kEngineers, "solve",
     "Find values that satisfy a formula (a model), or show why there are none"},
    {kEngineers, "convert", "Print a formula as DIMACS or in the assignment's format"},
    {kEngineers, "generate", "Generate a formula; the same seed always gives the same formula"},
    {kEngineers, "schedule",
     "Make a timetable for teachers and cohorts, in as few days as possible"},
    {kShell, "manual", "Print the manual page"},
    {kShell, "completion", "Print a shell's completion script"},
});

}  // namespace twosat::cli
