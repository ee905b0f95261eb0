// Once a definition says that a part is wrong, these add each fault to the verdict, with a witness.
#pragma once

#include "check/check.h"
#include "check/reference.h"
#include "check/stage_files.h"

namespace twosat::check {

void explainGraph(const Graph& written, Reference& reference, PartVerdict& verdict);
void explainComponents(const WrittenComponents& written, Reference& reference,
                       PartVerdict& verdict);
void explainAssignment(const WrittenAssignment& written, Reference& reference,
                       PartVerdict& verdict);

}  // namespace twosat::check
