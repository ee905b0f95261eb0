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

// Those of a course, as they apply to the project's runtime.
sandbox::Limits limitsFor(const Project& project, const sandbox::Limits& limits);

struct Toolchain {
  kit::Edition edition = {};
  std::optional<std::string> main = {};         // the main program that the course handed out
  std::optional<CourseCommands> commands = {};  // in place of those two
  std::string makefile = {};                    // that the course handed out
  std::string version = {};                     // of the kit's language, if the course names one
  std::string python = "python3";

  static Toolchain of(const kit::Kit& kit) {
    return {kit.settings.edition, kit.main, {}, kit.makefile, kit.settings.policy.version};
  }

  bool isCpp() const { return !commands && edition.language == kit::Language::kCpp; }
  FileSelection wantedFiles() const {
    return commands  ? FileSelection::kAllFiles
           : isCpp() ? FileSelection::kCpp
                     : FileSelection::kCode;
  }
  // The course's own, or those of a kit that is not in C++. Its check.py does the same.
  CourseCommands commandsInUse() const;
  // Throws NeedsReview.
  Project arrange(Unpacked sources) const;
  // Throws unless the starter kit builds and runs, or the commands start. Without this, a missing
  // compiler would fail a whole class.
  void requireInstalled(sandbox::Sandbox& sandbox, const BuildCache& cache,
                        const sandbox::Limits& limits) const;
};

}  // namespace twosat::submission
