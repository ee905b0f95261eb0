// Writes the files of a grade folder that can be made again. It never replaces or removes a file
// that it did not write, or that someone has edited since. Names are paths within the folder.
// Everything here throws FileError.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "support/files.h"
#include "tools/grade/ledger.h"

namespace twosat::grade {

class OwnFiles {
 public:
  OwnFiles(std::filesystem::path folder, Ledger& ledger)
      : folder_(std::move(folder)), ledger_(ledger) {}

  // Of all that we have written.
  std::vector<std::string> names() const;
  // A sheet that a spreadsheet has merely saved again does not count as edited.
  void requireReplaceable(const std::string& name) const;
  // What the file holds, if it is there.
  std::optional<std::string> found(const std::string& name) const;
  // Whether the file is there, byte for byte as we wrote it.
  bool isAsWritten(const std::string& name) const;
  // Whether this is what we last wrote into it, whatever it holds now.
  bool wasWrittenWith(const std::string& name, const std::string& content) const;
  // What a sheet held when we wrote it.
  std::optional<std::string> writtenSheet(const std::string& name) const;

  // Touches only the files that change, and none if one of them may not be replaced.
  void update(const support::Files& files, const std::vector<std::string>& obsolete = {});

 private:
  std::filesystem::path folder_;
  Ledger& ledger_;
};

}  // namespace twosat::grade
