#include "support/files.h"

#include <array>
#include <fstream>
#include <iostream>
#include <random>
#include <system_error>

#include "support/remove_on_signal.h"
#include "text/sources.h"

namespace twosat::support {
namespace {

namespace fs = std::filesystem;

void writeDirectly(const fs::path& path, const std::string& name,
                   const std::function<void(std::ostream&)>& write, std::ios::openmode mode = {}) {
  std::ofstream out;
  try {
    out.exceptions(std::ios::failbit | std::ios::badbit);
    out.open(path, std::ios::binary | mode);
    write(out);
    out.close();
  } catch (const std::ios::failure&) {
    throw FileError({name, 0, "cannot write: " + lastSystemError()});
  }
}

}  // namespace

bool namesADescriptor(const fs::path& path) {
  const fs::path folder = path.lexically_normal().parent_path();
  return folder == "/dev/fd" ||
         (folder.filename() == "fd" && folder.parent_path().parent_path() == "/proc");
}

bool isStandardOutput(const fs::path& path) {
  std::error_code error;
  return path == "-" || path == "/dev/stdout" || fs::equivalent(path, "/dev/stdout", error);
}

void writeFile(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  std::error_code error;
  // Replacing the file that our own output is redirected to would lose that output.
  if (isStandardOutput(path)) return write(std::cout);
  if (fs::equivalent(path, "/dev/stderr", error)) return write(std::cerr);
  if (namesADescriptor(path)) return writeDirectly(path, path.string(), write, std::ios::app);
  const fs::file_status status = fs::status(path, error);
  if (fs::exists(status) && !fs::is_regular_file(status))
    return writeDirectly(path, path.string(), write);

  // Replace the file that a link leads to, not the link.
  const fs::path target = fs::exists(status) ? fs::canonical(path) : path;
  std::random_device random;
  const fs::path temporary = target.parent_path() / ("twosat-" + std::to_string(random()) +
                                                     std::to_string(random()) + ".partial");
  const RemoveOnSignal guard(temporary);
  try {
    writeDirectly(temporary, path.string(), write);
    if (fs::exists(status)) fs::permissions(temporary, status.permissions(), error);
    fs::rename(temporary, target, error);
    if (error) throw FileError({path.string(), 0, "cannot write: " + error.message()});
  } catch (...) {
    fs::remove(temporary, error);
    throw;
  }
}

void writeFile(const fs::path& path, std::string_view text) {
  writeFile(path, [&](std::ostream& out) { out << text; });
}

std::string readAll(ByteSource& source, const std::string& name, std::size_t maxBytes) {
  std::string text;
  std::array<char, 65536> chunk{};
  while (const std::size_t count = source.read(chunk)) {
    if (text.size() + count > maxBytes) {
      throw FileError(
          {name, 0,
           "the file is larger than the limit of " + std::to_string(maxBytes >> 20) + " MiB"});
    }
    text.append(chunk.data(), count);
  }
  return text;
}

std::string readAll(const fs::path& path, std::size_t maxBytes) {
  FileSource source(path.string());
  return readAll(source, path.string(), maxBytes);
}

bool liesIn(const fs::path& path, const fs::path& folder) {
  return (path / "").native().starts_with((folder / "").native());
}

void createFolders(const fs::path& path) {
  std::error_code error;
  fs::create_directories(path, error);
  if (error) throw FileError({path.string(), 0, "cannot create the folder: " + error.message()});
}

void createPrivateFolder(const fs::path& path) {
  if (fs::exists(path)) return;
  createFolders(path);
  std::error_code unsupported;
  fs::permissions(path, fs::perms::others_all, fs::perm_options::remove, unsupported);
}

bool holds(const fs::path& path, std::string_view content) {
  return fs::is_regular_file(path) && fs::file_size(path) == content.size() &&
         readAll(path) == content;
}

void updateFile(const fs::path& path, std::string_view content) {
  if (holds(path, content)) return;
  createFolders(path.parent_path());
  writeFile(path, content);
}

void writeFiles(const fs::path& folder, const Files& files) {
  for (const auto& [path, content] : files) {
    createFolders((folder / path).parent_path());
    writeFile(folder / path, content);
  }
}

}  // namespace twosat::support
