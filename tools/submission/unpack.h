// Reads a submission's source files into memory, from however many folders and archives. Objects,
// programs and old outputs are simply never taken.
#pragma once

#include <optional>
#include <vector>

#include "support/course/archive.h"
#include "support/files.h"
#include "tools/submission/needs_review.h"

namespace twosat::submission {

inline constexpr int kMaxNesting = 4;  // archives within each other

// One thing that was handed in.
struct Upload {
  std::filesystem::path name;  // within the submission; empty for an archive that is all of it
  support::FileKind kind;
  std::filesystem::path file;  // where its content is
};

// All below the folder, in order of name. Hidden folders such as .git are listed but not entered.
std::vector<Upload> listFolder(const std::filesystem::path& folder);

// Whether the path leads through something hidden, or through the Finder's leftovers.
bool isClutter(const std::filesystem::path& path);

// Whether the path leads into what pip, a virtual environment or CMake has made. A folder named
// venv or build does not count by itself: some students keep their solver there.
bool isGenerated(const std::filesystem::path& path);

// Without a byte-order mark, and with UTF-16 turned into UTF-8. Other bytes stay as they are.
std::string decodedSource(const std::string& bytes);

struct Unpacked {
  support::Files files;  // in UTF-8, or as they came; a member of a.zip is a.zip/member
  std::vector<std::string> notes = {};  // for the student
  // What may have cost the student points through no fault in the code. Full marks settle them;
  // anything less goes to a person.
  std::vector<std::string> doubts = {};
  std::string otherLanguage = {};  // a file of code that is not C++, if there is one
  // The solver, if files such as SatSolver(1).cc lie beside it. They may be other students' work.
  std::optional<std::string> numberedCopiesOf = {};
  std::vector<std::string> warnings = {};  // for the instructor alone
  bool leftOutFiles = false;               // that a wider selection would have taken
};

// What the instructor must be told about that, even if the submission gets a score.
std::string noteOnNumberedCopies(const std::string& solver);
inline constexpr const char* kAdviceOnNumberedCopies =
    "If these are the files of several students, put each student's files into a folder of their "
    "own, and give the grader those folders, as in class/*";

// Each includes the one before it. All but kCpp take the files byte for byte. With --run, the
// grader cannot know which files matter, so it takes them all.
enum class FileSelection { kCpp, kCode, kAllFiles };

// Whether unpack() would read a file of this name.
bool isWorthReading(const std::filesystem::path& name, FileSelection wanted);

// Throws NeedsReview if it is too large, and FileError for a file that cannot be read.
Unpacked unpack(const std::vector<Upload>& uploads, FileSelection wanted = FileSelection::kCpp);

}  // namespace twosat::submission
