// Reads JSON value by value, without building a tree: a matrix may have millions of zeros.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>

#include "support/bad_entry.h"

namespace twosat::support {

struct JsonValue {
  enum class Kind { kNumber, kBoolean, kText, kList, kObject, kNull };
  Kind kind = Kind::kNull;
  double number = 0;             // 1 or 0 for a boolean
  std::string_view text = {};    // also of a number
  std::string_view member = {};  // its key, in an inner object
  std::size_t line = 0;
};

// Visits an object whose values are nested lists. `path` holds the position in each list, and an
// inner object counts as the list of its values. A visitor throws BadEntry, and walkJson() adds the
// line.
class JsonVisitor {
 public:
  using Path = std::span<const std::size_t>;

  virtual ~JsonVisitor() = default;
  virtual void key(const std::string& name) = 0;
  // If the file is a list and not an object: the key that its entry at this position stands for.
  virtual std::string keyOfEntry(std::size_t position) = 0;
  // A list is announced before its entries.
  virtual void value(Path path, const JsonValue& value) = 0;
  virtual void endList(Path path, std::size_t size) = 0;
};

// Takes comments and trailing commas too. Throws FileError.
void walkJson(const std::string& text, const std::string& fileName, JsonVisitor& visitor);

}  // namespace twosat::support
