#include "support/course/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>
#if __has_include(<xlocale.h>)
#include <xlocale.h>  // where macOS keeps newlocale
#endif

#include <algorithm>
#include <array>
#include <clocale>
#include <memory>
#include <span>

#include "base/strings.h"
#include "text/sources.h"

namespace twosat::support {
namespace {

namespace fs = std::filesystem;

// libarchive converts names to the locale's encoding, and in plain "C" loses all but ASCII.
class Utf8Locale {
 public:
  Utf8Locale() = default;
  Utf8Locale(const Utf8Locale&) = delete;
  Utf8Locale& operator=(const Utf8Locale&) = delete;
  ~Utf8Locale() {
    uselocale(previous_);
    if (utf8_ != nullptr) freelocale(utf8_);
  }

 private:
  locale_t utf8_ = newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  locale_t previous_ = uselocale(utf8_);
};

// Some zip programs flag names as UTF-8 that are not, and libarchive then gives no name at all.
// This takes the flag off those. The offsets are those of PKWARE's APPNOTE, section 4.3.
void unflagBadNames(std::span<char> zip) {
  const std::string_view bytes(zip.data(), zip.size());
  const auto number = [&](std::size_t at, std::size_t length) {
    std::size_t value = 0;
    for (std::size_t i = length; i-- > 0;)
      value = value << 8 | static_cast<unsigned char>(bytes[at + i]);
    return value;
  };
  const auto isRecord = [&](std::size_t at, std::string_view signature, std::size_t length) {
    return at < bytes.size() && bytes.size() - at >= length && bytes.substr(at, 4) == signature;
  };
  if (!bytes.starts_with("PK")) return;
  const std::size_t end = bytes.rfind("PK\5\6");
  if (!isRecord(end, "PK\5\6", 22)) return;
  for (std::size_t at = number(end + 16, 4); isRecord(at, "PK\1\2", 46);
       at += 46 + number(at + 28, 2) + number(at + 30, 2) + number(at + 32, 2)) {
    const std::size_t local = number(at + 42, 4);
    if (!isRecord(local, "PK\3\4", 30) || isUtf8(bytes.substr(local + 30, number(local + 26, 2))))
      continue;
    constexpr char kUtf8Flag = 0x08;
    zip[at + 9] &= ~kUtf8Flag;
    zip[local + 7] &= ~kUtf8Flag;
  }
}

[[noreturn]] void failToRead(archive* reader) {
  const char* const cause = archive_error_string(reader);
  const std::string text = cause == nullptr ? "it is damaged" : cause;
  if (mentions(text, "deflation-64")) {
    throw UnreadableArchive(
        "it is a zip that uses Deflate64, which is not supported; unpack it with unzip, and grade "
        "the folder");
  }
  if (mentions(text, "RAR solid")) {
    throw UnreadableArchive(
        "it is a solid RAR 4 archive, which is not supported; unpack it with unrar or unar, and "
        "grade the folder");
  }
  throw UnreadableArchive(printableLine(text, 200));
}

void visitEntry(archive* reader, archive_entry* entry, UnpackingLimit& budget,
                const VisitMember& visit) {
  budget.spendFile();
  // Only a zip can pass over a member without unpacking it. Only there can the stated size lie.
  const bool isZip = (archive_format(reader) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP;
  if (!isZip) budget.spendBytes(archive_entry_size(entry));

  const char* const rawName = archive_entry_pathname(entry);
  if (rawName == nullptr) throw UnreadableArchive("a file's name cannot be read");
  std::string name = rawName;
  std::ranges::replace(name, '\\', '/');
  const bool regular =
      archive_entry_filetype(entry) == AE_IFREG && archive_entry_hardlink(entry) == nullptr;
  const FileKind kind = archive_entry_filetype(entry) == AE_IFDIR || name.ends_with('/')
                            ? FileKind::kFolder
                        : regular ? FileKind::kRegular
                                  : FileKind::kSpecial;
  visit({fs::path(name).lexically_normal(), kind, [&](const ChunkSink& sink) {
           std::array<char, 65536> chunk{};
           while (const la_ssize_t count = archive_read_data(reader, chunk.data(), chunk.size())) {
             if (count < 0) failToRead(reader);
             if (isZip) budget.spendBytes(count);
             sink({chunk.data(), static_cast<std::size_t>(count)});
           }
         }});
}

void walk(std::span<char> bytes, UnpackingLimit& budget, const VisitMember& visit) {
  unflagBadNames(bytes);
  const Utf8Locale locale;
  const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(), archive_read_free);
  for (const auto enable : {archive_read_support_format_zip, archive_read_support_format_tar,
                            archive_read_support_format_7zip, archive_read_support_format_rar,
                            archive_read_support_format_rar5, archive_read_support_filter_gzip,
                            archive_read_support_filter_bzip2, archive_read_support_filter_xz,
                            archive_read_support_filter_zstd}) {
    enable(reader.get());
  }
  if (archive_read_open_memory(reader.get(), bytes.data(), bytes.size()) != ARCHIVE_OK)
    failToRead(reader.get());
  archive_entry* entry = nullptr;
  for (int status = 0; (status = archive_read_next_header(reader.get(), &entry)) != ARCHIVE_EOF;) {
    if (status != ARCHIVE_OK && status != ARCHIVE_WARN) failToRead(reader.get());
    visitEntry(reader.get(), entry, budget, visit);
  }
}

}  // namespace

void UnpackingLimit::spendBytes(std::size_t bytes) {
  if (bytes > (mebibytes_ << 20) - bytesSpent_)
    throw TooLargeToUnpack("it unpacks to more than the limit of " + std::to_string(mebibytes_) +
                           " MiB");
  bytesSpent_ += bytes;
}

void UnpackingLimit::spendFile() {
  if (++filesSpent_ > files_)
    throw TooLargeToUnpack("it has more than the limit of " + counted(files_, "file"));
}

void forEachMember(std::string bytes, UnpackingLimit& budget, const VisitMember& visit) {
  if (bytes.empty()) throw UnreadableArchive("the file is empty");
  walk(bytes, budget, visit);
}

// A private mapping: a class's download may be too large to copy, and the file must not change.
void forEachMemberOfFile(const fs::path& file, UnpackingLimit& budget, const VisitMember& visit) {
  const std::size_t size = fs::file_size(file);
  if (size == 0) throw UnreadableArchive("the file is empty");
  const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor < 0) throw UnreadableArchive(lastSystemError());
  void* const start = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_PRIVATE, descriptor, 0);
  close(descriptor);
  if (start == MAP_FAILED) throw UnreadableArchive(lastSystemError());
  const auto unmap = [size](void* memory) { munmap(memory, size); };
  const std::unique_ptr<void, decltype(unmap)> mapping(start, unmap);
  walk({static_cast<char*>(start), size}, budget, visit);
}

std::optional<std::string> archiveStem(const std::string& fileName) {
  const std::string lower = lowerCase(fileName);
  // Students hand in whole kits, with their compressed cases.
  if (lower.ends_with(".txt.xz") || lower.ends_with(".cnf.xz")) return std::nullopt;
  // A bare .gz counts, because a second upload of a.tar.gz is renamed a.tar-1.gz.
  for (const std::string_view ending :
       {".zip", ".7z", ".rar", ".tar", ".tgz", ".tar.gz", ".tar.bz2", ".tar.xz", ".tar.zst", ".gz",
        ".bz2", ".xz", ".zst"}) {
    if (lower.ends_with(ending)) return fileName.substr(0, fileName.size() - ending.size());
  }
  return std::nullopt;
}

}  // namespace twosat::support
