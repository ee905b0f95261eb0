#include "support/course/sheet.h"

#include <algorithm>
#include <limits>
#include <utility>

#include "base/text.h"

namespace twosat::support {
namespace {

// The commonest outside quotes, in the first row that has any. A title may have none.
char32_t separatorOf(std::u32string_view units) {
  const std::u32string_view candidates = U"\t;,";
  std::u32string outside;
  bool quoted = false;
  for (const char32_t unit : units) {
    quoted ^= unit == '"';
    if (!quoted && (unit == '\n' || unit == '\r') && !outside.empty()) break;
    if (!quoted && candidates.find(unit) != std::u32string_view::npos) outside += unit;
  }
  return *std::ranges::max_element(
      candidates, {}, [&](char32_t candidate) { return std::ranges::count(outside, candidate); });
}

std::size_t lineEndLength(std::u32string_view units) {
  return units.starts_with(U"\r\n")                             ? 2
         : units.starts_with(U'\n') || units.starts_with(U'\r') ? 1
                                                                : 0;
}

std::string bytesOf(std::u32string_view units, const io::TextEncoding& encoding) {
  std::string bytes;
  for (const char32_t unit : units) {
    for (std::size_t i = 0; i < encoding.unitBytes; ++i)
      bytes += static_cast<char>(unit >> 8 * (encoding.bigEndian ? encoding.unitBytes - 1 - i : i));
  }
  return bytes;
}

}  // namespace

Sheet::Sheet(const std::string& bytes, std::string name)
    : name_(std::move(name)),
      encoding_(io::encodingOf(bytes, name_)),
      mark_(bytes.substr(0, encoding_.markBytes)) {
  if (bytes.size() >= std::numeric_limits<std::uint32_t>::max())
    throw FileError({name_, 0, "a sheet must be smaller than 4 GiB"});
  units_.reserve(bytes.size() / encoding_.unitBytes);
  for (std::size_t at = mark_.size(); at + encoding_.unitBytes <= bytes.size();
       at += encoding_.unitBytes)
    units_ += encoding_.unitAt(&bytes[at]);
  if (units_.empty() || units_.find(U'\0') != std::u32string::npos ||
      (bytes.size() - mark_.size()) % encoding_.unitBytes != 0) {
    throw FileError({name_, 0, "this is empty, cut off or binary; it should be CSV"});
  }
  // Excel may name the separator in a first line, as in "sep=;".
  const bool hasHint = units_.starts_with(U"sep=") && units_.size() > 5;
  separator_ = hasHint ? units_[4] : separatorOf(units_);
  parse(hasHint ? 5 + lineEndLength(std::u32string_view(units_).substr(5)) : 0);
}

void Sheet::parse(std::size_t start) {
  const std::u32string_view units = units_;
  const std::u32string ends = {separator_, '\r', '\n'};
  std::uint32_t line = start == 0 ? 1 : 2;
  for (bool newRow = true; start < units.size() || !newRow;) {
    if (newRow) {
      rows_.push_back({static_cast<std::uint32_t>(start),
                       static_cast<std::uint32_t>(cellEnds_.size()), 0, line});
    }
    // A doubled quote closes and opens again.
    std::size_t end = start;
    while (end < units.size() && units[end] == '"') {
      end = units.find('"', end + 1) + 1;
      if (end == 0) throw FileError({name_, line, "a quote is opened and never closed"});
    }
    end = std::min(units.find_first_of(ends, end), units.size());
    cellEnds_.push_back(end);
    ++rows_.back().cellCount;
    newRow = !units.substr(end).starts_with(separator_);
    line += std::ranges::count(units.substr(start, end - start), U'\n') + (newRow ? 1 : 0);
    start = end + (newRow ? lineEndLength(units.substr(end)) : 1);
  }
}

std::size_t Sheet::columnCount(std::size_t row) const {
  return changedRows_.contains(row) ? changedRows_.at(row).size() : rows_.at(row).cellCount;
}

std::u32string_view Sheet::raw(std::size_t row, std::size_t column) const {
  if (changedRows_.contains(row)) return changedRows_.at(row)[column];
  const std::size_t cell = rows_[row].firstCell + column;
  const std::size_t start = column == 0 ? rows_[row].start : cellEnds_[cell - 1] + 1;
  return std::u32string_view(units_).substr(start, cellEnds_[cell] - start);
}

std::string Sheet::cell(std::size_t row, std::size_t column) const {
  if (column >= columnCount(row)) return "";
  const std::u32string_view written = raw(row, column);
  std::u32string units;
  // What follows the closing quote belongs to the cell too, as in a spreadsheet.
  bool inQuotes = written.starts_with('"');
  for (std::size_t i = inQuotes ? 1 : 0; i < written.size(); ++i) {
    if (inQuotes && written[i] == '"') inQuotes = written.substr(++i).starts_with('"');
    units += written.substr(i, 1);
  }
  const std::string bytes = bytesOf(units, encoding_);
  std::string decoded;
  if (encoding_.decode(bytes, decoded) < bytes.size()) appendUtf8(decoded, kInvalid);
  return trimmed(encoding_.unitBytes == 1 && isUtf8(bytes) ? bytes : decoded);
}

void Sheet::set(std::size_t row, std::size_t column, const std::string& text) {
  std::vector<std::u32string> cells(std::max(columnCount(row), column + 1));
  for (std::size_t i = 0; i < columnCount(row); ++i) cells[i] = raw(row, i);
  const std::u32string units(text.begin(), text.end());
  const bool quoted =
      cells[column].starts_with('"') || units.find(separator_) != std::u32string::npos;
  cells[column] = quoted ? U'"' + units + U'"' : units;
  changedRows_[row] = std::move(cells);
}

std::string Sheet::bytes() const {
  std::u32string units;
  std::size_t copied = 0;
  for (const auto& [index, cells] : changedRows_) {
    const Row& row = rows_[index];
    units.append(units_, copied, row.start - copied);
    for (const std::u32string& cell : cells) units += cell + separator_;
    units.pop_back();
    copied = cellEnds_[row.firstCell + row.cellCount - 1];
  }
  return mark_ + bytesOf(units.append(units_, copied), encoding_);
}

}  // namespace twosat::support
