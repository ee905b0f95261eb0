// The forms in which the assignment is handed out.
#pragma once

#include <array>
#include <cstddef>

namespace twosat::kit {

enum class Language { kCpp, kPython, kJava };

// How the main program calls the solver: our three stages with a stream each, or, only in C++, the
// original course's Part1, Part2 and Part3 with a file name each.
enum class Interface { kStreams, kCourse };

struct Edition {
  Language language = Language::kCpp;
  Interface interface = Interface::kStreams;

  bool operator==(const Edition&) const = default;
};

inline constexpr std::array kLanguages = {Language::kCpp, Language::kPython, Language::kJava};
inline constexpr std::array kInterfaces = {Interface::kStreams, Interface::kCourse};
inline constexpr std::array kEditions = {Edition{Language::kCpp, Interface::kStreams},
                                         Edition{Language::kCpp, Interface::kCourse},
                                         Edition{Language::kPython}, Edition{Language::kJava}};

struct LanguageFacts {
  const char* name;  // in course.txt, and of its folder in tools/kit
  const char* mainFile;
  const char* solverFile;
  double usualSeconds;  // the time limit, unless the course sets another
};

constexpr LanguageFacts factsOf(Language language) {
  constexpr std::array kFacts = {LanguageFacts{"cpp", "Main.cc", "SatSolver.cc", 10},
                                 LanguageFacts{"python", "main.py", "sat_solver.py", 30},
                                 LanguageFacts{"java", "Main.java", "SatSolver.java", 20}};
  return kFacts.at(static_cast<std::size_t>(language));
}

constexpr const char* nameOf(Language language) { return factsOf(language).name; }
constexpr const char* nameOf(Interface interface) {
  return interface == Interface::kCourse ? "course" : "streams";
}

}  // namespace twosat::kit
