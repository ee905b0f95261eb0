// What can be read off students' files and their names, without compiling them.
#pragma once

#include "tools/syntax/code.h"        // comments, #include lines and imports
#include "tools/syntax/file_names.h"  // kinds of files, copies and backups
#include "tools/syntax/scan.h"        // names, literals and signs
