#include "text/sources.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace twosat {

#ifdef _WIN32
// In text mode Windows would end the file at the first Ctrl-Z byte, and alter UTF-16.
constexpr int kOpenFlags = O_RDONLY | O_BINARY | O_NOINHERIT;
constexpr int kNoWaiting = 0;
constexpr int kNoLinks = 0;
#else
constexpr int kOpenFlags = O_RDONLY | O_CLOEXEC;
constexpr int kNoWaiting = O_NONBLOCK;
constexpr int kNoLinks = O_NOFOLLOW;
#endif

int openWithoutWaiting(const std::string& path, bool followsLinks) {
  return open(path.c_str(), kOpenFlags | kNoWaiting | (followsLinks ? 0 : kNoLinks));
}

FileSource::FileSource(const std::string& path)
    : FileSource(open(path.c_str(), kOpenFlags), path) {}

FileSource::FileSource(int descriptor, std::string name)
    : descriptor_(descriptor), name_(std::move(name)) {
  if (descriptor_ < 0) throw FileError({name_, 0, "cannot open: " + lastSystemError()});
  struct stat status {};
  if (fstat(descriptor_, &status) != 0) return;
  if (S_ISDIR(status.st_mode)) {
    close(descriptor_);
    throw FileError({name_, 0, "this is a folder, not a file"});
  }
  if (S_ISREG(status.st_mode)) size_ = static_cast<std::size_t>(status.st_size);
}

FileSource::~FileSource() { close(descriptor_); }

std::size_t FileSource::read(std::span<char> buffer) {
  while (true) {
    const ssize_t count = ::read(descriptor_, buffer.data(), buffer.size());
    bytesRead_ += std::max<ssize_t>(count, 0);
    if (count >= 0) return static_cast<std::size_t>(count);
    if (errno != EINTR) throw FileError({name_, 0, "cannot read: " + lastSystemError()});
  }
}

std::size_t MemorySource::read(std::span<char> buffer) {
  const std::size_t count = rest_.copy(buffer.data(), buffer.size());
  rest_.remove_prefix(count);
  return count;
}

PeekableSource::PeekableSource(ByteSource& source) : source_(source), head_(16, '\0') {
  std::size_t filled = 0;
  while (filled < head_.size() && !ended_) {
    const std::size_t count = source_.read(std::span(head_).subspan(filled));
    ended_ = count == 0;
    filled += count;
  }
  head_.resize(filled);
}

std::size_t PeekableSource::read(std::span<char> buffer) {
  if (!head_.empty()) {
    const std::size_t count = head_.copy(buffer.data(), buffer.size());
    skip(count);
    return count;
  }
  // A terminal would wait again after its end of input, so the end is remembered.
  const std::size_t count = ended_ ? 0 : source_.read(buffer);
  ended_ = count == 0;
  return count;
}

std::string_view compressionOf(std::string_view head) {
  if (head.starts_with("\x1f\x8b")) return "gzip";
  if (head.starts_with("BZh") && head.size() > 4 && (head[4] == '1' || head[4] == '\x17')) {
    return "bzip2";
  }
  if (head.starts_with("\3757zXZ")) return "xz";
  if (head.starts_with("\x28\xb5\x2f\xfd") || head.starts_with("P*M\x18")) return "zstd";
  return "";
}

std::string lastSystemError() { return std::generic_category().message(errno); }

}  // namespace twosat
