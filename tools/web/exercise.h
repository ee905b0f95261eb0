// An exercise in modelling, and what the page needs to be true of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace twosat::web {

struct Exercise {
  struct Text {
    std::string text;
    std::size_t line = 0;  // in its file
  };
  struct Unknown {
    Text name;
    std::vector<Text> meanings = {};  // of true, and of false
  };
  struct Rule {
    std::size_t line = 0;
    std::optional<Text> text = {};
    std::optional<std::vector<Text>> clauses = {};
  };

  std::optional<Text> title;
  std::optional<Text> story;
  std::optional<Text> hint;
  std::optional<std::vector<Unknown>> variables;
  std::optional<std::vector<Rule>> rules;
  std::vector<Text> solution;  // clauses, which may have helper variables
  std::optional<std::size_t> mostClauses;
};

// Throws FileError if a part is missing, or if the page would show a solution that is not one.
void requireUsable(const Exercise& exercise, const std::string& fileName);

}  // namespace twosat::web
