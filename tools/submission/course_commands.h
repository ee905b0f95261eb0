#pragma once

#include <filesystem>
#include <sstream>
#include <string>

#include "base/strings.h"

namespace twosat::submission {

// How to build and run a submission in any language. Both are commands for sh, in which {dir}
// stands for the submission's folder.
struct CourseCommands {
  std::string run;
  std::string build = {};  // may be empty

  static std::string withFolder(std::string command, const std::string& folder) {
    const std::string mark = "{dir}";
    for (std::size_t at = command.find(mark); at != std::string::npos; at = command.find(mark, at))
      command.replace(at, mark.size(), folder);
    return command;
  }

  // The first word that is not a setting such as NAME=value.
  static std::string programOf(const std::string& command) {
    std::istringstream words(command);
    std::string word;
    while (words >> word && mentions(word, "=")) continue;
    std::erase_if(word, [](char c) { return mentions("\"'(;", {&c, 1}); });
    return word;
  }
};

inline bool isPython(const std::filesystem::path& program) {
  const std::string name = program.filename();
  return (name.starts_with("python") || name.starts_with("pypy")) &&
         (!program.has_parent_path() || program.is_absolute());
}

}  // namespace twosat::submission
