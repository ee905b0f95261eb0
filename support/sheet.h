// A CSV file whose cells can be read and replaced. Every other byte stays as it was: the encoding,
// the separator, the quotes and the line ends.
//
//   Sheet sheet(readAll(path), path);
//   sheet.set(1, 4, "93.5");
//   writeFile(path, sheet.bytes());
#pragma once

#include <string>
#include <vector>

#include "io/decoder.h"

namespace twosat::support {

class Sheet {
 public:
  // Takes UTF-8, UTF-16, UTF-32 and code pages, with commas, semicolons or tabs. Throws FileError.
  Sheet(const std::string& bytes, std::string name);

  const std::string& name() const { return name_; }
  std::size_t rowCount() const { return rows_.size(); }
  std::size_t columnCount(std::size_t row) const { return rows_.at(row).size(); }
  std::size_t lineOf(std::size_t row) const { return lines_.at(row); }

  // In UTF-8, without quotes or blanks around it, and empty past the end of its row. What is not
  // Unicode is taken for Latin-1.
  std::string cell(std::size_t row, std::size_t column) const;
  // The text must be ASCII, without quotes.
  void set(std::size_t row, std::size_t column, const std::string& text);

  std::string bytes() const;

 private:
  struct Cell {
    std::u32string raw;  // code units, with the quotes
    std::u32string end;  // the separator or line end after it
  };

  void parse(std::u32string_view units);

  std::string name_;
  io::TextEncoding encoding_;
  std::string mark_;
  std::u32string preamble_;  // Excel's "sep=;" line
  char32_t separator_ = ',';
  std::vector<std::vector<Cell>> rows_;
  std::vector<std::size_t> lines_;
};

}  // namespace twosat::support
