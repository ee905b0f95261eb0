// Any bytes are refused with a printable reason, or give a school that can be planned and shown.
#include <sstream>

#include "tests/fuzz/fuzz.h"
#include "tools/schedule/plan.h"
#include "twosat/read.h"

namespace twosat::fuzz {

void test(std::string_view bytes) {
  std::ostringstream text;
  try {
    const schedule::School school = schedule::readSchool(bytes, "s");
    const schedule::Plan plan = schedule::plan(school, 5);
    require(!(plan.timetable && plan.conflict), "there is one answer");
    if (plan.timetable) schedule::writeGrid(text, school, plan);
    if (plan.conflict) text << schedule::explainConflict(plan);
  } catch (const FileError& error) {
    text << error.what();
  }
  requirePrintable(text.str() + '\n');
}

}  // namespace twosat::fuzz
