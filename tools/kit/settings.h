// The rules of a course, as a kit's course.txt records them.
#pragma once

#include <array>
#include <cstddef>
#include <filesystem>
#include <map>
#include <string>
#include <string_view>

#include "check/check.h"
#include "tools/kit/edition.h"
#include "tools/kit/policy.h"

namespace twosat::kit {

inline constexpr const char* kSettingsFile = "course.txt";
inline constexpr const char* kPlaygroundFile = "playground.html";

// What each of the three parts is worth, out of 100.
using Points = std::array<double, 3>;
inline constexpr Points kUsualPoints = {check::kPoints[0], check::kPoints[1], check::kPoints[2]};

// With up to two decimals: "100", "93.33".
std::string formatScore(double score);

struct Settings {
  Edition edition = {};
  Points weights = kUsualPoints;  // as they were given, with any sum
  double seconds = factsOf(edition.language).usualSeconds;
  std::size_t memoryMib = 1024;
  std::size_t stackMib = 8;
  Policy policy = {};

  Points points() const;
  // The keys are those of course.txt, and also the names of options. Both functions throw
  // std::invalid_argument, with a message that starts with the key.
  void set(std::string_view key, const std::string& value);
  void requireConsistent() const;
  // These settings, but for those among a command's options that have a value. Throws
  // std::invalid_argument, with a message that names the option.
  Settings overruledBy(const std::map<std::string, std::string>& options) const;
  std::map<std::string, std::string> asText() const;
  // A template of tools/kit, by its path from there.
  std::string filledIn(const std::string& path) const;
  std::string asFile() const;
  // "--points 30,40,30 --timeout 10 --memory 1024 --stack 8"
  std::string asOptions() const;

  bool operator==(const Settings&) const = default;
};

// Throws FileError.
Settings readSettings(const std::filesystem::path& file);

}  // namespace twosat::kit
