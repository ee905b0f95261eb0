#pragma once

#include <map>
#include <string>
#include <string_view>

#include "support/escape.h"

namespace twosat::support {

// How the head of a page without scripts begins. Its policy lets the page run and fetch nothing.
inline constexpr const char* kHeadWithoutScripts = R"(<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
<link rel="icon" href="data:,">)";

// Replaces each {{key}} in one pass, so that nothing inside a value is taken for a key. The caller
// escapes the values.
inline std::string fillTemplate(std::string_view text,
                                const std::map<std::string_view, std::string>& values) {
  std::string result;
  for (std::size_t open = text.find("{{"); open != std::string_view::npos; open = text.find("{{")) {
    const std::size_t close = text.find("}}", open);
    result.append(text.substr(0, open)).append(values.at(text.substr(open + 2, close - open - 2)));
    text.remove_prefix(close + 2);
  }
  return result.append(text);
}

}  // namespace twosat::support
