// What Moodle, Canvas, Blackboard and GitHub give to an instructor, and what they take back. The
// subfolder gradescope holds the scripts of that platform's autograder.
#pragma once

#include "tools/platforms/gradebook.h"   // fills an exported gradebook
#include "tools/platforms/moodle_zip.h"  // feedback to upload
#include "tools/platforms/roster.h"      // sorts a class's download by student
