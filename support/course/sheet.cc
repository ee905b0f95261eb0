#include "support/course/sheet.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/strings.h"
#include "support/course/code_page.h"

namespace twosat::support {
namespace {

// The commonest outside quotes, in the first row that has any. A title may have none.
char separatorOf(std::string_view text) {
  const std::string_view candidates = "\t;,";
  std::string outside;
  bool quoted = false;
  for (const char c : text) {
    quoted ^= c == '"';
    if (!quoted && (c == '\n' || c == '\r') && !outside.empty()) break;
    if (!quoted && candidates.find(c) != std::string_view::npos) outside += c;
  }
  return *std::ranges::max_element(
      candidates, {}, [&](char candidate) { return std::ranges::count(outside, candidate); });
}

std::size_t lineEndLength(std::string_view text) {
  return text.starts_with("\r\n") ? 2 : text.starts_with('\n') || text.starts_with('\r') ? 1 : 0;
}

}  // namespace

Sheet::Sheet(const std::string& bytes, std::string name)
    : name_(std::move(name)),
      encoding_(encodingOf(bytes, name_)),
      text_(decodedText(bytes, name_)) {
  if (text_.size() >= std::numeric_limits<std::uint32_t>::max())
    throw FileError({name_, 0, "a sheet must be smaller than 4 GiB"});
  if (text_.empty() || text_.find('\0') != std::string::npos) {
    throw FileError({name_, 0, "this is empty or binary; it should be CSV"});
  }
  // Excel may name the separator in a first line, as in "sep=;".
  const bool hasHint = text_.starts_with("sep=") && text_.size() > 5;
  separator_ = hasHint ? text_[4] : separatorOf(text_);
  parse(hasHint ? 5 + lineEndLength(std::string_view(text_).substr(5)) : 0);
}

void Sheet::parse(std::size_t start) {
  const std::string_view text = text_;
  const std::string ends = {separator_, '\r', '\n'};
  std::uint32_t line = start == 0 ? 1 : 2;
  for (bool newRow = true; start < text.size() || !newRow;) {
    if (newRow) {
      rows_.push_back({static_cast<std::uint32_t>(start),
                       static_cast<std::uint32_t>(cellEnds_.size()), 0, line});
    }
    // A doubled quote closes and opens again.
    std::size_t end = start;
    while (end < text.size() && text[end] == '"') {
      end = text.find('"', end + 1) + 1;
      if (end == 0) throw FileError({name_, line, "a quote is opened and never closed"});
    }
    end = std::min(text.find_first_of(ends, end), text.size());
    cellEnds_.push_back(end);
    ++rows_.back().cellCount;
    newRow = !text.substr(end).starts_with(separator_);
    line += std::ranges::count(text.substr(start, end - start), '\n') + (newRow ? 1 : 0);
    start = end + (newRow ? lineEndLength(text.substr(end)) : 1);
  }
}

std::size_t Sheet::columnCount(std::size_t row) const {
  return changedRows_.contains(row) ? changedRows_.at(row).size() : rows_.at(row).cellCount;
}

std::string_view Sheet::raw(std::size_t row, std::size_t column) const {
  if (changedRows_.contains(row)) return changedRows_.at(row)[column];
  const std::size_t cell = rows_[row].firstCell + column;
  const std::size_t start = column == 0 ? rows_[row].start : cellEnds_[cell - 1] + 1;
  return std::string_view(text_).substr(start, cellEnds_[cell] - start);
}

std::string Sheet::cell(std::size_t row, std::size_t column) const {
  if (column >= columnCount(row)) return "";
  const std::string_view written = raw(row, column);
  std::string text;
  // What follows the closing quote belongs to the cell too, as in a spreadsheet.
  bool inQuotes = written.starts_with('"');
  for (std::size_t i = inQuotes ? 1 : 0; i < written.size(); ++i) {
    if (inQuotes && written[i] == '"') inQuotes = written.substr(++i).starts_with('"');
    text += written.substr(i, 1);
  }
  return trimmed(utf8OrWindows1252(text));
}

void Sheet::set(std::size_t row, std::size_t column, const std::string& text) {
  std::vector<std::string> cells(std::max(columnCount(row), column + 1));
  for (std::size_t i = 0; i < columnCount(row); ++i) cells[i] = raw(row, i);
  const bool quoted = cells[column].starts_with('"') || text.find(separator_) != std::string::npos;
  cells[column] = quoted ? '"' + text + '"' : text;
  changedRows_[row] = std::move(cells);
}

std::string Sheet::bytes() const {
  std::string text;
  std::size_t copied = 0;
  for (const auto& [index, cells] : changedRows_) {
    const Row& row = rows_[index];
    text.append(text_, copied, row.start - copied);
    for (const std::string& cell : cells) text += cell + separator_;
    text.pop_back();
    copied = cellEnds_[row.firstCell + row.cellCount - 1];
  }
  text.append(text_, copied);
  const std::optional<std::string> encoded =
      encoding_.unitBytes == 1 ? text : recoded(text, "UTF-8", encoding_.name);
  if (!encoded) throw FileError({name_, 0, "this is damaged; save the file as UTF-8"});
  return std::string(encoding_.mark) + *encoded;
}

std::optional<Diagnostic> Sheet::whereNotUtf8() const {
  for (std::size_t row = 0; row < rowCount(); ++row) {
    const std::size_t end = row + 1 < rowCount() ? rows_[row + 1].start : text_.size();
    if (!isUtf8(between(&text_[rows_[row].start], &text_[end])))
      return Diagnostic{name_, lineOf(row),
                        kNotUtf8 + std::string(R"(, which Excel calls "CSV UTF-8")")};
  }
  return std::nullopt;
}

}  // namespace twosat::support
