// Moodle splits a folder's name at underscores into a name, a participant's id and a plugin, and
// gives what is inside to that participant (mod/assign/feedback/file/importziplib.php).

#include "tools/platforms/moodle_zip.h"

#include "base/strings.h"
#include "support/course/pack.h"

namespace twosat::platforms {
namespace {

// Only the id counts, and plain letters need no agreement on an encoding.
std::string folderOf(const submission::Student& student) {
  std::string name = student.name;
  std::erase_if(name, [](char c) { return !isLetter(c) && c != ' '; });
  name = skipBlanks(name);
  return (name.empty() ? "Participant" : name) + '_' + student.id + "_assignsubmission_file_/";
}

}  // namespace

std::string toMoodleZip(const std::vector<grade::Grade>& grades) {
  support::Files pages;
  for (const grade::Grade& grade : grades) {
    const submission::Student& student = grade.student;
    if (grade.finalScore() && student.platform == submission::kMoodle && !student.id.empty())
      pages[folderOf(student) + "feedback.html"] = grade::toFeedback(grade);
  }
  return pages.empty() ? "" : support::packAsZip(pages);
}

}  // namespace twosat::platforms
