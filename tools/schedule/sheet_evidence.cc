#include "tools/schedule/sheet_evidence.h"

#include <algorithm>
#include <map>

#include "base/text.h"
#include "io/accents.h"

namespace twosat::schedule {

ColumnEvidence::ColumnEvidence(SheetTable& table) : table_(table) {
  for (std::size_t column = 0; column < table.width(); ++column)
    topics_.push_back(topicOf(table.heading(column)));
}

ColumnEvidence::Indices ColumnEvidence::openColumns(const Test& test) const {
  Indices columns = table_.columnsWith({});
  std::erase_if(columns, std::not_fn(test));
  return columns;
}

std::optional<std::size_t> ColumnEvidence::best(std::initializer_list<Test> tests) const {
  for (const Test& test : tests) {
    if (const Indices columns = openColumns(test); !columns.empty()) return columns[0];
  }
  return std::nullopt;
}

ColumnEvidence::Test ColumnEvidence::about(Topic topic) const {
  return [this, topic](std::size_t column) { return topics_[column] == topic; };
}

ColumnEvidence::Test ColumnEvidence::textAbout(Topic topic) const {
  return [this, topic](std::size_t column) {
    return topics_[column] == topic && table_.isText(column);
  };
}

ColumnEvidence::Test ColumnEvidence::headed(std::string_view word) const {
  return [this, word](std::size_t column) { return isOneOf(table_.heading(column), {word}); };
}

bool ColumnEvidence::allCells(std::size_t column,
                              const std::function<bool(const std::string&)>& test) const {
  return std::ranges::all_of(table_.rows,
                             [&](std::size_t row) { return test(table_.cell(row, column)); });
}

bool ColumnEvidence::holdsTimes(std::size_t column) const {
  return topics_[column] != Topic::kCohort && table_.isText(column) &&
         std::ranges::any_of(table_.rows, [&](std::size_t row) {
           const std::string cell = table_.cell(row, column);
           return cell.size() >= 3 && !isDigit(cell[2]) && dayNamedBy(cell);
         });
}

bool ColumnEvidence::holdsCohorts(std::size_t column) const {
  return table_.isText(column) && !holdsTimes(column) && allCells(column, looksLikeACohort);
}

bool ColumnEvidence::isAboutTimes(std::size_t column) const {
  return topics_[column] == Topic::kTime || topics_[column] == Topic::kAvailable ||
         topics_[column] == Topic::kUnavailable || holdsTimes(column);
}

bool ColumnEvidence::agree(std::size_t first, std::size_t second) const {
  std::map<std::string, std::string> forwards;
  std::map<std::string, std::string> backwards;
  return std::ranges::all_of(table_.rows, [&](std::size_t row) {
    const std::string a = io::caseless(table_.cell(row, first));
    const std::string b = io::caseless(table_.cell(row, second));
    return a.empty() || b.empty() ||
           (forwards.emplace(a, b).first->second == b &&
            backwards.emplace(b, a).first->second == a);
  });
}

bool ColumnEvidence::hasCohortsAsHeadings() const {
  return !openColumns([&](std::size_t column) {
            return topics_[column] == Topic::kUnknown && looksLikeACohort(table_.heading(column));
          }).empty();
}

}  // namespace twosat::schedule
