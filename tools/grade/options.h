// The options of `twosat grade`. A grade folder keeps them in a text file, so that an option which
// is left out keeps its value.
#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace twosat::grade {

inline constexpr const char* kOptionsFile = "options.txt";

// Values by the option's name without its dashes. A flag is "yes" or "no".
using OptionValues = std::map<std::string, std::string>;

class Options {
 public:
  // Those of the folder's file, but for the ones that are given now. An empty value removes an
  // option. Throws FileError for the file, and std::invalid_argument for what is given.
  Options(const std::filesystem::path& folder, const OptionValues& given);

  // Paths are absolute and times have a zone, so they mean the same wherever the folder is used.
  const OptionValues& all() const { return values_; }
  bool has(const std::string& name) const { return values_.contains(name); }
  bool isGivenNow(const std::string& name) const { return given_.contains(name) && has(name); }
  bool isRemovedNow(const std::string& name) const { return given_.contains(name) && !has(name); }
  // Empty if the option is not set.
  std::string operator[](const std::string& name) const;

  void set(const std::string& name, const std::string& value) { values_[name] = value; }
  // Comments, and the lines whose value has not changed, stay as they are.
  void save() const;

 private:
  struct Line {
    std::string text;
    std::string name = {};  // none for a comment
    std::string value = {};
  };

  void read();

  std::filesystem::path file_;
  std::vector<Line> lines_;
  OptionValues given_;
  OptionValues values_;
};

}  // namespace twosat::grade
