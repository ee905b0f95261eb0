// The files that a solver is built from. Those are the student's work: a marker reads them, and
// only they are compared. Tests, old copies, tools and the kit's own files are not among them.
#pragma once

#include <string>
#include <vector>

#include "support/files.h"

namespace twosat::submission {

// The files `starts`, and all that they include, import or call, however indirectly; in UTF-8.
support::Files ownCodeOf(const support::Files& files, const std::vector<std::string>& starts);

// For a submission whose solver is not known: from each file that is named like one, or else from
// all its code.
support::Files ownCodeOf(const support::Files& files);

}  // namespace twosat::submission
