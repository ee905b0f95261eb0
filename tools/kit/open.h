// Reads a kit from disk.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "support/files.h"
#include "tools/kit/settings.h"

namespace twosat::kit {

struct Kit {
  Settings settings;
  std::string main;           // the program that calls the solver
  std::string makefile = {};  // to tell whether a student has changed it
  support::Files code = {};   // all in its top folder, which no student has written
  std::vector<Diagnostic> warnings = {};
};

bool isKit(const std::filesystem::path& folder);
// The folder that would be the kit of these cases.
std::filesystem::path kitAround(const std::filesystem::path& cases);
// The files from which openKit() gives this kit again.
support::Files essentialsOf(const Kit& kit);

// Migrates a kit of an older format. Throws FileError.
Kit openKit(const std::filesystem::path& folder);

}  // namespace twosat::kit
