#include "tools/grade/gradebook/gradebook.h"

#include <map>
#include <set>

#include "base/text.h"
#include "support/files.h"

namespace twosat::grade {
namespace {

using Row = GradebookLayout::Row;

std::set<std::string> wordsOf(const std::string& name) {
  std::set<std::string> words;
  std::string word;
  for (const char c : lowerCase(name) + ' ') {
    if (isLetter(c)) word += c;
    if (!isLetter(c) && word.size() > 1) words.insert(word);
    if (!isLetter(c)) word.clear();
  }
  return words;
}

// Moodle's ids differ from one assignment to the next, and a group's may equal a student's. Names
// change in spelling between a folder and a sheet, so they need only share a word.
bool couldBeOnePerson(const std::string& folderName, const std::string& rowName) {
  const std::set<std::string> inFolder = wordsOf(folderName);
  const std::set<std::string> inRow = wordsOf(rowName);
  return inFolder.empty() || std::ranges::any_of(inFolder, [&](const std::string& word) {
           return inRow.contains(word);
         });
}

std::string describe(const Row& row) {
  return printableLine(row.name) + " (" + printableLine(row.ids[0]) + ')';
}

}  // namespace

Gradebook::Gradebook(const std::string& path, const std::string& column)
    : sheet_(support::readAll(path), path), layout_(layoutOf(sheet_, column)) {}

// One platform's numbers mean nothing on another, but a login may be the same.
std::vector<const Row*> Gradebook::rowsOf(const Grade& grade) const {
  const Student& student = grade.student;
  const bool samePlatform = !student.platform.empty() && student.platform == layout_.platform;
  const bool moodle = layout_.platform == kMoodle;
  const std::string id = lowerCase(student.id.empty() ? grade.name : student.id);
  const bool foreignNumber =
      !layout_.platform.empty() && (student.platform == kMoodle || student.platform == kCanvas);
  std::vector<const Row*> members;
  std::vector<const Row*> rows;
  for (const Row& row : layout_.students) {
    if (samePlatform && !row.group.empty() && row.group == student.name) members.push_back(&row);
    const bool matches =
        samePlatform ? row.ids[0] == id && (!moodle || couldBeOnePerson(student.name, row.name))
                     : !foreignNumber && std::ranges::find(row.ids, id) != row.ids.end();
    if (matches) rows.push_back(&row);
  }
  if (!members.empty()) return members;
  if (!samePlatform && rows.size() > 1) rows.clear();
  return rows;
}

std::string Gradebook::fill(const std::vector<Grade>& grades) {
  std::map<const Row*, std::vector<const Grade*>> gradesOfRow;
  std::map<std::string, std::string> lists;
  const auto list = [&](const char* heading, const std::string& who) {
    lists[heading] += "  " + who + '\n';
  };
  for (const Grade& grade : grades) {
    const std::vector<const Row*> rows = rowsOf(grade);
    for (const Row* row : rows) gradesOfRow[row].push_back(&grade);
    if (rows.empty())
      list("These submissions match no row of the gradebook:", printableLine(grade.name));
  }

  std::size_t filled = 0;
  for (const Row& row : layout_.students) {
    const std::vector<const Grade*>& found = gradesOfRow[&row];
    const std::string before = sheet_.cell(row.index, layout_.column);
    if (found.empty()) {
      list("These rows are unchanged, because they have no submission:", describe(row));
    } else if (!std::ranges::all_of(found, [&](const Grade* grade) {
                 return grade->isGraded() && grade->score() == found[0]->score();
               })) {
      list("These rows are unchanged, because they have no score or two different scores:",
           describe(row));
    } else if (before == "EX") {
      list("These rows are unchanged, because the students are excused:", describe(row));
    } else {
      std::string score = formatScore(found[0]->score() * layout_.maximum / check::kMaxScore);
      if (const std::optional<double> old = numberIn(before); old && formatScore(*old) != score)
        list("These rows had another grade, which was replaced:",
             describe(row).append(": ").append(before).append(" is now ").append(score));
      if (layout_.decimalComma) std::ranges::replace(score, '.', ',');
      sheet_.set(row.index, layout_.column, score);
      ++filled;
    }
  }

  std::string summary = "gradebook.csv has " + counted(filled, "score") + " out of " +
                        formatScore(layout_.maximum) + " in the column '" +
                        printableLine(sheet_.cell(0, layout_.column)) + "'.\n";
  for (const auto& [heading, names] : lists) summary.append(heading).append("\n").append(names);
  return summary;
}

}  // namespace twosat::grade
