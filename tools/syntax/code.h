#pragma once

#include <string>
#include <vector>

namespace twosat::syntax {

// Comments become spaces, so all else stays in its place.
std::string withoutComments(const std::string& source);
// Without comments and white space, for comparing and searching.
std::string bareCode(const std::string& source);

// Without their ends, and numbered as scan() numbers them.
std::vector<std::string> linesOf(const std::string& source);

struct Include {
  std::size_t offset;  // of the quote or bracket before the name
  std::string name;
  bool inBrackets;
};

std::vector<Include> includesIn(const std::string& source);

// "a.b" for `import a.b` and for `from a import b`. A relative import starts with a dot.
std::vector<std::string> pythonImportsIn(const std::string& source);

}  // namespace twosat::syntax
