#include "text/text_input.h"

#include <algorithm>

#include "base/strings.h"
#include "fast/digits.h"

namespace twosat {

namespace {

// Up to the first LF, CR or zero byte.
std::size_t lineLength(std::string_view text) {
  std::size_t length = fast::skipPrintable(text);
  while (length < text.size() && text[length] != '\n' && text[length] != '\r' &&
         text[length] != '\0')
    ++length;
  return length;
}

}  // namespace

std::string_view LineSplitter::take(std::string_view& text) {
  ++line_;
  std::string_view line = text.substr(0, lineLength(text));
  text.remove_prefix(line.size());
  if (text.starts_with('\0')) fail("this is a binary file, not text: it holds a zero byte");
  if (line.size() > kMaxLineBytes) fail("the line is longer than the limit of 256 MiB");
  lastLineIsWhole_ = !text.empty();
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));

  const bool alreadyEnded = pastEndMark();
  for (; line.ends_with('\x1A'); line.remove_suffix(1)) endMarkLine_ = line_;
  if (alreadyEnded && !skipBlanks(line).empty()) fail("text after a Ctrl-Z, which ends a file");
  return line;
}

std::optional<std::string_view> TextInput::nextLine() {
  if (unread_.empty()) {
    const std::size_t kept = remembering_ ? block_.text().size() : 0;
    if (kept == 0) {
      if (!blocks_.next(block_)) return std::nullopt;
    } else {
      Block more;
      if (!blocks_.next(more)) return std::nullopt;
      if (kept > kMaxLineBytes) lines_.fail("no formula in the first 256 MiB");
      block_.append(more.text());
    }
    unread_ = block_.text().substr(kept);
  }
  return lines_.take(unread_);
}

void TextInput::rewind() {
  remembering_ = false;
  unread_ = block_.text();
  lines_ = LineSplitter(lines_.name());
}

}  // namespace twosat
