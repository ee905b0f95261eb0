#include "tools/grade/intake/unpack.h"

#include <archive.h>
#include <archive_entry.h>
#if __has_include(<xlocale.h>)
#include <xlocale.h>  // where macOS keeps newlocale
#endif

#include <algorithm>
#include <array>
#include <clocale>
#include <memory>

#include "base/text.h"
#include "support/files.h"

namespace twosat::grade {
namespace {

namespace fs = std::filesystem;

bool isClutter(const fs::path& part) {
  return part == "__MACOSX" || (part.string().starts_with('.') && part != "." && part != "..");
}

bool isSource(const fs::path& path) {
  constexpr std::array kEndings = {".cc",  ".cpp", ".h",   ".hpp", ".hh",
                                   ".hxx", ".inc", ".inl", ".ipp", ".tpp"};
  return path.filename() == "Makefile" ||
         std::ranges::find(kEndings, path.extension()) != kEndings.end();
}

class Unpacker {
 public:
  explicit Unpacker(const fs::path& submission) : name_(submission.filename()) {}

  Unpacked take() { return std::move(result_); }

  void readFolder(const fs::path& folder) {
    std::vector<fs::path> archives;
    for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
      const fs::path path = entry->path().lexically_relative(folder);
      const fs::file_status status = entry->symlink_status();
      if (isClutter(path.filename())) entry.disable_recursion_pending();
      if (wants(path, fs::is_regular_file(status), fs::is_directory(status))) {
        countSource(entry->file_size());
        result_.files[path] = support::readAll(entry->path(), kMaxSourceBytes);
      }
      if (fs::is_regular_file(status) && !isClutter(path.filename()) && archiveStem(path))
        archives.push_back(entry->path());
    }
    if (result_.files.empty() && archives.size() == 1) readArchive(archives[0]);
  }

  void readArchive(const fs::path& file) {
    // libarchive converts names to the locale's encoding, and in plain "C" loses all but ASCII.
    const std::unique_ptr<std::remove_pointer_t<locale_t>, void (*)(locale_t)> utf8(
        newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr), [](locale_t locale) {
          uselocale(LC_GLOBAL_LOCALE);
          freelocale(locale);
        });
    uselocale(utf8.get());

    const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
    for (const auto enable : {archive_read_support_format_zip, archive_read_support_format_tar,
                              archive_read_support_filter_gzip, archive_read_support_filter_bzip2,
                              archive_read_support_filter_xz, archive_read_support_filter_zstd}) {
      enable(reader.get());
    }
    if (archive_read_open_filename(reader.get(), file.c_str(), 1 << 16) != ARCHIVE_OK)
      failToRead(reader.get());
    archive_entry* entry = nullptr;
    for (int status = 0;
         (status = archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
      if (status != ARCHIVE_OK && status != ARCHIVE_WARN) failToRead(reader.get());
      readEntry(reader.get(), entry);
    }
  }

 private:
  void readEntry(archive* reader, archive_entry* entry) {
    const char* const rawName = archive_entry_pathname(entry);
    std::string name = rawName == nullptr ? "" : rawName;
    std::ranges::replace(name, '\\', '/');
    const fs::path path = fs::path(name).lexically_normal();
    const bool regular =
        archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
    const bool wanted = wants(path, regular, archive_entry_filetype(entry) == AE_IFDIR);

    // Sizes in headers may lie, so the bytes themselves are counted.
    std::string content;
    std::array<char, 65536> chunk{};
    while (const la_ssize_t count =
               regular ? archive_read_data(reader, chunk.data(), chunk.size()) : 0) {
      if (count < 0) failToRead(reader);
      unpackedBytes_ += count;
      if (unpackedBytes_ > kMaxUnpackedBytes)
        fail("the archive unpacks to more than the limit of 256 MiB");
      if (!wanted) continue;
      countSource(count);
      content.append(chunk.data(), count);
    }
    if (wanted) result_.files[path] = std::move(content);
  }

  bool wants(const fs::path& path, bool isRegular, bool isFolder) {
    constexpr std::size_t kLongestPath = 240;
    if (++entries_ > kMaxEntries) fail("there are more than the limit of 20,000 files");
    if (isFolder || std::any_of(path.begin(), path.end(), isClutter)) return false;
    const bool escapes =
        path.is_absolute() || std::find(path.begin(), path.end(), "..") != path.end();
    const char* const objection = escapes      ? "its path leads outside the submission"
                                  : !isRegular ? "it is a link or a special file"
                                  : isSource(path) && path.native().size() > kLongestPath
                                      ? "its path is too long"
                                      : nullptr;
    if (objection != nullptr && result_.notes.size() < 5) {
      result_.notes.push_back(quote(path.native()) + " was left out: " + objection + '.');
    }
    return objection == nullptr && isSource(path);
  }

  void countSource(std::size_t bytes) {
    sourceBytes_ += bytes;
    if (sourceBytes_ > kMaxSourceBytes)
      fail("the source files are larger than the limit of 16 MiB");
  }

  [[noreturn]] void failToRead(archive* reader) const {
    const char* const cause = archive_error_string(reader);
    fail("this is not a readable zip or tar archive: " +
         printableLine(cause == nullptr ? "damaged" : cause, 200));
  }
  [[noreturn]] void fail(const std::string& cause) const { throw FileError({name_, 0, cause}); }

  std::string name_;
  Unpacked result_;
  std::size_t entries_ = 0;
  std::size_t unpackedBytes_ = 0;
  std::size_t sourceBytes_ = 0;
};

}  // namespace

Unpacked unpack(const fs::path& submission) {
  Unpacker unpacker(submission);
  try {
    fs::is_directory(submission) ? unpacker.readFolder(submission)
                                 : unpacker.readArchive(submission);
  } catch (const fs::filesystem_error& error) {
    throw FileError({submission.filename(), 0, "cannot read: " + error.code().message()});
  }
  return unpacker.take();
}

std::optional<std::string> archiveStem(const std::string& fileName) {
  const std::string lower = lowerCase(fileName);
  for (const std::string_view ending :
       {".zip", ".tar", ".tgz", ".tar.gz", ".tar.bz2", ".tar.xz", ".tar.zst"}) {
    if (lower.ends_with(ending)) return fileName.substr(0, fileName.size() - ending.size());
  }
  return std::nullopt;
}

}  // namespace twosat::grade
