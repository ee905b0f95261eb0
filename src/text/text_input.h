// Text line by line, whatever its encoding and line ends. Every reader starts here.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/block_reader.h"
#include "text/decoder.h"

namespace twosat {

// Cuts text into lines, counts them, and places errors.
class LineSplitter {
 public:
  explicit LineSplitter(std::string name) : name_(std::move(name)) {}

  // Removes the first line from `text` and returns it without its LF, CRLF or CR.
  std::string_view take(std::string_view& text);
  // Counts lines that were read some other way.
  void skip(std::size_t lines) { line_ += lines; }

  const std::string& name() const { return name_; }
  std::size_t line() const { return line_; }
  // Whether the last line that take() returned had its line end.
  bool lastLineIsWhole() const { return lastLineIsWhole_; }
  bool pastEndMark() const { return endMarkLine_ != 0; }

  [[noreturn]] void fail(std::string cause) const { failAt(line_, std::move(cause)); }
  [[noreturn]] void failAt(std::size_t line, std::string cause) const {
    throw FileError({name_, line, std::move(cause)});
  }

 private:
  std::string name_;
  std::size_t line_ = 0;
  std::size_t endMarkLine_ = 0;  // where a Ctrl-Z stood
  bool lastLineIsWhole_ = true;
};

class TextInput {
 public:
  TextInput(ByteSource& source, const std::string& name, std::size_t blockBytes = kBlockBytes)
      : decoder_(source, name), blocks_(decoder_, blockBytes), lines_(name) {}

  // The line stays valid until the next call.
  std::optional<std::string_view> nextLine();

  // Before the first line: keeps what is read, so that rewind() can start over.
  void remember() { remembering_ = true; }
  void rewind();

  // Instead of nextLine(), a reader may take the rest of this block, and go on with blocks() and
  // lines().
  std::string_view restOfBlock() const { return unread_; }
  BlockReader& blocks() { return blocks_; }
  LineSplitter& lines() { return lines_; }
  std::size_t sizeHint() const { return decoder_.sizeHint(); }

 private:
  Decoder decoder_;
  BlockReader blocks_;
  LineSplitter lines_;
  Block block_;
  std::string_view unread_;
  bool remembering_ = false;
};

}  // namespace twosat
