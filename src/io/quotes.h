// Names in quotes, read and written. Any text is a name there, except that a leading negation sign
// negates the rest, as in '-a'. A backslash takes that meaning from a sign, a quote or a backslash.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace twosat::io {

struct Quoted {
  bool negated = false;
  std::string name;        // empty if the quotes are empty or never closed
  std::size_t length = 0;  // in bytes, with both quotes
};

// Nothing unless the text starts with a quote.
std::optional<Quoted> quotedAtStartOf(std::string_view text);

// The name as a formula must have it: as it is if that is read as this name, and otherwise in
// quotes.
std::string spelled(const std::string& name);

}  // namespace twosat::io
