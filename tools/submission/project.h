// Turns what was handed in into a folder that the kit's Makefile builds. The student's code stays
// as it is, but for the paths in #include lines.
#pragma once

#include "tools/kit/kit.h"
#include "tools/submission/course_commands.h"
#include "tools/submission/unpack.h"

namespace twosat::submission {

struct Project {
  support::Files files;  // with the official Main.cc and Makefile; none if there is no solver
  std::string solver;    // the file that stands for SatSolver.cc
  kit::Interface interface = kit::Interface::kStreams;
  std::vector<std::string> notes = {};
  std::vector<std::string> doubts = {};
  // Doubts that matter only if the project does not build.
  std::vector<std::string> buildDoubts = {};
  std::string flags = {};                            // for the compiler, beyond the kit's
  std::optional<CourseCommands> commands = {};       // in place of the kit's Makefile and Main.cc
  std::optional<std::string> numberedCopiesOf = {};  // as in Unpacked
  std::string libraries = {};                        // for the linker, beyond the kit's
  // With the course's own commands: all its Java files as javac wants them, for a second opinion.
  support::Files javaFiles = {};
  bool missesSoftware = false;  // one of the doubts may go away when something is installed
  support::Files ownCode = {};  // those of the student's files that the solver is built from
};

// An archive can name both a file and something inside it, which a disk cannot hold.
bool liesInAFile(const std::string& path, const support::Files& files);
// With its final slash, or empty at the top.
inline std::string folderOf(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }
// By their paths from such a folder.
support::Files filesBelow(const std::string& folder, const support::Files& files);

// Throws NeedsReview.
Project arrangeProject(Unpacked submission, const std::optional<std::string>& coursesMain = {});

}  // namespace twosat::submission
