// How a course turns the tests' results into a score. These are the keys of course.txt that may be
// left out. check.py reads the same keys.
#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

namespace twosat::kit {

inline constexpr std::array kPolicyKeys = {"title", "due",     "late_penalty", "late_days",
                                           "marks", "weights", "libraries",    "version"};
inline constexpr int kMostLateDays = 365;

struct Share {
  std::string name;  // of a mark, or a pattern for cases
  double size;

  bool operator==(const Share&) const = default;
};

struct Policy {
  std::string title = {};
  std::string due = {};
  std::optional<double> latePenalty = {};  // in percent, for each day begun
  std::optional<int> lateDays = {};
  std::vector<Share> marks = {};
  std::vector<Share> weights = {};
  std::vector<std::string> libraries = {};
  std::string version = {};  // of Python, as in "3.11", or of Java, as in "17"
  std::map<std::string, std::string> asWritten = {};  // by key

  // For one of kPolicyKeys. Throws std::invalid_argument, with a message that starts with the key.
  void set(const std::string& key, const std::string& value);

  bool isAboutLateWork() const { return latePenalty || lateDays; }
  // Work that is later than this many days earns nothing.
  int lastLateDay() const;
  // The percentage of the score that work loses by being so late.
  double penaltyFor(int daysLate) const;
  // What the marks leave of 100.
  double pointsOfTheTests() const;
  // For a case's path within its folder. Of several patterns that fit, the most specific counts.
  double weightOf(const std::string& path) const;

  bool operator==(const Policy&) const = default;
};

// Whether a pattern of `weights` stands for this case, with or without the ending of its name.
bool fitsCase(const std::string& pattern, const std::string& path);

}  // namespace twosat::kit
