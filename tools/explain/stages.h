// The parts of recordLesson(). Each record function appends the steps of one stage.
#pragma once

#include <algorithm>

#include "tools/explain/lesson.h"

namespace twosat::explain {

struct Excerpt {
  Formula formula;
  std::string note;
};

Excerpt fitToLimit(const Formula& formula, SizeLimit limit);

void recordGraphStage(Lesson& lesson);
// These three set lesson.components.
void recordTarjan(Lesson& lesson);
void recordKosaraju(Lesson& lesson);
void recordGabow(Lesson& lesson);
// Sets lesson.assignment.
void recordAssignmentStage(Lesson& lesson);

}  // namespace twosat::explain
