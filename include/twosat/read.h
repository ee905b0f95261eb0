// Reads a formula in any dialect; the content tells which. docs/formats.md lists the rules.
//
//   Reading reading = readFile("input1.txt");
//   for (const Diagnostic& warning : reading.warnings) std::cerr << warning.asWarning() << '\n';
//   solve(reading.formula);
#pragma once

#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "twosat/formula.h"
#include "twosat/tuning.h"

namespace twosat {

struct Diagnostic {
  std::string file;
  std::size_t line = 0;  // 0 when the whole file is meant
  std::string cause;

  std::string asError() const;    // "FILE:LINE: error: cause"
  std::string asWarning() const;  // "FILE:LINE: warning: cause"
};

// A file could not be read or written, or does not hold what it should.
class FileError : public std::runtime_error {
 public:
  explicit FileError(Diagnostic diagnostic)
      : std::runtime_error(diagnostic.asError()), diagnostic_(std::move(diagnostic)) {}
  const Diagnostic& diagnostic() const& { return diagnostic_; }
  Diagnostic diagnostic() const&& { return diagnostic_; }

 private:
  Diagnostic diagnostic_;
};

// Where bytes come from. Implement it to read from a decompressor, a socket or a database.
class ByteSource {
 public:
  virtual ~ByteSource() = default;
  // Fills the front of `buffer` and returns how many bytes that was: 0 only at the end.
  virtual std::size_t read(std::span<char> buffer) = 0;
  // The total number of bytes if it is known, or 0.
  virtual std::size_t sizeHint() const { return 0; }
};

struct ReadOptions {
  bool strict = false;  // every warning is an error
  Tuning tuning = {};
  bool relaxed = false;  // takes a wrong number of clauses, and a last clause without its 0
};

struct Reading {
  Formula formula;
  std::vector<Diagnostic> warnings;
};

// All three take linear time and throw FileError. `name` stands for the file in diagnostics.
Reading readFile(const std::string& path, const ReadOptions& options = {});
Reading readText(std::string_view text, const std::string& name = "<text>",
                 const ReadOptions& options = {});
Reading readFrom(ByteSource& source, const std::string& name, const ReadOptions& options = {});

}  // namespace twosat
