#include "support/sheet.h"

#include <algorithm>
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
  std::u32string units;
  for (std::size_t at = mark_.size(); at + encoding_.unitBytes <= bytes.size();
       at += encoding_.unitBytes)
    units += encoding_.unitAt(&bytes[at]);
  if (units.empty() || units.find(U'\0') != std::u32string::npos ||
      (bytes.size() - mark_.size()) % encoding_.unitBytes != 0) {
    throw FileError({name_, 0, "this is empty, cut off or binary; it should be CSV"});
  }
  if (units.starts_with(U"sep=") && units.size() > 5) {
    preamble_ = units.substr(0, 5 + lineEndLength(std::u32string_view(units).substr(5)));
  }
  separator_ = preamble_.empty() ? separatorOf(units) : preamble_[4];
  parse(std::u32string_view(units).substr(preamble_.size()));
}

void Sheet::parse(std::u32string_view units) {
  const std::u32string ends = {separator_, '\r', '\n'};
  std::size_t line = preamble_.empty() ? 1 : 2;
  for (bool newRow = true; !units.empty() || !newRow;) {
    if (newRow) {
      rows_.emplace_back();
      lines_.push_back(line);
    }
    // A doubled quote closes and opens again.
    std::size_t length = 0;
    while (length < units.size() && units[length] == '"') {
      length = units.find('"', length + 1) + 1;
      if (length == 0) throw FileError({name_, line, "a quote is opened and never closed"});
    }
    length = std::min(units.find_first_of(ends, length), units.size());
    const std::u32string_view raw = units.substr(0, length);
    units.remove_prefix(length);
    newRow = !units.starts_with(separator_);
    const std::u32string_view end = units.substr(0, newRow ? lineEndLength(units) : 1);
    units.remove_prefix(end.size());
    line += std::ranges::count(raw, U'\n') + (newRow ? 1 : 0);
    rows_.back().push_back({std::u32string(raw), std::u32string(end)});
  }
}

std::string Sheet::cell(std::size_t row, std::size_t column) const {
  if (column >= columnCount(row)) return "";
  const std::u32string& raw = rows_[row][column].raw;
  std::u32string units;
  const bool quoted = raw.starts_with('"');
  for (std::size_t i = quoted ? 1 : 0; i < raw.size(); ++i) {
    if (quoted && raw[i] == '"' && raw[++i] != '"') break;
    units += raw[i];
  }
  const std::string bytes = bytesOf(units, encoding_);
  std::string decoded;
  if (encoding_.decode(bytes, decoded) < bytes.size()) appendUtf8(decoded, kInvalid);
  return trimmed(encoding_.unitBytes == 1 && isUtf8(bytes) ? bytes : decoded);
}

void Sheet::set(std::size_t row, std::size_t column, const std::string& text) {
  std::vector<Cell>& cells = rows_.at(row);
  while (cells.size() <= column)
    cells.push_back({U"", std::exchange(cells.back().end, {separator_})});
  std::u32string& raw = cells[column].raw;
  const std::u32string units(text.begin(), text.end());
  raw = raw.starts_with('"') || units.find(separator_) != std::u32string::npos ? U'"' + units + U'"'
                                                                               : units;
}

std::string Sheet::bytes() const {
  std::u32string units = preamble_;
  for (const std::vector<Cell>& row : rows_) {
    for (const Cell& item : row) units += item.raw + item.end;
  }
  return mark_ + bytesOf(units, encoding_);
}

}  // namespace twosat::support
