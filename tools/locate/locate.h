// Finds the line of a mistake in a C++ program: change the program in one small place, and see
// whether all its failures go away. The caller compiles and runs the program, and judges the runs.
//
//   Schema schema(sources, 5000);
//   while (!compiles(schema.sources()) && schema.dropRejected(compilerOutput)) continue;
//   for (const Line& line : search(schema, tests).lines) show(line);
#pragma once

#include "tools/locate/schema.h"  // all the changes in one program
#include "tools/locate/search.h"  // which of them mend it
