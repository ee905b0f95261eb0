#include <algorithm>
#include <array>
#include <new>

#include "support/lazy_libraries.h"
#include "support/unpacker.h"

namespace twosat::support {
namespace {

class Gunzip final : public ByteSource {
 public:
  explicit Gunzip(ByteSource& packed) : packed_(packed) {
    constexpr int kGzipOnly = 16 + MAX_WBITS;
    if (inflateInit2(&stream_, kGzipOnly) != Z_OK) throw std::bad_alloc();
  }
  Gunzip(const Gunzip&) = delete;
  Gunzip& operator=(const Gunzip&) = delete;
  ~Gunzip() override { inflateEnd(&stream_); }

  std::size_t read(std::span<char> buffer) override {
    const auto room = static_cast<uInt>(std::min<std::size_t>(buffer.size(), 1 << 30));
    stream_.next_out = reinterpret_cast<Bytef*>(buffer.data());
    stream_.avail_out = room;
    while (room > 0 && stream_.avail_out == room) {
      if (stream_.avail_in == 0) {
        stream_.next_in = reinterpret_cast<Bytef*>(input_.data());
        stream_.avail_in = static_cast<uInt>(packed_.read(input_));
      }
      // A file may be several members in a row.
      if (status_ == Z_STREAM_END && stream_.avail_in == 0) break;
      // Tapes and some uploads pad a file with zeros, which gzip itself ignores.
      padded_ |= status_ == Z_STREAM_END && *stream_.next_in == 0;
      if (padded_) {
        if (std::count(stream_.next_in, stream_.next_in + stream_.avail_in, 0) != stream_.avail_in)
          throw Damaged("there are stray bytes at its end");
        stream_.avail_in = 0;
        continue;
      }
      if (status_ == Z_STREAM_END) inflateReset(&stream_);
      status_ = inflate(&stream_, Z_NO_FLUSH);
      if (status_ != Z_OK && status_ != Z_STREAM_END)
        throw Damaged(stream_.msg == nullptr ? "it ends too early" : stream_.msg);
    }
    return room - stream_.avail_out;
  }

 private:
  ByteSource& packed_;
  std::array<char, 1 << 16> input_{};
  z_stream stream_{};
  int status_ = Z_OK;
  bool padded_ = false;
};

}  // namespace

std::unique_ptr<ByteSource> unpackWithZlib(ByteSource& packed) {
  return std::make_unique<Gunzip>(packed);
}

}  // namespace twosat::support
