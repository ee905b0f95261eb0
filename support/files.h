// Whole files in and out. Everything here throws FileError.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <ostream>
#include <string>
#include <string_view>

#include "twosat/read.h"

namespace twosat::support {

// For a name that the user gave, which is UTF-8 on Windows too. There, GCC 12 would take a plain
// string for Latin-1. Elsewhere the bytes stay as they are.
inline std::filesystem::path pathOf(const std::string& name) {
  return std::u8string(name.begin(), name.end());
}

// The file appears whole or not at all: it is written under another name and then renamed. A
// device or a pipe is written directly, "-" is standard output, and /dev/fd/N is appended to:
// whoever opened it has already chosen whether to empty it.
void writeFile(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);
void writeFile(const std::filesystem::path& path, std::string_view text);

// "-", or the file that standard output goes to.
bool isStandardOutput(const std::filesystem::path& path);
// Such as /dev/fd/3.
bool namesADescriptor(const std::filesystem::path& path);

// Refuses more than `maxBytes`.
std::string readAll(ByteSource& source, const std::string& name, std::size_t maxBytes);
std::string readAll(const std::filesystem::path& path, std::size_t maxBytes = std::size_t{1} << 30);

// Whether the path is the folder or lies below it, by their names alone.
bool liesIn(const std::filesystem::path& path, const std::filesystem::path& folder);

void createFolders(const std::filesystem::path& path);
// If it is new, only its owner and their group can enter it.
void createPrivateFolder(const std::filesystem::path& path);

// Whether this is a file with exactly this content.
bool holds(const std::filesystem::path& path, std::string_view content);
// Writes the file and makes its folders, unless it holds this already.
void updateFile(const std::filesystem::path& path, std::string_view content);

// Contents by relative path.
using Files = std::map<std::string, std::string>;
void writeFiles(const std::filesystem::path& folder, const Files& files);

}  // namespace twosat::support
