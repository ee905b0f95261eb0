// What the code in this folder tells trace.cc. It runs inside the student's program, so it writes
// these markers to stderr, among the sanitizers' reports.
#pragma once

#define TWOSAT_EXIT_CALLED "twosat-event:exit"
#define TWOSAT_TIME_UP "twosat-event:time"
// The index and the container's size follow.
#define TWOSAT_BAD_INDEX "twosat-event:index"
