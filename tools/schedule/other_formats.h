// Files that people take for a school's file, but that we cannot read. Each function throws a
// FileError that says what the file is, and what to do.
#pragma once

#include <string>
#include <string_view>

namespace twosat::schedule {

void refuseWorkbooks(std::string_view bytes, const std::string& fileName);
// XML, and tables in Markdown. The text must not be blank.
void refuseMarkup(std::string_view text, const std::string& fileName);

}  // namespace twosat::schedule
