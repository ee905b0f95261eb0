// From what a student handed in to a program that runs: unpack it, choose the solver, and build it.
// Where a low score might not be the student's fault, these throw NeedsReview.
//
//   Project project = toolchain.arrange(unpack(submission.uploads, toolchain.wantedFiles()));
//   if (std::optional<Cause> failure = build(sandbox, cache, project)) show(failure->message());
#pragma once

#include "tools/submission/build.h"         // build, and Cause for why a build or a run failed
#include "tools/submission/clone.h"         // the commit of a clone that counts
#include "tools/submission/driver.h"        // interfaceCalledBy
#include "tools/submission/git_history.h"   // gitFoldersOf
#include "tools/submission/handed_in.h"     // Submission, Student and unpack
#include "tools/submission/labels.h"        // a platform's additions to a file's name
#include "tools/submission/libraries.h"     // forbiddenLibrariesOf
#include "tools/submission/own_code.h"      // the files that a solver is built from
#include "tools/submission/own_python.h"    // useOwnPython
#include "tools/submission/run_commands.h"  // doubtAboutTheStart
#include "tools/submission/same_name.h"     // isSameName
#include "tools/submission/toolchain.h"     // Toolchain and Project
#include "tools/submission/versions.h"      // of Python and Java
