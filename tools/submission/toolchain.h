// How a course turns a submission's files into a program: as its kit does, or with commands of its
// own.
#pragma once

#include <optional>
#include <string>

#include "tools/submission/build_cache.h"
#include "tools/submission/project.h"

namespace twosat::submission {

inline sandbox::Limits limitsOf(const kit::Settings& settings) {
  return {.seconds = settings.seconds,
          .memoryBytes = settings.memoryMib << 20,
          .stackBytes = settings.stackMib << 20};
}

struct Toolchain {
  kit::Edition edition = {};
  std::optional<std::string> main = {};         // the main program that the course handed out
  std::optional<CourseCommands> commands = {};  // in place of those two
  std::string makefile = {};                    // that the course handed out

  bool isCpp() const { return !commands && edition.language == kit::Language::kCpp; }
  FileSelection wantedFiles() const {
    return commands  ? FileSelection::kAllFiles
           : isCpp() ? FileSelection::kCpp
                     : FileSelection::kCode;
  }
  // Throws NeedsReview.
  Project arrange(Unpacked sources) const;
  // Throws unless the starter kit builds and runs, or the commands start. Without this, a missing
  // compiler would fail a whole class.
  void requireInstalled(sandbox::Sandbox& sandbox, const BuildCache& cache,
                        const sandbox::Limits& limits) const;
};

}  // namespace twosat::submission
