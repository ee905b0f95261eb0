#pragma once

#include "tests/harness/classroom.h"
#include "tools/platforms/gradebook.h"

namespace twosat::test {

class Filling : public Classroom {
 protected:
  // The sheet as it is exported, or as it should come back: {before|after} marks a cell.
  static std::string version(std::string sheet, bool after) {
    for (std::size_t open = sheet.find('{'); open != std::string::npos; open = sheet.find('{')) {
      const std::size_t bar = sheet.find('|', open);
      const std::size_t close = sheet.find('}', bar);
      sheet.replace(
          open, close + 1 - open,
          after ? sheet.substr(bar + 1, close - bar - 1) : sheet.substr(open + 1, bar - open - 1));
    }
    return sheet;
  }

  // Fills the sheet without any grading. The students have the scores 10, 20, 30 and so on.
  platforms::Gradebook::Filling expectFilled(const std::string& sheet,
                                             const std::vector<submission::Student>& students,
                                             const std::string& column = "") {
    std::vector<grade::Grade> grades;
    for (const submission::Student& student : students) {
      const grade::StageGrade right{true, "", ""};
      grade::Grade& result = grades.emplace_back(grade::Grade{student.name, ""});
      result.student = student;
      result.cases.assign(grades.size(), {"", false, {right, right, right}});
      result.cases.resize(10);
    }
    write("export", version(sheet, false));
    platforms::Gradebook gradebook({read("export"), "export"}, column);
    platforms::Gradebook::Filling filling = gradebook.fill(grades);
    EXPECT_EQ(gradebook.bytes(), version(sheet, true));
    return filling;
  }
};

}  // namespace twosat::test
