// Reads JSON value by value, without building a tree: a matrix may have millions of zeros.
#pragma once

#include <cstddef>
#include <span>
#include <stdexcept>
#include <string>
#include <string_view>

namespace twosat::schedule {

struct JsonValue {
  enum class Kind { kNumber, kBoolean, kText, kList, kOther };
  Kind kind = Kind::kOther;
  double number = 0;  // 1 or 0 for a boolean
  std::string_view text = {};
};

// Visits an object whose values are nested lists. `path` holds the position in each list.
class JsonVisitor {
 public:
  using Path = std::span<const std::size_t>;

  virtual ~JsonVisitor() = default;
  virtual void key(const std::string& name) = 0;
  // A list is announced before its entries.
  virtual void value(Path path, const JsonValue& value) = 0;
  virtual void endList(Path path, std::size_t size) = 0;
};

// Takes any encoding that the formula reader does, and comments. Throws FileError.
void walkJson(std::string_view bytes, const std::string& fileName, JsonVisitor& visitor);

}  // namespace twosat::schedule
