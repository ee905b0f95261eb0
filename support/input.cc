#include "support/input.h"

#include <unistd.h>

#include <algorithm>
#include <system_error>

#include "base/strings.h"
#include "support/files.h"
#include "support/filter.h"
#include "text/sources.h"

namespace twosat::support {
namespace {

class Input final : public ByteSource {
 public:
  explicit Input(const std::string& path)
      : name_(inputName(path)),
        file_(path == "-" ? FileSource(dup(STDIN_FILENO), name_) : FileSource(path)),
        bytes_(file_),
        format_(compressionOf(bytes_.head())) {}

  std::size_t read(std::span<char> buffer) override {
    if (format_.empty()) return bytes_.read(buffer);
    std::size_t count = 0;
    try {
      if (!unpacker_) unpacker_ = filtered(bytes_, format_, "-dc");
      count = unpacker_->read(buffer);
    } catch (const FilterFailure& failure) {
      throw FileError({name_, 0,
                       "the " + format_ + " data is cut off or damaged: " +
                           trimmed(printableLine(failure.what(), 200))});
    } catch (const std::system_error& error) {
      throw FileError(
          {name_, 0,
           "to unpack this, install the program " + format_ + " (" + error.code().message() + ')'});
    }
    unpackedBytes_ += count;
    if (unpackedBytes_ > std::max(kAlwaysUnpacked, kMaxCompressionRatio * file_.bytesRead())) {
      throw FileError({name_, 0,
                       "this unpacks to more than " + std::to_string(kMaxCompressionRatio) +
                           " times its size; if that is meant, unpack it and pipe it in"});
    }
    return count;
  }

  std::size_t sizeHint() const override { return format_.empty() ? bytes_.sizeHint() : 0; }

 private:
  std::string name_;
  FileSource file_;
  PeekableSource bytes_;
  std::string format_;
  std::unique_ptr<ByteSource> unpacker_;
  std::size_t unpackedBytes_ = 0;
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
