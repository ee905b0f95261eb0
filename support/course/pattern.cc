#include "support/course/pattern.h"

#include <regex>

namespace twosat::support {

struct Pattern::Compiled {
  std::regex regex;
};

Pattern::Pattern(const char* expression)
    : compiled_(std::make_shared<Compiled>(Compiled{std::regex(expression)})) {}

Pattern::Groups Pattern::match(const std::string& text) const {
  std::smatch groups;
  if (text.size() > kLongestText || !std::regex_match(text, groups, compiled_->regex)) return {};
  return {groups.begin(), groups.end()};
}

Pattern::Groups Pattern::search(const std::string& text) const {
  std::smatch groups;
  if (text.size() > kLongestText || !std::regex_search(text, groups, compiled_->regex)) return {};
  return {groups.begin(), groups.end()};
}

}  // namespace twosat::support
