// Bytes from a file or from memory.
#pragma once

#include <string>
#include <string_view>

#include "twosat/read.h"

namespace twosat {

// A descriptor for FileSource. Opening a pipe would otherwise wait for a writer.
int openWithoutWaiting(const std::string& path, bool followsLinks);

class FileSource final : public ByteSource {
 public:
  // Throws FileError if the path cannot be opened or is a folder.
  explicit FileSource(const std::string& path);
  // Takes over an open descriptor. A negative one reports errno.
  FileSource(int descriptor, std::string name);
  FileSource(const FileSource&) = delete;
  FileSource& operator=(const FileSource&) = delete;
  ~FileSource() override;

  std::size_t read(std::span<char> buffer) override;
  std::size_t sizeHint() const override { return size_; }
  std::size_t bytesRead() const { return bytesRead_; }

 private:
  int descriptor_;
  std::size_t bytesRead_ = 0;
  std::string name_;
  std::size_t size_ = 0;
};

class MemorySource final : public ByteSource {
 public:
  explicit MemorySource(std::string_view bytes) : rest_(bytes), size_(bytes.size()) {}

  std::size_t read(std::span<char> buffer) override;
  std::size_t sizeHint() const override { return size_; }

 private:
  std::string_view rest_;
  std::size_t size_;
};

// Lets the first bytes of another source be looked at before they are read.
class PeekableSource final : public ByteSource {
 public:
  explicit PeekableSource(ByteSource& source);

  std::string_view head() const { return head_; }
  void skip(std::size_t count) { head_.erase(0, count); }

  std::size_t read(std::span<char> buffer) override;
  std::size_t sizeHint() const override { return source_.sizeHint(); }

 private:
  ByteSource& source_;
  std::string head_;
  bool ended_ = false;
};

// "gzip", "bzip2", "xz" or "zstd" for bytes that start like such a file, and otherwise "".
std::string_view compressionOf(std::string_view head);

// What errno says, in words.
std::string lastSystemError();

}  // namespace twosat
