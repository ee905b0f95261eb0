#pragma once

#include "tools/platforms/gradebook_matching.h"

namespace twosat::platforms {

std::optional<std::size_t> statusColumn(const support::Sheet& sheet, const GradebookLayout& layout,
                                        const Matching& matching);

// Moodle's worksheet says which work is late or a draft, but in the teacher's language. So this
// quotes each status, with the names of all who have it unless most students have it. It is
// empty if the sheet has no status.
std::string describeStatuses(const support::Sheet& sheet, const GradebookLayout& layout,
                             const Matching& matching);

}  // namespace twosat::platforms
