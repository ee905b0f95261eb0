#include "tools/platforms/gradebook_matching.h"

#include <map>
#include <set>

#include "base/strings.h"
#include "text/unicode.h"

namespace twosat::platforms {
namespace {

using Rows = std::vector<std::size_t>;

// What is left of a group's name both in the worksheet and in the download. For a folder's name,
// Moodle escapes the name as HTML, turns underscores into spaces, and removes the characters below
// (mod/assign/classes/downloader.php, and PARAM_FILE in lib/classes/param.php).
std::string groupKey(const std::string& name) {
  std::string key = decomposed(name);
  for (const std::string_view entity : {"amp;", "lt;", "gt;", "quot;", "#039;"}) {
    for (std::size_t at = key.find(entity); at != std::string::npos; at = key.find(entity, at))
      key.erase(at, entity.size());
  }
  std::erase_if(key, [](char c) { return mentions("&<>\"`|':\\/_ \t", {&c, 1}); });
  return key;
}

// The number in a folder's name is a participant's id, or in a group assignment a group's id, and
// nothing in the download says which. So this tries each way to read the download, and takes the
// one that accounts for the most folders.
class MoodleMatcher {
 public:
  MoodleMatcher(const std::vector<grade::Grade>& grades, const support::Sheet& sheet,
                const GradebookLayout& layout)
      : grades_(grades), sheet_(sheet), layout_(layout) {
    for (std::size_t i = 0; i < grades.size(); ++i) {
      if (grades[i].student.platform == submission::kMoodle)
        foldersNamed_[groupKey(grades[i].student.name)].push_back(i);
    }
  }

  Matching run() const {
    Hypothesis best = asParticipants();
    for (std::size_t column = 2; column < layout_.column; ++column) {
      const Hypothesis groups = asGroupsIn(column);
      if (groups.foldersExplained > best.foldersExplained) {
        best = groups;
      } else if (groups.foldersExplained == best.foldersExplained) {
        keepOnlyWhatBothSay(best.matching, groups.matching);
      }
    }
    return best.matching;
  }

 private:
  struct Hypothesis {
    Matching matching;
    std::size_t foldersExplained = 0;
  };

  static void keepOnlyWhatBothSay(Matching& one, const Matching& other) {
    for (std::size_t i = 0; i < one.rowsOfGrade.size(); ++i) {
      if (one.rowsOfGrade[i] != other.rowsOfGrade[i]) one.rowsOfGrade[i].clear();
    }
  }

  // Under anonymous marking, every folder has the word for "Participant" in place of a name.
  bool isAnonymous(const submission::Student& student, const GradebookLayout::Row& row) const {
    const std::vector<std::size_t>& namesakes = foldersNamed_.at(groupKey(student.name));
    return submission::isSameName(student.name + ' ' + row.ids[0], sheet_.cell(row.index, 0)) ||
           (foldersNamed_.size() == 1 && namesakes.size() > 1);
  }

  Hypothesis asParticipants() const {
    Hypothesis hypothesis{{std::vector<Rows>(grades_.size())}};
    for (std::size_t i = 0; i < grades_.size(); ++i) {
      const submission::Student& student = grades_[i].student;
      if (student.platform != submission::kMoodle || student.id.empty()) continue;
      for (std::size_t r = 0; r < layout_.students.size(); ++r) {
        const GradebookLayout::Row& row = layout_.students[r];
        if (row.ids[0] != student.id) continue;
        // Before version 4.1, each member of a group had a folder named "Group-First Last".
        const std::string name = sheet_.cell(row.index, 1);
        if (submission::isSameName(student.name, name) || isAnonymous(student, row) ||
            groupKey(student.name).ends_with('-' + groupKey(name))) {
          hypothesis.matching.rowsOfGrade[i].push_back(r);
          ++hypothesis.foldersExplained;
        }
      }
    }
    return hypothesis;
  }

  Hypothesis asGroupsIn(std::size_t column) const {
    std::map<std::string, std::map<std::string, Rows>> groups;  // by key, then by exact name
    for (std::size_t r = 0; r < layout_.students.size(); ++r) {
      const std::string name = sheet_.cell(layout_.students[r].index, column);
      if (!name.empty()) groups[groupKey(name)][name].push_back(r);
    }
    Hypothesis hypothesis{{std::vector<Rows>(grades_.size()), column}};
    Rows leftOver;
    for (const auto& [key, folders] : foldersNamed_) {
      const auto found = groups.extract(key);
      if (!found) {
        leftOver.insert(leftOver.end(), folders.begin(), folders.end());
        continue;
      }
      hypothesis.foldersExplained += folders.size();
      if (folders.size() == 1 && found.mapped().size() == 1)
        hypothesis.matching.rowsOfGrade[folders[0]] = found.mapped().begin()->second;
    }
    // The folder without an id is that of the default group, whose name is translated. It is
    // certain only if it is the last folder left, and one group that handed something in is left
    // too.
    if (hypothesis.foldersExplained == 0 || leftOver.size() != 1 ||
        !grades_[leftOver[0]].student.id.empty())
      return hypothesis;
    std::vector<Rows> candidates;
    for (const auto& [key, spellings] : groups) {
      for (const auto& [name, rows] : spellings) {
        if (layout_.students[rows[0]].handedIn) candidates.push_back(rows);
      }
    }
    if (candidates.size() == 1) hypothesis.matching.rowsOfGrade[leftOver[0]] = candidates[0];
    return hypothesis;
  }

  const std::vector<grade::Grade>& grades_;
  const support::Sheet& sheet_;
  const GradebookLayout& layout_;
  std::map<std::string, std::vector<std::size_t>> foldersNamed_;  // positions in grades_
};

bool hasName(const support::Sheet& sheet, std::size_t row, const std::string& name) {
  for (std::size_t column = 0; column < sheet.columnCount(row); ++column) {
    if (submission::isSameName(name, sheet.cell(row, column))) return true;
  }
  return false;
}

// One platform's numbers mean nothing on another, but a login may be the same.
bool hasNumberAsId(const submission::Student& student) {
  return student.platform == submission::kMoodle || student.platform == submission::kCanvas;
}

bool isFromTheSamePlatform(const submission::Student& student, const GradebookLayout& layout) {
  return !student.platform.empty() && student.platform == layout.platform;
}

bool namesAgree(const submission::Student& student, const support::Sheet& sheet,
                const GradebookLayout& layout, const GradebookLayout::Row& row) {
  // In an unknown sheet, any column may hold the name, or none.
  if (layout.platform.empty())
    return !hasNumberAsId(student) || hasName(sheet, row.index, student.name);
  const bool nameIsUnknown =
      student.platform.empty() || student.name.empty() || student.name == student.id;
  return nameIsUnknown || row.name.empty() || submission::isSameName(student.name, row.name);
}

Rows rowsById(const grade::Grade& grade, const support::Sheet& sheet,
              const GradebookLayout& layout) {
  Rows rows = rowsWithIdOf(grade, layout);
  std::erase_if(rows, [&](std::size_t r) {
    return !namesAgree(grade.student, sheet, layout, layout.students[r]);
  });
  const bool mayRepeat =
      isFromTheSamePlatform(grade.student, layout) || layout.platform == submission::kGitHub;
  return mayRepeat || rows.size() == 1 ? rows : Rows();
}

// The address is the submission's name, or the adjustments give it.
Rows rowsByAddress(const grade::Grade& grade, const GradebookLayout& layout) {
  const std::string address =
      lowerCase(grade.adjustment.email.empty() ? grade.name : grade.adjustment.email);
  Rows rows;
  std::set<std::string> owners;
  for (std::size_t r = 0; r < layout.students.size(); ++r) {
    if (layout.students[r].email != address) continue;
    rows.push_back(r);
    owners.insert(layout.students[r].ids[0]);
  }
  return owners.size() == 1 ? rows : Rows();
}

// Canvas leaves only letters, digits and underscores of a group's name.
Rows rowsOfTheGroup(const grade::Grade& grade, const GradebookLayout& layout) {
  const auto keyOf = [](const std::string& name) {
    std::string key = caseless(name);
    std::erase_if(key, [](char c) { return !isLetter(c) && !isDigit(c) && (c & 0x80) == 0; });
    return key;
  };
  const std::set<std::string> keys = {keyOf(grade.name), keyOf(grade.student.name)};
  Rows rows;
  std::set<std::string> spellings;
  for (std::size_t r = 0; r < layout.students.size(); ++r) {
    const std::string& group = layout.students[r].group;
    if (keyOf(group).empty() || !keys.contains(keyOf(group))) continue;
    rows.push_back(r);
    spellings.insert(caseless(group));
  }
  return spellings.size() == 1 ? rows : Rows();
}

}  // namespace

Rows rowsWithIdOf(const grade::Grade& grade, const GradebookLayout& layout) {
  const submission::Student& student = grade.student;
  const bool samePlatform = isFromTheSamePlatform(student, layout);
  if (hasNumberAsId(student) && !samePlatform && !layout.platform.empty()) return {};
  const std::string id = lowerCase(student.id.empty() ? grade.name : student.id);
  Rows rows;
  for (std::size_t r = 0; r < layout.students.size(); ++r) {
    const std::vector<std::string>& ids = layout.students[r].ids;
    if (samePlatform ? ids[0] == id : std::ranges::find(ids, id) != ids.end()) rows.push_back(r);
  }
  return rows;
}

Matching matchGrades(const std::vector<grade::Grade>& grades, const support::Sheet& sheet,
                     const GradebookLayout& layout) {
  const bool moodle = layout.platform == submission::kMoodle;
  Matching matching = moodle ? MoodleMatcher(grades, sheet, layout).run()
                             : Matching{std::vector<Rows>(grades.size())};
  for (std::size_t i = 0; i < grades.size(); ++i) {
    Rows& rows = matching.rowsOfGrade[i];
    if (!moodle || grades[i].student.platform != submission::kMoodle)
      rows = rowsById(grades[i], sheet, layout);
    if (rows.empty()) rows = rowsByAddress(grades[i], layout);
    // A repository's owner has a row of their own. Elsewhere, such a row shows that this is no
    // group.
    if (!rows.empty() && layout.platform != submission::kGitHub) continue;
    for (const std::size_t member : rowsOfTheGroup(grades[i], layout)) {
      if (std::ranges::count(rows, member) == 0) rows.push_back(member);
    }
  }
  return matching;
}

}  // namespace twosat::platforms
