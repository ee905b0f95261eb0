#include "tools/schedule/other_formats.h"

#include <algorithm>

#include "base/strings.h"
#include "twosat/read.h"

namespace twosat::schedule {
namespace {

// The line under the headings of a table in Markdown: |---|:--:|
bool isMarkdownRule(std::string_view line) {
  return mentions(line, "|") && mentions(line, "-") &&
         line.find_first_not_of("|-:+ \t\r") == std::string_view::npos;
}

}  // namespace

void refuseWorkbooks(std::string_view bytes, const std::string& fileName) {
  const bool isZip = bytes.starts_with("PK\3\4");
  const std::string kind =
      isZip && mentions(bytes, "xl/workbook")                ? "an Excel workbook (.xlsx)"
      : isZip && mentions(bytes, "opendocument.spreadsheet") ? "an OpenDocument spreadsheet (.ods)"
      : isZip                                 ? "a zip archive or a workbook, such as .xlsx"
      : bytes.starts_with("\xD0\xCF\x11\xE0") ? "an older Office file, such as .xls"
                                              : "";
  if (kind.empty()) return;
  throw FileError({fileName, 0,
                   "this is " + kind +
                       ", not CSV. Open the sheet in your spreadsheet program, choose Save As, "
                       "and then the type \"CSV UTF-8\" or \"Text CSV\""});
}

void refuseMarkup(std::string_view text, const std::string& fileName) {
  constexpr std::size_t kHeadBytes = 2000;
  std::string_view head = text.substr(0, kHeadBytes);
  if (text[text.find_first_not_of(" \t\r\n")] == '<') {
    const std::string kind = mentions(head, "<fet") ? "an XML file of FET"
                             : mentions(head, "<HighSchoolTimetableArchive")
                                 ? "an XML file in the XHSTT format"
                                 : "an XML file";
    throw FileError({fileName, 0,
                     "this is " + kind +
                         ", which cannot be read. Make a CSV sheet with the columns "
                         "teacher,class,hours and a row for each duty"});
  }
  for (std::size_t line = 1; !head.empty(); ++line) {
    const std::string_view first = head.substr(0, head.find('\n'));
    if (isMarkdownRule(first)) {
      throw FileError({fileName, line,
                       "this is a table in Markdown, not CSV. Remove this line, and put commas "
                       "between the cells in place of the bars"});
    }
    head.remove_prefix(std::min(head.size(), first.size() + 1));
  }
}

}  // namespace twosat::schedule
