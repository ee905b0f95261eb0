#include "support/course/code_page.h"

#include <iconv.h>

#include "base/strings.h"

namespace twosat::support {

std::optional<std::string> recoded(std::string bytes, const char* from, const char* to) {
  std::string result(4 * bytes.size(), '\0');
  char* in = bytes.data();
  char* out = result.data();
  std::size_t inLeft = bytes.size();
  std::size_t outLeft = result.size();
  iconv_t converter = iconv_open(to, from);
  iconv(converter, &in, &inLeft, &out, &outLeft);
  iconv_close(converter);
  result.resize(result.size() - outLeft);
  return inLeft == 0 ? std::optional(result) : std::nullopt;
}

std::string utf8OrWindows1252(const std::string& bytes) {
  return isUtf8(bytes) ? bytes : recoded(bytes, "WINDOWS-1252", "UTF-8").value_or(printable(bytes));
}

}  // namespace twosat::support
