#include <array>
#include <exception>
#include <new>

#include "support/lazy_libraries.h"
#include "support/unpacker.h"

namespace twosat::support {
namespace {

class Unpacker final : public ByteSource {
 public:
  explicit Unpacker(ByteSource& packed) : packed_(packed) {
    if (!archive_) throw std::bad_alloc();
    for (const auto enable : {archive_read_support_filter_bzip2, archive_read_support_filter_xz,
                              archive_read_support_filter_zstd, archive_read_support_format_raw,
                              archive_read_support_format_empty}) {
      enable(archive_.get());
    }
    if (archive_read_open(archive_.get(), this, nullptr, supply, nullptr) != ARCHIVE_OK) fail();
    if (archive_filter_count(archive_.get()) < 2) throw Damaged("its header is incomplete");
    archive_entry* entry = nullptr;
    const int status = archive_read_next_header(archive_.get(), &entry);
    if (status != ARCHIVE_OK && status != ARCHIVE_EOF) fail();
    ended_ = status == ARCHIVE_EOF;
  }

  std::size_t read(std::span<char> buffer) override {
    const la_ssize_t count =
        ended_ ? 0 : archive_read_data(archive_.get(), buffer.data(), buffer.size());
    if (count < 0) fail();
    ended_ = count == 0;
    // libarchive stops quietly at bytes that do not start another stream.
    if (ended_ &&
        (archive_filter_bytes(archive_.get(), -1) != supplied_ || packed_.read(input_) != 0)) {
      throw Damaged("there are stray bytes at its end");
    }
    return count;
  }

 private:
  // Called by libarchive, through which no exception may pass.
  static la_ssize_t supply(archive* /*archive*/, void* context, const void** bytes) {
    Unpacker& self = *static_cast<Unpacker*>(context);
    try {
      const auto count = static_cast<la_ssize_t>(self.packed_.read(self.input_));
      self.supplied_ += count;
      *bytes = self.input_.data();
      return count;
    } catch (...) {
      self.failure_ = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }

  [[noreturn]] void fail() const {
    if (failure_) std::rethrow_exception(failure_);
    const char* const cause = archive_error_string(archive_.get());
    throw Damaged(cause == nullptr ? "it ends too early" : cause);
  }

  ByteSource& packed_;
  std::array<char, 1 << 16> input_{};
  std::unique_ptr<archive, int (*)(archive*)> archive_{archive_read_new(), archive_read_free};
  la_int64_t supplied_ = 0;
  bool ended_ = false;
  std::exception_ptr failure_;
};

}  // namespace

std::unique_ptr<ByteSource> unpackWithLibarchive(ByteSource& packed) {
  return std::make_unique<Unpacker>(packed);
}

}  // namespace twosat::support
