// Runs a program, without a shell, and collects what it prints.
#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <vector>

namespace twosat::support {

struct ProcessResult {
  int exitCode = -1;  // if it exited
  int signal = 0;     // if a signal ended it
  std::string out = {};
  std::string err = {};
  std::size_t bytesPrinted = 0;  // including those that were not kept
};

struct ProcessOptions {
  std::filesystem::path folder = ".";
  // NAME=value entries in place of our own environment.
  std::optional<std::vector<std::string>> environment = {};
  // Of a longer stream, the first and the last half of this many bytes are kept.
  std::size_t maxKept = std::size_t{1} << 30;
  // Runs in the child just before the program. Returns false, with errno set, to call it off.
  std::function<bool()> prepare = {};
  // Asked about every 20 ms. Returns true to kill the program.
  std::function<bool(const ProcessResult&)> mustStop = {};
};

// The program reads an empty input. Throws std::system_error if it cannot be started.
ProcessResult runProcess(const std::vector<std::string>& command,
                         const ProcessOptions& options = {});

}  // namespace twosat::support
