// Walks through a zip, tar, 7z or rar archive. Nothing is extracted to disk, so no member can land
// outside its folder.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>

namespace twosat::support {

struct UnreadableArchive : std::runtime_error {
  using std::runtime_error::runtime_error;
};

struct TooLargeToUnpack : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// How much may be unpacked. Archives inside archives share one, so nesting gains a bomb nothing.
class UnpackingLimit {
 public:
  UnpackingLimit(std::size_t mebibytes, std::size_t files) : mebibytes_(mebibytes), files_(files) {}

  // Both throw TooLargeToUnpack.
  void spendBytes(std::size_t bytes);
  void spendFile();

 private:
  std::size_t mebibytes_;
  std::size_t files_;
  std::size_t bytesSpent_ = 0;
  std::size_t filesSpent_ = 0;
};

enum class FileKind { kRegular, kFolder, kSpecial };

using ChunkSink = std::function<void(std::string_view)>;

struct ArchiveMember {
  std::filesystem::path name;
  FileKind kind;
  // Hands over the content. In a zip, damage to a member that is not read does no harm.
  std::function<void(const ChunkSink&)> read;
};

using VisitMember = std::function<void(const ArchiveMember&)>;

// Both throw UnreadableArchive and TooLargeToUnpack.
void forEachMember(std::string bytes, UnpackingLimit& budget, const VisitMember& visit);
void forEachMemberOfFile(const std::filesystem::path& file, UnpackingLimit& budget,
                         const VisitMember& visit);

// "ada" for ada.zip, ada.tar.gz, ...; nothing for a name that is not an archive's.
std::optional<std::string> archiveStem(const std::string& fileName);

}  // namespace twosat::support
