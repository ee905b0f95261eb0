// A CSV file whose cells can be read and replaced. Every other byte stays as it was: the encoding,
// the separator, the quotes and the line ends.
//
//   Sheet sheet(readAll(path), path);
//   sheet.set(1, 4, "93.5");
//   writeFile(path, sheet.bytes());
#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/decoder.h"

namespace twosat::support {

class Sheet {
 public:
  // Takes UTF-8, UTF-16, UTF-32 and code pages, with commas, semicolons or tabs. Throws FileError.
  Sheet(const std::string& bytes, std::string name);

  const std::string& name() const { return name_; }
  std::size_t rowCount() const { return rows_.size(); }
  std::size_t columnCount(std::size_t row) const;
  std::size_t lineOf(std::size_t row) const { return rows_.at(row).line; }

  // In UTF-8, without quotes or blanks around it, and empty past the end of its row. What is not
  // Unicode is taken for Windows-1252.
  std::string cell(std::size_t row, std::size_t column) const;
  // The text must be ASCII, without quotes.
  void set(std::size_t row, std::size_t column, const std::string& text);

  std::string bytes() const;

  // The first row that is in a code page, where cell() may give wrong letters.
  std::optional<Diagnostic> whereNotUtf8() const;

 private:
  // A file can have millions of cells, so they are only positions in `text_`.
  struct Row {
    std::uint32_t start;
    std::uint32_t firstCell;  // in `cellEnds_`
    std::uint32_t cellCount;
    std::uint32_t line;
  };

  void parse(std::size_t start);
  // The cell's text, with its quotes.
  std::string_view raw(std::size_t row, std::size_t column) const;

  std::string name_;
  TextEncoding encoding_;
  std::string text_;  // the file, decoded
  char separator_ = ',';
  std::vector<Row> rows_;
  std::vector<std::uint32_t> cellEnds_;
  std::map<std::size_t, std::vector<std::string>> changedRows_;
};

}  // namespace twosat::support
