// All that there is to show of one input: its lesson, and the verdict on a student's files.
#pragma once

#include "check/check.h"
#include "tools/explain/lesson.h"

namespace twosat::explain {

struct Explanation {
  std::string stem;              // of the stage files' names, as in "input1"
  std::optional<Lesson> lesson;  // none if the formula is too large for one
  std::string note;              // says so, or that the lesson is about an excerpt
  std::optional<check::Report> report;

  // The faults of a part, or null unless they can be shown in the lesson.
  const check::Marks* marks(int part) const;
  // The lines of the student's file at which those faults lie, counted from 1.
  std::vector<std::size_t> faultyLines(int part) const;
  // The first step in which the right run decides something that the part has wrong.
  std::optional<std::size_t> settlingStep(int part) const;
};

Explanation explanationOf(const Formula& formula, std::string stem, Algorithm algorithm,
                          SizeLimit limit, std::optional<check::Report> report = {});

}  // namespace twosat::explain
