// One judge for each part. Each adds what is wrong to `verdict`, or throws FileError.
#pragma once

#include "check/check.h"
#include "check/reference.h"
#include "check/stage_reader.h"

namespace twosat::check {

void judgeGraph(Reference& reference, StageReader& file, PartVerdict& verdict);
void judgeComponents(Reference& reference, StageReader& file, PartVerdict& verdict);
void judgeAssignment(Reference& reference, StageReader& file, PartVerdict& verdict);

}  // namespace twosat::check
