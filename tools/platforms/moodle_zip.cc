// Moodle splits a folder's name at underscores into a name, a participant's id and a plugin, and
// gives what is inside to that participant (mod/assign/feedback/file/importziplib.php).

#include "tools/platforms/moodle_zip.h"

#include <memory>
#include <stdexcept>

#include "base/text.h"
#include "support/lazy_libraries.h"

namespace twosat::platforms {
namespace {

// Only the id counts, and plain letters need no agreement on an encoding.
std::string folderOf(const submission::Student& student) {
  std::string name = student.name;
  std::erase_if(name, [](char c) { return !isLetter(c) && c != ' '; });
  name = skipBlanks(name);
  return (name.empty() ? "Participant" : name) + '_' + student.id + "_assignsubmission_file_/";
}

la_ssize_t append(archive* /*writer*/, void* zip, const void* bytes, std::size_t count) {
  static_cast<std::string*>(zip)->append(static_cast<const char*>(bytes), count);
  return static_cast<la_ssize_t>(count);
}

}  // namespace

std::string toMoodleZip(const std::vector<grade::Grade>& grades) {
  const auto belongs = [](const grade::Grade& grade) {
    return grade.isGraded() && grade.student.platform == submission::kMoodle &&
           !grade.student.id.empty();
  };
  std::string zip;
  if (std::ranges::none_of(grades, belongs)) return zip;
  const std::unique_ptr<archive, int (*)(archive*)> writer(archive_write_new(), archive_write_free);
  const auto require = [](bool ok) {
    if (!ok) throw std::runtime_error("cannot pack the feedback for Moodle");
  };
  archive_write_set_format_zip(writer.get());
  archive_write_set_bytes_in_last_block(writer.get(), 1);
  require(archive_write_open(writer.get(), &zip, nullptr, append, nullptr) == ARCHIVE_OK);
  for (const grade::Grade& grade : grades) {
    if (!belongs(grade)) continue;
    const std::string page = grade::toFeedback(grade);
    const std::unique_ptr<archive_entry, void (*)(archive_entry*)> entry(archive_entry_new(),
                                                                         archive_entry_free);
    archive_entry_set_pathname(entry.get(), (folderOf(grade.student) + "feedback.html").c_str());
    archive_entry_set_mode(entry.get(), AE_IFREG | 0644);
    archive_entry_set_size(entry.get(), static_cast<la_int64_t>(page.size()));
    require(archive_write_header(writer.get(), entry.get()) == ARCHIVE_OK &&
            archive_write_data(writer.get(), page.data(), page.size()) >= 0);
  }
  require(archive_write_close(writer.get()) == ARCHIVE_OK);
  return zip;
}

}  // namespace twosat::platforms
