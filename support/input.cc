#include "support/input.h"

#include <archive.h>
#include <unistd.h>

#include <exception>
#include <optional>
#include <vector>

#include "io/sources.h"

namespace twosat::support {
namespace {

class Input final : public ByteSource {
 public:
  explicit Input(const std::string& path)
      : name_(inputName(path)),
        file_(path == "-" ? std::make_unique<io::FileSource>(dup(STDIN_FILENO), name_)
                          : std::make_unique<io::FileSource>(path)),
        packed_(*file_),
        format_(io::compressionOf(packed_.head())) {
    if (format_.empty()) return;
    buffer_.resize(std::size_t{1} << 16);
    archive_.reset(archive_read_new());
    if (!archive_) throw std::bad_alloc();
    archive_read_support_filter_gzip(archive_.get());
    archive_read_support_filter_bzip2(archive_.get());
    archive_read_support_filter_xz(archive_.get());
    archive_read_support_filter_zstd(archive_.get());
    archive_read_support_format_raw(archive_.get());
    archive_read_support_format_empty(archive_.get());
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail();
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (status != ARCHIVE_OK && status != ARCHIVE_EOF) fail();
    ended_ = status == ARCHIVE_EOF;
  }

  std::size_t read(std::span<char> buffer) override {
    if (!archive_) return packed_.read(buffer);
    if (ended_) return 0;
    const la_ssize_t count = archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (count < 0) fail();
    unpackedBytes_ += count;
    if (unpackedBytes_ > std::max(kAlwaysUnpacked, kMaxCompressionRatio * packedBytes_)) {
      throw FileError({name_, 0,
                       "this unpacks to more than " + std::to_string(kMaxCompressionRatio) +
                           " times its size; if that is meant, unpack it and pipe it in"});
    }
    ended_ = count == 0;
    return count;
  }

  std::size_t sizeHint() const override { return archive_ ? 0 : packed_.sizeHint(); }

 private:
  // Called by libarchive, through which no exception may pass.
  static la_ssize_t supply(archive* /*archive*/, void* self, const void** bytes) {
    Input& input = *static_cast<Input*>(self);
    try {
      const std::size_t count = input.packed_.read(input.buffer_);
      input.packedBytes_ += count;
      *bytes = input.buffer_.data();
      return static_cast<la_ssize_t>(count);
    } catch (...) {
      input.failure_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  [[noreturn]] void fail() const {
    if (failure_) std::rethrow_exception(failure_);
    const char* const cause = archive_error_string(archive_.get());
    throw FileError({name_, 0,
                     "the " + std::string(format_) + " data is cut off or damaged" +
                         (cause == nullptr ? "" : std::string(": ") + cause)});
  }

  std::string name_;
  std::unique_ptr<io::FileSource> file_;
  io::PeekableSource packed_;
  std::string_view format_;
  std::vector<char> buffer_;
  std::unique_ptr<archive, int (*)(archive*)> archive_{nullptr, archive_read_free};
  std::size_t packedBytes_ = 0;
  std::size_t unpackedBytes_ = 0;
  bool ended_ = false;
  std::exception_ptr failure_;
};

}  // namespace

std::string inputName(const std::string& path) { return path == "-" ? "<stdin>" : path; }

std::unique_ptr<ByteSource> openInput(const std::string& path) {
  return std::make_unique<Input>(path);
}

Reading readInput(const std::string& path, const ReadOptions& options) {
  return readFrom(*openInput(path), inputName(path), options);
}

}  // namespace twosat::support
