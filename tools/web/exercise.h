// An exercise in modelling, and what the page needs to be true of it.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "twosat/read.h"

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
    std::vector<Text> otherKeys = {};
  };

  std::optional<Text> title;
  std::optional<Text> story;
  std::optional<Text> hint;
  std::optional<std::vector<Unknown>> variables;
  std::optional<std::vector<Rule>> rules;
  std::vector<Text> solution;  // clauses, which may have helper variables
  std::optional<std::size_t> lineOfSolutionInWords;
  std::optional<std::size_t> mostClauses;
  std::vector<Text> otherKeys;  // misspelt, or a remark of the file's author
};

// Throws FileError if a part is missing, or if the page would show a solution that is not one.
// Returns a warning for each part of the file that has no effect.
std::vector<Diagnostic> requireUsable(const Exercise& exercise, const std::string& fileName);

}  // namespace twosat::web
