// Tells an edit of one of our sheets from the changes that a spreadsheet makes when it merely saves
// the file: another separator, encoding, decimal mark or order of the rows.
#pragma once

#include <filesystem>
#include <map>
#include <string>

namespace twosat::grade {

// kScores compares only the scores, and only of the students that both sheets have.
enum class Cells { kAll, kScores };

// The first column names the rows. Throws FileError at the first difference, unless the file is
// gone.
void requireSameCells(const std::filesystem::path& file, const std::string& written, Cells cells);

// By name, from a sheet of grades.
std::map<std::string, double> scoresIn(const std::string& csv);

}  // namespace twosat::grade
