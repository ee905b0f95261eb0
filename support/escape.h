// Users' text stays text, wherever we write it. Every result is valid UTF-8.
#pragma once

#include <string>
#include <string_view>

namespace twosat::support {

// For the content or a quoted attribute of HTML and SVG.
std::string escapeHtml(std::string_view text);
// For a file's name or content in a link.
std::string percentEncoded(std::string_view text);
// The same JSON, safe inside an HTML script element.
std::string jsonInScript(std::string_view json);
// With the quotes. Graphviz shows the label as given; a line feed starts a new line.
std::string dotString(std::string_view text);
// One word of a command for sh. It gets quotes only if it needs them.
std::string shellWord(std::string_view text);
// One cell, which a spreadsheet will not run as a formula.
std::string csvCell(std::string_view text);
// What such a cell said before csvCell() put an apostrophe in front of it.
std::string withoutFormulaGuard(const std::string& cell);

}  // namespace twosat::support
