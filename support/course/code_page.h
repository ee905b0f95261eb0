// Encodings that the twosat library does not read, or does not write.
#pragma once

#include <optional>
#include <string>

namespace twosat::support {

// Nothing if the bytes are not text in the first encoding. The names are those of iconv.
std::optional<std::string> recoded(std::string bytes, const char* from, const char* to);

// What is not UTF-8 is taken for the code page of Windows in Western Europe and America. Bytes do
// not say which code page they are in, so use this only where a wrong letter does no harm.
std::string utf8OrWindows1252(const std::string& bytes);

}  // namespace twosat::support
