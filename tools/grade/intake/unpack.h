// Reads the source files of a folder or an archive into memory. Nothing is extracted to disk, so no
// entry can land outside its folder, and objects, programs and old outputs are simply never taken.
#pragma once

#include <optional>
#include <vector>

#include "tools/grade/starter.h"

namespace twosat::grade {

inline constexpr std::size_t kMaxUnpackedBytes = std::size_t{256} << 20;
inline constexpr std::size_t kMaxSourceBytes = std::size_t{16} << 20;
inline constexpr std::size_t kMaxEntries = 20'000;

struct Unpacked {
  Files files;
  std::vector<std::string> notes;  // for the student
};

// Throws FileError for a damaged archive and past a limit. A folder that holds no sources but one
// archive stands for that archive.
Unpacked unpack(const std::filesystem::path& submission);

// "ada" for ada.zip, ada.tar.gz, ...; nothing for a name that is not an archive's.
std::optional<std::string> archiveStem(const std::string& fileName);

}  // namespace twosat::grade
