#pragma once

#include <string>

namespace twosat::submission {

inline constexpr const char* kMoodle = "Moodle";
inline constexpr const char* kCanvas = "Canvas";
inline constexpr const char* kBlackboard = "Blackboard";
inline constexpr const char* kGitHub = "GitHub";

// As a platform's download tells it. All empty for a plain folder or archive.
struct Student {
  std::string platform;
  std::string name;
  std::string id;

  // A name may change between two downloads.
  bool is(const Student& other) const {
    return !id.empty() && id == other.id && platform == other.platform;
  }
};

}  // namespace twosat::submission
