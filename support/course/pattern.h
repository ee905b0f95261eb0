// A regular expression for short texts, such as a file's name or a cell. std::regex recurses on
// each character, and takes seconds to compile, so only this one file uses it.
#pragma once

#include <cstddef>
#include <memory>
#include <string>
#include <vector>

namespace twosat::support {

class Pattern {
 public:
  // The whole match and then each group, which is empty if it took no part. None without a match.
  using Groups = std::vector<std::string>;
  // A longer text never matches.
  static constexpr std::size_t kLongestText = 1000;

  explicit Pattern(const char* expression);

  Groups match(const std::string& text) const;
  Groups search(const std::string& text) const;

 private:
  struct Compiled;
  std::shared_ptr<const Compiled> compiled_;
};

}  // namespace twosat::support
